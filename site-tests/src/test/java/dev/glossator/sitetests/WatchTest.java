package dev.glossator.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the watch server notices. */
class WatchTest {
    @TempDir
    Path site;

    private Serving server;

    @BeforeEach
    void serve() throws IOException {
        SiteFiles.write(site, "content/index.md", "# Home\n\nOne queue.", "content/old/page.md", "# Old");
        server = new Serving(site);
    }

    @AfterEach
    void stop() throws IOException {
        server.close();
    }

    @Test
    void filesOfEveryKindComeChangeMoveAndGo() throws Exception {
        SiteFiles.write(site, "content/new/deep/page.md", "# First");
        server.awaitText("new/deep/page.html", "First");

        Files.move(site.resolve("content/new"), site.resolve("content/moved"));
        server.awaitStatus("new/deep/page.html", 404);
        SiteFiles.write(site, "content/moved/deep/page.md", "# Second");
        server.awaitText("moved/deep/page.html", "Second");

        SiteFiles.write(site, "content/glossary.md", "## Queue\nA line.");
        server.awaitText("", "data-term=\"queue\"");

        SiteFiles.write(site, "glossator.yml", "title: Renamed site");
        server.awaitText("old/page.html", "Renamed site");

        SiteFiles.write(site, "content/data.txt", "one");
        server.awaitText("data.txt", "one");

        SiteFiles.write(site, "theme/templates/page.peb", "<body>Own {{ page.title }}</body>");
        server.awaitText("old/page.html", "Own Old");

        Files.delete(site.resolve("content/old/page.md"));
        server.awaitStatus("old/page.html", 404);
    }

    @Test
    void anAtomicSaveIsAnEditAndScratchFilesAndOutputAreNone() throws Exception {
        SiteFiles.write(site, "content/.index.md.swp", "swap");
        Run.glossator("build", site);
        assertThat(server.terminal()).doesNotContain("Rebuilt");
        SiteFiles.write(site, "content/.index.md.tmp", "# Saved");
        Files.move(
                site.resolve("content/.index.md.tmp"),
                site.resolve("content/index.md"),
                StandardCopyOption.ATOMIC_MOVE);

        server.awaitText("", "Saved");
        server.await("the report", () -> server.terminal().contains("Rebuilt"));
    }

    @Test
    void aSwitchOfBranchesThatTouchesAThousandFiles() throws Exception {
        git("init", "-q", "-b", "few");
        git("add", ".");
        git("commit", "-qm", "Few");
        git("checkout", "-qb", "many");
        IntStream.range(0, 1000)
                .forEach(i -> SiteFiles.write(site, "content/f" + i % 20 + "/p" + i + ".md", "# Page " + i));
        git("add", ".");
        git("commit", "-qm", "Many");
        git("checkout", "-q", "few");
        server.awaitStatus("f0/p0.html", 404);

        git("checkout", "-q", "many");

        for (int i = 0; i < 1000; i += 7) {
            server.awaitText("f" + i % 20 + "/p" + i + ".html", "Page " + i);
        }
        SiteFiles.write(site, "content/f19/p999.md", "# Edited");
        server.awaitText("f19/p999.html", "Edited");
    }

    private void git(String... arguments) {
        Stream<String> git = Stream.of(
                "git", "-c", "user.name=Test", "-c", "user.email=test@example.org", "-c", "commit.gpgsign=false");
        Run run = Run.of(
                new ProcessBuilder(Stream.concat(git, Stream.of(arguments)).toList()).directory(site.toFile()));
        assertThat(run.exitCode()).as(run.err()).isZero();
    }
}
