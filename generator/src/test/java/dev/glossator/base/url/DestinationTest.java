package dev.glossator.base.url;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DestinationTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a%20b.md           | ''    | a b.md   | ''   | ''
            HTTPS://x/a?b=c#d  | https | //x/a    | ?b=c | d
            a.md#why?          | ''    | a.md     | ''   | why?
            a?b:c#d#e          | ''    | a        | ?b:c | d#e
            std::mem           | ''    | std::mem | ''   | ''
            a/b:c              | ''    | a/b:c    | ''   | ''
            term:              | term  | ''       | ''   | ''
            """)
    void aUrlIsTakenApart(String url, String scheme, String path, String query, String fragment) {
        assertThat(Destination.parse(url)).isEqualTo(new Destination(scheme, path, query, fragment));
    }
}
