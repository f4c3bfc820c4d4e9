package dev.glossator.tools.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.git.Git;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Publishes small folders as versions to a bare repository. */
class VersionedBranchTest {
    private static final String MIKES_LIST = """
            [{"version": "dev", "title": "dev", "aliases": [], "properties": {"hidden": true}},
             {"version": "1.1", "title": "1.1.4", "aliases": ["latest"]},
             {"version": "1.0", "title": "1.0", "aliases": ["stable"]}]
            """;

    @TempDir
    Path scratch;

    private Problems problems = new Problems();
    private Git remote;

    @BeforeEach
    void makeRepositories() throws IOException {
        Git git = new Git(scratch, scratch);
        git.run("init", "--bare", "remote.git");
        git.run("init", "clone");
        remote = new Git(scratch.resolve("remote.git"), scratch);
    }

    @Test
    void aVersionLeavesTheOthersAloneAndTakesOverItsAlias() throws IOException {
        publish("1.9", List.of("latest"), "index.html", "gone.html", "a.pdf");
        String old = remote.run("rev-parse", "gh-pages:1.9");

        publish("1.10", List.of("latest"), "index.html", "a b/c.html", "a.pdf", "assets/glossator/theme.css");

        assertThat(remote.run("rev-parse", "gh-pages:1.9")).isEqualTo(old);
        assertThat(new ObjectMapper().readTree(text("versions.json")).toString().replace('"', '\''))
                .isEqualTo("[{'version':'1.10','title':'1.10','aliases':['latest']},"
                        + "{'version':'1.9','title':'1.9','aliases':[]}]");
        assertThat(text("latest/a b/c.html")).contains("url=../../1.10/a%20b/c.html\"");
        assertThat(text("a b/c.html")).contains("url=../1.10/a%20b/c.html\"");
        assertThat(text("index.html")).contains("url=1.10/\"");
        assertThat(List.of(text("a.pdf"), text("latest/a.pdf"))).containsOnly("a.pdf of 1.10");
        assertThat(files()).doesNotContain("gone.html", "latest/gone.html", "latest/assets/glossator/theme.css");
        assertThat(remote.run("ls-tree", "-r", "gh-pages").lines()).allMatch(line -> line.startsWith("100644"));
    }

    @Test
    void aVersionThatIsPublishedAgainKeepsItsTitleAndRenewsItsAliases() throws IOException {
        deployment().publishVersion(site("2", "old.html"), "2", Optional.of("Two"), List.of("stable"));

        publish("2", List.of(), "new.html");

        assertThat(versions()).containsExactly(new PublishedVersion("2", "Two", List.of("stable"), true));
        assertThat(files()).contains("stable/new.html").noneMatch(path -> path.endsWith("old.html"));
        assertThat(publish("2", List.of(), "new.html").orElseThrow().changes()).isEmpty();
    }

    @Test
    void theRootFollowsTheChosenNameElseLatestElseTheNewestRelease() throws IOException {
        for (String version : List.of("dev", "2.0", "1.0", "3.0rc1")) {
            publish(version, List.of(), "index.html");
        }
        assertThat(text("index.html")).contains("url=2.0/");
        deployment().alias("3.0rc1", List.of("latest"));
        deployment().alias("1.0", List.of("stable"));
        assertThat(text("index.html")).contains("url=3.0rc1/");
        deployment().chooseDefault("stable");
        assertThat(text("index.html")).contains("url=1.0/");
        deployment().alias("2.0", List.of("stable"));
        assertThat(text("index.html")).contains("url=2.0/");
        deployment().remove(List.of("stable"));
        assertThat(text("index.html")).contains("url=3.0rc1/");
        deployment().remove(List.of("3.0rc1", "latest"));
        assertThat(text("index.html")).contains("url=2.0/");
        assertThat(files()).noneMatch(path -> path.matches("(3.0rc1|latest|stable)/.*"));
    }

