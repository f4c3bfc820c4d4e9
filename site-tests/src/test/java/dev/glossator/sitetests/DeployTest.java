package dev.glossator.sitetests;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Deploys a site in a clone's sub-folder to a bare repository beside it. */
class DeployTest {
    @TempDir
    Path scratch;

    private Path remote;
    private Path clone;
    private Path site;

    @BeforeEach
    void makeRepositories() {
        remote = scratch.resolve("remote.git");
        clone = scratch.resolve("my clone");
        site = SiteFiles.write(clone.resolve("manual"), "docs/index.md", "# Home", "docs/old.md", "# Old");
        git(scratch, "init", "--bare", "-b", "main", remote);
        git(clone, "init", "-b", "main");
        git(clone, "remote", "add", "origin", remote);
        commitAndPush(clone, "main");
    }

    @Test
    void publishesWhatBuildWritesAndTouchesNothingLocal() throws IOException {
        SiteFiles.write(site, "docs/lines \"a\\b\".txt", "one\r\ntwo\r\n", "docs/staged.md", "# Staged");
        SiteFiles.write(clone, ".git/info/exclude", "*.html", ".gitattributes", "* text=auto");
        git(clone, "add", "manual/docs/staged.md");
        Map<String, String> before = localState();

        assertThat(deploy().exitCode()).isZero();

        assertThat(localState()).isEqualTo(before);
        Map<String, String> built = FolderDigest.of(Run.build(site, scratch.resolve("built")));
        built.remove(".glossator-manifest");
        git(scratch, "clone", "-b", "gh-pages", remote, "published");
        Map<String, String> published = FolderDigest.of(scratch.resolve("published"));
        published.keySet().removeIf(path -> path.startsWith(".git"));
        assertThat(published).isEqualTo(built);
        assertThat(git(remote, "log", "--format=%an: %s", "gh-pages"))
                .containsExactly("Glossator: Deploy the site from "
                        + git(clone, "rev-parse", "--short", "HEAD").get(0));
    }

    @Test
    void keepsHistoryAndTheHostsFilesAndCommitsOnlyChanges() throws IOException {
        String first = seedBranch("CNAME", "example.org", ".well-known/x", "x", "other-tool.html", "old");
        git(clone, "config", "user.name", "Writer");
        git(clone, "config", "user.email", "writer@example.org");
        deploy();
        assertThat(deploy().err()).contains("Nothing changed");
        Files.delete(site.resolve("docs/old.md"));
        assertThat(deploy().exitCode()).isZero();

        assertThat(git(remote, "rev-list", "gh-pages")).hasSize(3).endsWith(first);
        assertThat(git(remote, "log", "-1", "--format=%an", "gh-pages")).containsExactly("Writer");
        assertThat(git(remote, "show", "gh-pages:CNAME")).containsExactly("example.org");
        assertThat(git(remote, "ls-tree", "-r", "--name-only", "gh-pages"))
                .contains("index.html", ".nojekyll", ".well-known/x")
                .doesNotContain("old.html", "other-tool.html");
    }

    @Test
    void hooksSeeTheUsersIndexAndNeverTheSites() throws IOException {
        Path log = scratch.resolve("hooks.log");
        for (String name : List.of("pre-push", "post-index-change", "reference-transaction")) {
            Path hook = clone.resolve(".git/hooks/" + name);
            Files.createDirectories(hook.getParent());
            Files.writeString(hook, "#!/bin/sh\necho " + name + " $(git ls-files) >>'" + log + "'\n");
            Files.setPosixFilePermissions(hook, PosixFilePermissions.fromString("rwx------"));
        }

        assertThat(deploy().exitCode()).isZero();

        assertThat(Files.readAllLines(log))
                .anyMatch(line -> line.startsWith("pre-push"))
                .allMatch(line -> line.endsWith(" manual/docs/index.md manual/docs/old.md"));
    }

