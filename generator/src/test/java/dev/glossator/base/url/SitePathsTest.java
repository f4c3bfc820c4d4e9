package dev.glossator.base.url;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SitePathsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a/b/ | c.md          | a/b/c.md
            a/b/ | ../c.md       | a/c.md
            a/b/ | ../..         | ''
            a/b/ | ..            | a/
            a/b/ | .             | a/b/
            a/b/ | ''            | a/b/
            a/b/ | /c//d/./      | c/d/
            a/   | ../../../c/.. | ../../
            ''   | ../c/../d     | ../d
            ''   | .../..c       | .../..c
            """)
    void aPathIsFollowedFromAFolder(String folder, String path, String resolved) {
        assertThat(SitePaths.resolve(folder, path)).isEqualTo(resolved);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a/b/       | a/b/c.md | c.md
            a/b/x.html | a/c.md   | ../c.md
            ab/x.html  | a/c.md   | ../a/c.md
            a/b/x.html | ''       | ../../
            a.html     | a/       | a/
            """)
    void theWayToAPathStartsInTheFolder(String from, String path, String way) {
        assertThat(SitePaths.relative(from, path)).isEqualTo(way);
    }
}
