package dev.glossator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandsTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path site;

    @Test
    void initWritesASiteThatBuildsWithoutAWarning() throws IOException {
        assertThat(run("init", site.resolve("new"))).isZero();
        assertThat(run("build", site.resolve("new"), "--strict"))
                .as(err.toString())
                .isZero();

        assertThat(Jsoup.parse(site.resolve("new/_site/index.html"))
                        .select(".page-body .glossator-term")
                        .eachText())
                .contains("brief", "backlink");
    }

    @Test
    void initNeverOverwritesAndNeverHidesPages() throws IOException {
        Files.createDirectory(site.resolve("docs"));
        Files.writeString(site.resolve("docs/glossary.md"), "mine");
        Files.writeString(site.resolve("docs/README.md"), "home");
        Files.writeString(site.resolve("glossator.yaml"), "title: Mine");

        assertThat(run("init", site)).isZero();

        assertThat(site.resolve("docs/glossary.md")).hasContent("mine");
        assertThat(Stream.of("content", "docs/index.md", "glossator.yml").map(site::resolve))
                .noneMatch(Files::exists);
        assertThat(out.toString()).contains("Kept    " + site.resolve("docs/glossary.md"));
    }

    @Test
    void initLeavesAFolderOfLoosePagesAsTheContent() throws IOException {
        Files.writeString(site.resolve("notes.md"), "Mine");

        assertThat(run("init", site)).isZero();
        assertThat(run("build", site)).isZero();

        assertThat(site.resolve("_site/notes.html")).exists();
    }

    @Test
    void warningsFailOnlyAStrictBuild() throws IOException {
        Files.writeString(site.resolve("index.md"), "\n[a](gone.md)");

        assertThat(run("build", "--site", site, "--strict", "-q")).isEqualTo(1);
        assertThat(site.resolve("_site/index.html")).doesNotExist();
        assertThat(err.toString().lines())
                .singleElement()
                .asString()
                .matches("index.md:2: warning: .+; .+ \\[broken-link]");
        assertThat(run("build", site)).isZero();
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void wrongUsageAndConfigurationExitWithTwo() throws IOException {
        Files.writeString(site.resolve("index.md"), "Text");

        assertThat(List.of(
                        run(),
                        run("biuld"),
                        run("build", "--nonsense"),
                        run("build", site.resolve("gone")),
                        run("build", site, "--config", site.resolve("gone.yml")),
                        run("build", site, "--set", "titel=x"),
                        run("build", site, "--set", "glossaries=[gone.md]"),
                        run("build", site, "-o", site)))
                .containsOnly(2);
        assertThat(err.toString()).doesNotContain("Exception", "\tat ");
    }

    @Test
    void aFolderWithoutPagesIsAProblemInTheSite() {
        assertThat(run("build", site)).isEqualTo(1);
        assertThat(err.toString()).contains("[no-pages]");
    }

    private int run(Object... arguments) {
        return Main.run(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    }
}
