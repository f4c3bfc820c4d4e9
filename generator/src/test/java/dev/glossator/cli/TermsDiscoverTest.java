package dev.glossator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.Corpora;
import dev.glossator.TestSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermsDiscoverTest {
    private final Terminal terminal = new Terminal();
    private TestSite site;

    @BeforeEach
    void setUp(@TempDir Path scratch) {
        site = new TestSite(scratch)
                .file(
                        "glossary.md",
                        "# G\n## Caches\nCopies.\n## Database\nA store.\n## REST\nA style.\n## Time to live\nAn age.\n");
    }

    private List<String> discover(String markdown) {
        site.file("page.md", markdown);
        assertThat(terminal.run("terms", "discover", site.folder()))
                .as(terminal.err())
                .isZero();
        return terminal.out()
                .lines()
                .filter(line -> !line.startsWith("    "))
                .map(line -> line.substring(4))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            Use a content delivery network (CDN). The CDN is near. ¦ content delivery network (CDN): abbreviation, 2 mentions in 1 page
            Send XML (Extensible Markup Language).                 ¦ Extensible Markup Language (XML): abbreviation, 1 mention in 1 page
            We offer Software as a Service (SaaS).                 ¦ Software as a Service (SaaS): abbreviation, 1 mention in 1 page
            A fast dynamic data store (DDS).                       ¦ dynamic data store (DDS): abbreviation, 1 mention in 1 page
            Two SLAs, and one SLA.                                 ¦ SLA: acronym, 2 mentions in 1 page
            One cache, and more caches.                            ¦ cache: form of "Caches", 1 mention in 1 page
            Open the data base.                                    ¦ data base: form of "Database", 1 mention in 1 page
            Set the time to live (TTL).                            ¦ TTL: form of "Time to live", 1 mention in 1 page
            A shard key. The shard keys are in the shard key.      ¦ shard key: phrase, 3 mentions in 1 page
            """)
    void eachKindIsFound(String markdown, String expected) {
        assertThat(discover(markdown)).containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Do NOT stop, NOT ever. Part II and part II.", "`SLA` and `SLA`, <x>SLA</x>, https://a.org/SLA/SLA",
                        "REST, REST and the rest.",
                "A database-like thing.", "A table (DNS).", "Compute resources (CPU)."
            })
    void noiseIsNot(String markdown) {
        assertThat(discover(markdown)).isEmpty();
    }

    @Test
    void stubsCanBePastedAndAreThenReportedAsEmpty() throws IOException {
        site.file("page.md", "A [b] content delivery network (CDN) is a cache.");
        terminal.run("terms", "discover", site.folder(), "--to", "md");
        assertThat(terminal.err()).contains("glossary.md:2: add \"cache\" to the aliases of \"Caches\"");
        site.file("glossary.md", "# G\n\n" + terminal.out()).file("page.md", "A CDN.");
        assertThat(site.build().body("page.html").select("a.glossator-term").eachAttr("data-term"))
                .containsExactly("content-delivery-network");
        terminal.run("check", site.folder());
        assertThat(terminal.err()).contains("[empty-definition]");
    }

    @Test
    void theRustReferenceGivesItsTerms() {
        terminal.run("terms", "discover", Corpora.resolve("rust-reference"), "--limit", 20, "--format", "json");
        // Model-labelled: each has a defining sentence in that text.
        Set<String> defined = Set.of(
                ("trait object,local variable,type alias,block expression,associated type,static item,trait implementation,"
                                + "associated function,call expression,boolean type,constant item,struct expression,generic parameter,attribute,item,"
                                + "literal expression,token,procedural macro,place expression,extern prelude")
                        .split(","));
        assertThat(terminal.json().findValuesAsText("term"))
                .hasSize(20)
                .filteredOn(defined::contains)
                .hasSizeGreaterThanOrEqualTo(14);
    }
}