    @Test
    void aDotFileGoesWhenTheSiteWithdrawsItAndOthersStay() throws IOException {
        seedBranch(".well-known/host", "x", ".domains", "example.org");
        List<String> own = List.of(".env", ".well-known/*", "CNAME");
        SiteFiles.write(site, "glossator.yml", "assets: static", "static/kept.txt", "x");
        own.forEach(path -> SiteFiles.write(site, "static/" + path, "x"));
        deploy();
        SiteFiles.write(site, "docs/new.md", "# New");
        deploy();
        assertThat(publishedFiles()).containsAll(own);

        for (String path : own) {
            Files.delete(site.resolve("static/" + path));
        }
        assertThat(deploy().exitCode()).isZero();

        assertThat(publishedFiles()).contains(".well-known/host", ".domains").doesNotContainAnyElementsOf(own);
    }

    @Test
    void aShallowCloneDoesNotTakeTheHostsFilesForTheSites() {
        seedBranch("CNAME", "example.org");
        deploy();
        git(scratch, "clone", "--depth=1", "--no-single-branch", remote.toUri(), "shallow");
        site = scratch.resolve("shallow/manual");

        assertThat(deploy().exitCode()).isZero();

        assertThat(publishedFiles()).contains("CNAME");
    }

    @ParameterizedTest
    @ValueSource(strings = {"docs/a.markdown", "docs/a.mkd", "content/a.html", "glossator.yml", "glossary.csv"})
    void sourcesOfAnyFormatAreNotDeployedOver(String source) {
        git(clone, "rm", "-r", "--cached", "manual");
        SiteFiles.write(clone, ".git/info/exclude", "manual", source, "Text");
        String tip = commitAndPush(clone, "trunk");

        Run run = deploy("--branch=trunk");

        assertThat(run.err()).contains("holds the site's sources, such as " + source);
        assertThat(git(remote, "rev-parse", "trunk")).containsExactly(tip);
    }

    @Test
    void aNewRepositorysFilesAndAPictureThatWasDeployedAreNoSources() {
        site = SiteFiles.write(
                clone, "index.md", "![Logo](a.svg)", "a.svg", "<svg/>", "LICENSE", "x", "README.md", "x");
        commitAndPush(clone, "main");
        Path seed = SiteFiles.write(scratch.resolve("seed"), "LICENSE", "x", "README.md", "x");
        git(seed, "init");
        commitAndPush(seed, "pages");
        assertThat(deploy("--branch=pages").exitCode()).isZero();
        SiteFiles.write(site, "index.md", "# Home");

        assertThat(deploy("--branch=pages", "--dry-run").out().lines()).contains("D a.svg");
    }

    @Test
    void aDryRunListsTheChangesAndPushesNothing() {
        String first = seedBranch("index.html", "old", "gone.html", "old");
        Run run = deploy("--dry-run");
        assertThat(run.exitCode()).isZero();
        assertThat(run.out().lines()).contains("A old.html", "M index.html", "D gone.html");
        assertThat(git(remote, "rev-parse", "gh-pages")).containsExactly(first);
    }

    @Test
    void takesAUrlAndAnotherBranch() {
        git(scratch, "init", "--bare", "other.git");
        Path other = scratch.resolve("other.git");
        assertThat(deploy("--remote", other.toUri(), "--branch", "main").exitCode())
                .isZero();
        assertThat(git(other, "ls-tree", "--name-only", "main")).contains("index.html");
    }

    @Test
    void neverOverwritesACommitThatArrivedMeanwhile() {
        seedBranch("index.html", "old");
        // Fetches see the branch as it was, and pushes go to where it has moved on.
        git(scratch, "clone", "--bare", remote, "behind.git");
        git(clone, "remote", "set-url", "origin", scratch.resolve("behind.git"));
        git(clone, "remote", "set-url", "--push", "origin", remote);
        git(clone, "config", "remote.origin.push", "+refs/heads/*:refs/heads/*");
        String newer = commitAndPush(SiteFiles.write(scratch.resolve("seed"), "index.html", "newer"), "gh-pages");

        Run run = deploy();

        assertThat(run.exitCode()).isOne();
        assertThat(run.err()).contains("git push failed", "deploy again", "[deploy]");
        assertThat(git(remote, "rev-parse", "gh-pages")).containsExactly(newer);
    }