    @Test
    void carriesOnABranchOfMikeWithItsLinksPropertiesAndDefault() throws IOException {
        Path seed = scratch.resolve("seed");
        write(seed, "versions.json", MIKES_LIST);
        write(seed, "index.html", "<noscript><meta http-equiv=\"refresh\" content=\"1; url=stable/\" /></noscript>");
        site(
                        "mike",
                        "dev/index.html",
                        "1.1/index.html",
                        "1.0/index.html",
                        "1.0/setup/index.html",
                        "charts/a.tgz",
                        "CNAME")
                .test(seed);
        Files.createSymbolicLink(seed.resolve("latest"), Path.of("1.1"));
        Files.createSymbolicLink(seed.resolve("stable"), Path.of("1.0"));
        push(seed);

        publish("2.0", List.of("latest"), "index.html", "CNAME");

        assertThat(versions())
                .containsExactly(
                        new PublishedVersion("dev", "dev", List.of(), false),
                        new PublishedVersion("2.0", "2.0", List.of("latest"), false),
                        new PublishedVersion("1.1", "1.1.4", List.of(), false),
                        new PublishedVersion("1.0", "1.0", List.of("stable"), true));
        assertThat(text("versions.json")).containsIgnoringWhitespaces("\"hidden\": true");
        assertThat(text("latest/index.html")).contains("url=../2.0/");
        assertThat(text("setup/index.html")).contains("url=../1.0/setup/");
        assertThat(remote.run("ls-tree", "gh-pages", "stable")).startsWith("120000");
        assertThat(List.of(text("charts/a.tgz"), text("CNAME"))).allMatch(text -> text.endsWith("of mike"));
    }

    @Test
    void aSiteThatGainsVersionsKeepsItsAddressesAndItsDomain() throws IOException {
        deployment().publish(site("plain", "index.html", "setup.html", "stale.js", "CNAME", "versions.json"), false);

        publish("1.0", List.of(), "index.html", "setup.html", "CNAME", "dev/notes.html", "versions.json");
        publish("dev", List.of(), "index.html");
        publish("2.0", List.of(), "index.html", "setup.html", "dev/notes.html");

        assertThat(text("setup.html")).contains("url=2.0/setup.html");
        assertThat(text("CNAME")).isEqualTo("CNAME of 1.0");
        assertThat(files()).contains("dev/index.html").doesNotContain("stale.js", "dev/notes.html");
    }

    @Test
    void aFileAtTheRootThatSomeoneEditedIsTheirs() throws IOException {
        publish("1.0", List.of(), "index.html", "robots.txt");
        new Git(scratch, scratch).runWithHooks("clone", "-b", "gh-pages", "remote.git", "edit");
        write(scratch.resolve("edit"), "index.html", "Our own home page");
        push(scratch.resolve("edit"));

        publish("2.0", List.of(), "index.html", "robots.txt");

        assertThat(text("index.html")).isEqualTo("Our own home page");
        assertThat(text("robots.txt")).isEqualTo("robots.txt of 2.0");
    }

    @Test
    void aPlainDeploymentDeletesVersionsOnlyWhenAsked() throws IOException {
        publish("1.0", List.of("latest"), "index.html", ".env");

        assertThat(deployment().publish(site("plain", "index.html"), false)).isEmpty();
        assertThat(problems.inFileOrder().toString()).contains("would delete the versions", "--replace-versions");
        assertThat(files()).contains("1.0/index.html");

        deployment().publish(site("plain", "index.html"), true);
        assertThat(files()).containsExactly("index.html");
    }

