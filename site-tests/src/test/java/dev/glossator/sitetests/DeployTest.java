package dev.glossator.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --branch=main                     | 2 | holds the site's sources
            --branch=--force                  | 2 | is no name for a branch
            --branch=a:refs/heads/main        | 2 | is no name for a branch
            --remote=--upload-pack=/bin/false | 2 | has no remote
            --remote=upstream                 | 2 | has no remote
            --remote=./missing.git            | 1 | git ls-remote failed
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
        assertThat(run.err()).contains("deploy from a clone");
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
        return isolated(Run.process(
                Stream.concat(Stream.of("deploy", site), Stream.of(options)).toArray()));
    }

    private List<String> git(Path folder, Object... arguments) {
        Run run = isolated(new ProcessBuilder(Stream.concat(Stream.of("git", "-C", folder), Stream.of(arguments))
                .map(String::valueOf)
                .toList()));
        assertThat(run.exitCode()).as(run.err()).isZero();
        return run.out().lines().toList();
    }

    /** As on a new machine: git has no settings, no identity and no repository above the test's folder. */
    private Run isolated(ProcessBuilder command) {
        Path settings = SiteFiles.write(scratch, "gitconfig", "[user]\nuseConfigOnly = true\n");
        command.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        command.environment()
                .put("GIT_CONFIG_GLOBAL", settings.resolve("gitconfig").toString());
        command.environment().put("GIT_CONFIG_NOSYSTEM", "1");
        command.environment().put("GIT_CEILING_DIRECTORIES", scratch.toString());
        return Run.of(command);
    }
}