    @Test
    void twoVersionsThatAreDeployedAtOnceAreBothKept() throws IOException {
        // The hook runs a whole second deployment after the first has read the branch, and before its push lands.
        String second = Run.process("deploy", site, "--as=1.0", "--alias=stable").command().stream()
                .map(word -> "'" + word + "'")
                .collect(joining(" "));
        Path hook = SiteFiles.write(clone, ".git/hooks/pre-push", "#!/bin/sh\nrm \"$0\"\n" + second + "\n")
                .resolve(".git/hooks/pre-push");
        Files.setPosixFilePermissions(hook, PosixFilePermissions.fromString("rwx------"));

        Run run = deploy("--as=2.0", "--alias=latest");

        assertThat(run.exitCode()).as(run.err()).isZero();
        assertThat(publishedFiles()).contains("1.0/old.html", "stable/old.html", "2.0/old.html", "latest/old.html");
        assertThat(new IsolatedGit(scratch)
                        .run(Run.process("versions", "list", "--site", site))
                        .out()
                        .lines())
                .containsExactly("2.0 [latest] (default)", "1.0 [stable]");
    }

    @Test
    void aVersionKeepsItsThemeAndHasAnAddressOfItsOwn() {
        SiteFiles.write(site, "glossator.yml", "theme: book\nurl: https://example.org/docs");

        assertThat(deploy("--as=2.10").err()).contains("The default version is 2.10.");

        assertThat(String.join("\n", git(remote, "show", "gh-pages:2.10/old.html")))
                .contains("fleuron", "href=\"https://example.org/docs/2.10/old.html\"", "content=\"2.10\"");
        assertThat(git(remote, "show", "gh-pages:404.html"))
                .anyMatch(line -> line.contains("<base href=\"/docs/2.10/\">"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --branch=main                     | 2 | holds the site's sources
            --branch=--force                  | 2 | is no name for a branch
            --branch=a:refs/heads/main        | 2 | is no name for a branch
            --remote=--upload-pack=/bin/false | 2 | has no remote
            --remote=upstream                 | 2 | has no remote
            --remote=./missing.git            | 1 | git ls-remote failed
            --alias=latest                    | 2 | need --as
            --strict                          | 1 | [broken-link]
            """)
    void changesNothingWhenItCannotDeploy(String option, int exitCode, String message) {
        SiteFiles.write(site, "docs/index.md", "[Gone](gone.md)");
        List<String> refs = git(remote, "show-ref");
        Run run = deploy(option);
        assertThat(run.err()).contains(message);
        assertThat(run.exitCode()).isEqualTo(exitCode);
        assertThat(git(remote, "show-ref")).isEqualTo(refs);
    }

    @Test
    void saysSoOutsideARepository() {
        site = SiteFiles.write(scratch.resolve("plain"), "index.md", "# Home");
        Run run = deploy();
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err())
                .contains("is in no git repository; deploy from a clone", "git init")
                .doesNotContain("fatal");
    }

    private List<String> publishedFiles() {
        return git(remote, "ls-tree", "-r", "--name-only", "gh-pages");
    }

    /** All but the object store, and the record of where the remote's branches are. */
    private Map<String, String> localState() throws IOException {
        Map<String, String> state = FolderDigest.of(clone);
        state.keySet().removeIf(path -> path.matches("\\.git/(objects|(logs/)?refs/remotes).*"));
        return state;
    }

    private String seedBranch(String... pathsAndTexts) {
        Path seed = SiteFiles.write(scratch.resolve("seed"), pathsAndTexts);
        git(seed, "init");
        return commitAndPush(seed, "gh-pages");
    }

    private String commitAndPush(Path folder, String branch) {
        git(folder, "add", ".");
        git(folder, "-c", "user.name=Test", "-c", "user.email=test@example.org", "commit", "-m", "Add files");
        git(folder, "push", remote, "HEAD:refs/heads/" + branch);
        return git(folder, "rev-parse", "HEAD").get(0);
    }

    private Run deploy(Object... options) {
        return new IsolatedGit(scratch)
                .run(Run.process(Stream.concat(Stream.of("deploy", site), Stream.of(options))
                        .toArray()));
    }

    private List<String> git(Path folder, Object... arguments) {
        return new IsolatedGit(scratch).git(folder, arguments);
    }
}