    @Test
    void versionsThatMikeKeepsInAFolderAreNotDeployedOver() throws IOException {
        write(scratch.resolve("seed"), "docs/versions.json", MIKES_LIST);
        push(scratch.resolve("seed"));

        assertThat(deployment().publish(site("plain", "index.html"), false)).isEmpty();
        assertThat(publish("2.0", List.of(), "index.html")).isEmpty();
        assertThat(problems.inFileOrder().toString()).contains("docs/versions.json: error");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ../up         | next   | is no name for a version's folder
            2.0           | a/b    | is no name for a version's folder
            versions.json | next   | the site's root needs the name
            latest        | next   | is an alias of version 1.1
            2.0           | 1.0    | cannot be an alias too
            2.0           | 2.0    | cannot be an alias too
            2.0           | Latest | differs only in case
            charts        | next   | that is no version
            """)
    void aNameThatWouldDoHarmIsRefused(String version, String alias, String message) throws IOException {
        write(scratch.resolve("seed"), "charts/a.tgz", "x");
        assertRefused(MIKES_LIST, version, alias, message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <<<<<<< ours                                                          | is not JSON at line 1
            [{"version": "1", "title": "Caf\uFFFD", "aliases": []}]                | is not in UTF-8
            {}                                                                    | is not a list
            ["1.0"]                                                               | has an item that is not like
            [{"version": "..", "aliases": []}]                                    | has the name ".."
            [{"version": "1", "aliases": ["a"]}, {"version": "a", "aliases": []}] | has the name "a" twice
            """)
    void aListThatCannotBeReadIsNotReplaced(String list, String message) throws IOException {
        assertRefused(list, "2.0", "next", message);
    }

    @Test
    void aVersionWithAnEmptyTitleShowsItsName() throws IOException {
        write(scratch.resolve("seed"), "versions.json", "[{\"version\": \"1.0\", \"title\": \"\", \"aliases\": []}]");
        push(scratch.resolve("seed"));

        assertThat(deployment().versions().orElseThrow())
                .map(PublishedVersion::title)
                .containsExactly("1.0");
    }

    @Test
    void nothingIsRemovedIfOneNameIsUnknown() throws IOException {
        publish("1.0", List.of("latest"), "index.html");

        assertThat(deployment().remove(List.of("1.0", "1.1"))).isEmpty();

        assertThat(problems.inFileOrder().toString()).contains("name one of 1.0, latest");
        assertThat(files()).contains("1.0/index.html");
    }

    private void assertRefused(String list, String version, String alias, String message) throws IOException {
        write(scratch.resolve("seed"), "versions.json", list);
        push(scratch.resolve("seed"));

        assertThat(publish(version, List.of(alias), "index.html")).isEmpty();

        assertThat(problems.inFileOrder().toString()).contains(message);
        assertThat(remote.run("rev-list", "--count", "gh-pages")).isEqualTo("1");
    }

    private Deployment deployment() {
        problems = new Problems();
        return new Deployment(scratch.resolve("clone"), new RemoteBranch(url(), "gh-pages"), false, problems);
    }

    private String url() {
        return scratch.resolve("remote.git").toString();
    }

    private Optional<Deployment.Outcome> publish(String version, List<String> aliases, String... paths) {
        return deployment().publishVersion(site(version, paths), version, Optional.empty(), aliases);
    }

    private static Predicate<Path> site(String name, String... paths) {
        return folder -> {
            List.of(paths).forEach(path -> write(folder, path, path + " of " + name));
            return true;
        };
    }

    private static void write(Path folder, String path, String text) {
        try {
            Files.createDirectories(folder.resolve(path).getParent());
            Files.writeString(folder.resolve(path), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void push(Path folder) throws IOException {
        Git git = new Git(folder, scratch);
        git.runWithHooks("init");
        git.runWithHooks("add", ".");
        git.runWithHooks(
                "-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "--no-gpg-sign", "-m", "Add");
        git.runWithHooks("push", url(), "HEAD:refs/heads/gh-pages");
    }

    private List<PublishedVersion> versions() {
        return deployment().versions().orElseThrow();
    }

    private List<String> files() throws IOException {
        return remote.run("ls-tree", "-r", "--name-only", "gh-pages").lines().toList();
    }

    private String text(String path) throws IOException {
        return remote.run("show", "gh-pages:" + path);
    }
}
