package dev.glossator.tools.deploy;

import dev.glossator.base.diagnostic.IoFailures;
import dev.glossator.base.git.Git;
import dev.glossator.base.git.GitFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a remote branch, and commits on top of it. Nothing is checked out: the commit is put together in the
 * repository's object store, so the working tree, the index and the local branches stay as they are.
 */
record BranchWriter(Git git, RemoteBranch target) {

    /** @param site a folder in the repository */
    static BranchWriter open(Path site, Path scratch, RemoteBranch target) throws IOException, Refusal {
        if (!Files.isDirectory(site)) {
            throw new Refusal(site.toString(), "this is not a folder", "name the folder that holds the site");
        }
        Git git = new Git(site, scratch);
        try {
            git.with(Map.of("LC_ALL", "C")).run("rev-parse", "--git-dir");
        } catch (GitFailure e) {
            // Of any other fault, such as a repository that belongs to someone else, git's own words say most.
            throw IoFailures.reason(e).contains("not a git repository")
                    ? new Refusal(
                            ".",
                            "this site is in no git repository",
                            "deploy from a clone of its repository, or start one with \"git init\" and \"git remote add origin URL\"")
                    : new Refusal(".", IoFailures.reason(e), "deploy from a clone of the site's repository");
        }
        if (target.branch().startsWith("-")
                || git.ask("check-ref-format", target.ref()).isEmpty()) {
            throw new Refusal(
                    "--branch", "\"" + target.branch() + "\" is no name for a branch", "use one such as gh-pages");
        }
        String remote = target.remote();
        boolean isKnown = remote.contains("/")
                || remote.contains(":")
                || git.run("remote").lines().anyMatch(remote::equals);
        if (remote.startsWith("-") || !isKnown) {
            throw new Refusal(
                    "--remote",
                    "the repository has no remote \"" + RemoteBranch.withoutCredentials(remote) + "\"",
                    "add it with \"git remote add\", or give a URL");
        }
        return new BranchWriter(git, target);
    }

    BranchFiles fetch() throws IOException {
        Optional<String> tip = git.run("ls-remote", "--", target.remote(), target.ref())
                .lines()
                .filter(line -> line.endsWith("\t" + target.ref()))
                .map(line -> line.substring(0, line.indexOf('\t')))
                .findFirst();
        if (tip.isPresent()) {
            git.runWithHooks(
                    "fetch",
                    "--quiet",
                    "--no-tags",
                    "--no-write-fetch-head",
                    "--no-recurse-submodules",
                    "--refmap=",
                    "--",
                    target.remote(),
                    target.ref());
        }
        return new BranchFiles(git, tip, GitTree.ofCommit(git, tip));
    }

    /** Guards against {@code --branch main}, which would replace the sources with the site. */
    void refuseToLoseSources(BranchFiles branch, GitTree next) throws IOException, Refusal {
        boolean isCheckedOut = git.ask("symbolic-ref", "--quiet", "HEAD").equals(Optional.of(target.ref()));
        Optional<String> source = isCheckedOut || !target.branch().equals(RemoteBranch.USUAL_BRANCH)
                ? branch.sourceLostTo(next, isCheckedOut)
                : Optional.empty();
        if (source.isPresent()) {
            throw new Refusal(
                    "--branch",
                    "the branch " + target + " holds the site's sources, such as " + source.get(),
                    "deploy to a branch that holds only the built site");
        }
    }

    /** Gives the end of a commit's subject, which names the commit that is checked out. */
    String origin() throws IOException {
        return git.ask("rev-parse", "--quiet", "--verify", "--short", "HEAD")
                .map(id -> " from " + id)
                .orElse("");
    }

    /** Fails if the branch has moved since it was fetched. */
    void push(BranchFiles branch, GitTree next, String subject) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("commit-tree", next.store(git)));
        branch.tip().ifPresent(id -> arguments.addAll(List.of("-p", id)));
        String commit = withIdentity().feed(subject + "\n", arguments.toArray(String[]::new));
        // With no plus sign before it, git never overwrites a commit.
        String refspec = commit + ":" + target.ref();
        git.runWithHooks(
                "push", "--quiet", "--no-follow-tags", "--recurse-submodules=no", "--", target.remote(), refspec);
    }

    /** A CI job often has no name and address set up, and git commits nothing without them. */
    private Git withIdentity() throws IOException {
        Git named = git;
        for (String role : List.of("GIT_AUTHOR", "GIT_COMMITTER")) {
            if (git.ask("var", role + "_IDENT").isEmpty()) {
                named = named.with(Map.of(role + "_NAME", "Glossator", role + "_EMAIL", "glossator@localhost"));
            }
        }
        return named;
    }
}
