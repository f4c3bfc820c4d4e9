package dev.glossator.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample project, run by a real Maven with a repository of its own. Its only mirror is this build's repository. */
class MavenPluginTest {
    private static final Path MODULE = Checkout.ROOT.resolve("generator/maven-plugin");

    private Path project;

    @BeforeEach
    void copySample(@TempDir Path scratch) throws IOException {
        project = scratch.resolve("my project");
        Path sample = MODULE.resolve("src/sample");
        try (Stream<Path> files = Files.walk(sample)) {
            for (Path file : files.toList()) {
                Files.copy(file, project.resolve(sample.relativize(file)));
            }
        }
    }

    private ProcessBuilder maven(String... arguments) {
        Path settings = SiteFiles.write(
                        project,
                        "settings.xml",
                        "<settings><mirrors><mirror><id>outer</id><mirrorOf>*</mirrorOf><url>"
                                + Path.of(System.getProperty("maven.repository"))
                                        .toUri() + "</url></mirror></mirrors></settings>")
                .resolve("settings.xml");
        Stream<String> maven = Stream.of(
                Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
                "-B",
                "-ntp",
                "-s",
                settings.toString(),
                "-gs",
                settings.toString(),
                "-Dmaven.repo.local=" + MODULE.resolve("target/repository"));
        ProcessBuilder command =
                new ProcessBuilder(Stream.concat(maven, Stream.of(arguments)).toList());
        command.environment().keySet().removeIf(name -> name.startsWith("MAVEN_"));
        command.environment().put("MAVEN_OPTS", "-XX:TieredStopAtLevel=1");
        return command.directory(project.toFile());
    }

    @Test
    void packagingBuildsTheSiteWithThePomsSettings() {
        Run run = Run.of(maven("package"));
        assertThat(run.exitCode()).as(run.out()).isZero();
        assertThat(project.resolve("target/glossator/index.html"))
                .content()
                .contains("data-term=\"idempotent\"", "Sample 1.0");
        assertThat(project.resolve("target/glossator/assets/glossator/search/manifest.js"))
                .exists();
    }

    @Test
    void aStrictCheckFailsOnAdviceAndWritesNothing() {
        SiteFiles.write(project, "src/site/glossator/index.md", "# Home\n");
        Run run = Run.of(maven("glossator:check", "-Dglossator.strict"));
        assertThat(run.exitCode()).isOne();
        assertThat(run.out()).contains("[WARNING] glossary.md:3: warning: no page mentions \"Idempotent\"");
        assertThat(project.resolve("target")).doesNotExist();
    }

    @Test
    void serveFollowsSaves() throws Exception {
        try (Serving server = new Serving(maven("glossator:serve", "-Dglossator.port=0"))) {
            SiteFiles.write(project, "src/site/glossator/index.md", "Fresh");
            server.awaitText("index.html", "Fresh");
            assertThat(server.get("glossary/idempotent.html").statusCode()).isEqualTo(200);
        }
    }
}
