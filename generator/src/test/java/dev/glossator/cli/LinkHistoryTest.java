package dev.glossator.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.TestSite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code --since} and {@code --report}, against a real repository. */
class LinkHistoryTest {
    private static final String GLOSSARY = "# Glossary\n\n## Cache\n\nKeeps copies.\n";

    private final Terminal terminal = new Terminal();
    private TestSite site;
    private Path reports;

    @BeforeEach
    void setUp(@TempDir Path scratch) throws Exception {
        site = new TestSite(scratch)
                .file("docs/glossary.md", GLOSSARY)
                .file("docs/old é.md", "A cache, a key.\n")
                .file("docs/edited.md", "Soon.\n");
        reports = site.folder().resolve("docs/reports");
        git("init", "-q");
        git("config", "user.name", "Docs Team");
        git("config", "user.email", "docs@example.org");
        commit();
    }

    private void git(String... arguments) throws Exception {
        List<String> command = Stream.concat(Stream.of("git", "-c", "commit.gpgSign=false"), Stream.of(arguments))
                .toList();
        assertThat(new ProcessBuilder(command)
                        .directory(site.folder().toFile())
                        .inheritIO()
                        .redirectInput(ProcessBuilder.Redirect.PIPE)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor())
                .isZero();
    }

    private void commit() throws Exception {
        git("add", "-A");
        git("commit", "-qm", "Write");
    }

    private int link(String since) {
        return terminal.run("link", site.folder(), "--in-place", "--since=" + since, "--report", reports);
    }

    private Path file(String name) {
        return site.folder().resolve("docs").resolve(name);
    }

    private String newestReport() throws IOException {
        String path = terminal.err()
                .lines()
                .filter(line -> line.startsWith("The report is "))
                .findFirst()
                .orElseThrow();
        return Files.readString(Path.of(path.substring("The report is ".length(), path.length() - 1)));
    }

    @Test
    void unchangedFilesAreCheckedForNewTermsOnly() throws IOException {
        site.file("docs/glossary.md", GLOSSARY + "\n## Key\n\nA name.\n")
                .file("docs/edited.md", "A cache.\n")
                .file("docs/new.md", "A cache.\n<p>key</p>");
        assertThat(link("HEAD")).as(terminal.err()).isZero();
        assertThat(file("old é.md")).hasContent("A cache, a [key](glossary.md#key).");
        assertThat(file("edited.md")).hasContent("A [cache](glossary.md#cache).");
        assertThat(file("new.md")).content().contains("[cache]");
        assertThat(reports).isDirectoryContaining("regex:.*/\\d{8}-\\d{4}-docs-team-glossary-links\\.md");
        assertThat(newestReport())
                .containsPattern("Compared against \\| `\\p{XDigit}{40,}` of \\d{4}-")
                .contains(
                        "| 4 (3 changed or new, 1 unchanged) |",
                        "- Key (docs/glossary.md:7)",
                        "| Links added | 3 |",
                        "- docs/old é.md: 1 link added",
                        "docs/new.md:2: \"key\" is not linked");
    }

    @Test
    void lastGoesOnFromTheNewestReport() throws Exception {
        site.file("docs/reports/README.md", "A cache.\n");
        link("last");
        assertThat(newestReport()).contains("every file counts as changed");
        commit();
        site.file("docs/glossary.md", "# Glossary\n\n## Cache\n<!-- aliases: key -->\n\nKeeps copies.\n")
                .file("docs/edited.md", "A key.\n\n# B\n\nA key.\n");
        link("last");
        assertThat(newestReport())
                .contains("- Cache (docs/glossary.md:3)", "| 2 (+1 against the 1 of [the previous report](");
        terminal.run("link", site.folder(), "--in-place");
        assertThat(file("reports/README.md")).hasContent("A cache.");
    }

    @Test
    void aReportOfTheFirstFormatIsRead() throws Exception {
        git("tag", "first");
        site.file(
                "docs/reports/20260102-0304-someone-glossary-links.md",
                "---\nlinkReport: 1\ndraft: true\ndate: 2026-01-02T03:04:05.678+01:00\nrevision: \"first\"\nlinksAdded: 7\n---\n");
        link("last");
        assertThat(newestReport()).contains("(0 changed or new, 3 unchanged)", "0 (-7 against the 7 of");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nothing", "--index-output=taken"})
    void aRevisionIsNeverAnOption(String revision) {
        assertThat(link(revision)).isEqualTo(2);
        assertThat(terminal.err()).contains("git knows no commit \"" + revision + "\"");
        assertThat(file("taken")).doesNotExist();
        assertThat(file("old é.md")).hasContent("A cache, a key.");
    }
}
