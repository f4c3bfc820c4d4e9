package dev.glossator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.TestSite;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BibCommandTest {
    private final Terminal terminal = new Terminal();
    private final TestSite site;

    BibCommandTest(@TempDir Path scratch) {
        site = new TestSite(scratch)
                .file("glossator.yml", "bibliography: refs.bib")
                .file("refs.bib", """
                @book{lee, author = {Ann Lee}, title = {Tides}, year = 2018, shelf = {4}}
                @book{pair, author = {Bo Kim and Cy Ode}, title = {Knots}, year = 2020}
                @misc{link, url = {https://example.org/}}
                @book{poe1, author = {Di Poe}, title = {One}, year = 1990}
                @book{poe2, author = {Di Poe}, title = {Two}, year = 1990}""");
    }

    @Test
    void listShowsEveryRecord() {
        assertThat(terminal.run("bib", "list", site.folder())).isZero();
        assertThat(terminal.out().lines())
                .hasSize(5)
                .startsWith(
                        "lee   Lee (2018) Tides",
                        "pair  Kim & Ode (2020) Knots",
                        "link  https://example.org/ [needs review]");

        terminal.run("bib", "list", site.folder(), "--format", "json");
        assertThat(terminal.json().get(1))
                .hasToString(
                        "{\"key\":\"pair\",\"type\":\"book\",\"authors\":[\"Kim, Bo\",\"Ode, Cy\"],\"year\":2020,\"title\":\"Knots\",\"doi\":\"\",\"url\":\"\",\"needsReview\":false,\"file\":\"refs.bib\",\"line\":2}");
    }

    @Test
    void exportWritesEachFormat() {
        assertThat(terminal.run("bib", "export", site.folder(), "--to", "csl-json"))
                .isZero();
        assertThat(terminal.json().at("/0/author/0/family").asText()).isEqualTo("Lee");

        terminal.run("bib", "export", site.folder(), "--to", "bibjson");
        assertThat(terminal.json().at("/records/0/shelf").asText()).isEqualTo("4");

        terminal.run("bib", "export", site.folder(), "-o", site.folder().resolve("out.bib"));
        assertThat(site.folder().resolve("out.bib")).content().contains("shelf = {4},");
    }

    @Test
    void wrongUsageChangesNothing() {
        assertThat(terminal.run(
                        "bib",
                        "export",
                        site.folder(),
                        "--to",
                        "bibjson",
                        "-o",
                        site.folder().resolve("refs.bib")))
                .isEqualTo(2);
        assertThat(site.folder().resolve("refs.bib")).content().startsWith("@book{lee");

        assertThat(terminal.run("bib", "list", site.folder(), "--set", "bibliography=gone.bib"))
                .isEqualTo(2);
        assertThat(terminal.err()).contains("there is no file \"gone.bib\"");

        assertThat(terminal.run("bib", "list", site.file("glossator.yml", "").folder()))
                .isEqualTo(2);
        assertThat(terminal.err()).contains("this site has no bibliography");
    }

    @Test
    void linkLeavesCitationsAlone() {
        site.file("glossary.md", "# Words\n\n## Lee\nThe sheltered side.")
                .file("index.md", "As [the lee of @lee] and @lee say, keep to the lee.\n");

        assertThat(terminal.run("link", site.folder(), "--in-place"))
                .as(terminal.err())
                .isZero();

        assertThat(site.folder().resolve("index.md"))
                .content()
                .startsWith("As [the lee of @lee] and @lee say, keep to the [lee]");
    }

    @Test
    void checkSuggestsKeysAndAsksForReview() {
        site.file(
                "index.md",
                "# T\n\nAs Lee (2018) says,\nand others (Kim & Ode, 2020).\n\nNot Poe (1990), Lee (2019), Kim (2020), `Lee (2018)`, Lee et al. (2018) or Lee 2018, and not @lee.");

        terminal.run("check", site.folder());

        assertThat(terminal.err().lines().filter(line -> line.contains("warning:")))
                .containsExactly(
                        "index.md:3: warning: \"Lee (2018)\" reads like a citation, and is plain text; write @lee [plain-citation]",
                        "index.md:4: warning: \"(Kim & Ode, 2020)\" reads like a citation, and is plain text; write [@pair] [plain-citation]",
                        "refs.bib:3: warning: \"link\" needs review: it has no title, so it is shown as it is; add its author, title and year [incomplete-reference]");
    }
}
