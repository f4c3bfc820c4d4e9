package dev.glossator.tools.deploy;

import dev.glossator.base.git.Git;
import dev.glossator.base.url.SitePaths;
import java.io.IOException;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * The files on the remote branch before a deployment, and whose they are: the site's, the host's or an author's.
 *
 * @param tip empty if the branch does not exist yet
 */
record BranchFiles(Git git, Optional<String> tip, GitTree tree) {
    /** This is how every release tells its own commits from other people's, so it never changes. */
    static final String COMMIT_SUBJECT = "Deploy the site";

    private static final Pattern DEPLOYMENT = Pattern.compile("\n\n" + COMMIT_SUBJECT + "(?: from \\p{XDigit}+)?\\z");
    private static final Pattern IN_ANY_NEW_REPOSITORY = Pattern.compile("(?:README|LICEN[CS]E|COPYING)(?:\\.\\w+)?");

    BranchFiles only(Predicate<String> wanted) {
        return new BranchFiles(git, tip, tree.only(wanted));
    }

    Optional<String> text(String path) throws IOException {
        return tree.paths().contains(path) ? Optional.of(tree.text(git, path)) : Optional.empty();
    }

    /** Gives the list of versions, unless a file of that name only came with a site that has no versions. */
    Optional<String> versionList() throws IOException {
        return tree.paths().contains(VersionList.FILE) && wasDeployed(VersionList.FILE)
                ? Optional.empty()
                : text(VersionList.FILE);
    }

    /** Refuses a change that would replace or delete a list of versions. mike can keep one in a folder too. */
    void refuseToLoseVersions(GitTree next, String remedy) throws IOException, Refusal {
        for (DeployedChange change : next.changesFrom(tree)) {
            String path = change.path();
            if (SitePaths.name(path).equals(VersionList.FILE)
                    && text(path).orElse("").contains("\"aliases\"")
                    && !wasDeployed(path)) {
                throw new Refusal(path, "this would delete the versions that the branch lists here", remedy);
            }
        }
    }

    /** Gives the site, with the files that someone put on the branch for the host. */
    GitTree replacedBy(GitTree site) throws IOException {
        Set<String> kept = new HashSet<>();
        for (String path : tree.paths()) {
            if (mayBeForHost(path) && !site.paths().contains(path) && !wasDeployed(path)) {
                kept.add(path);
            }
        }
        return tree.only(kept::contains).overlaidWith(site);
    }

    /**
     * Finds a file that the checked-out commit has too, and that the site would delete, as with {@code --branch main}. Its
     * format does not matter.
     */
    Optional<String> sourceLostTo(GitTree site, boolean isCheckedOut) throws IOException {
        GitTree sources = GitTree.ofCommit(git, git.ask("rev-parse", "--quiet", "--verify", "HEAD"));
        for (String path : sources.paths()) {
            boolean isLost = tree.paths().contains(path) && !site.paths().contains(path) && !mayBeForHost(path);
            if (isLost && (isCheckedOut || !IN_ANY_NEW_REPOSITORY.matcher(path).matches()) && !wasDeployed(path)) {
                return Optional.of(path);
            }
        }
        return Optional.empty();
    }

    private static boolean mayBeForHost(String path) {
        return path.equals("CNAME") || path.startsWith(".");
    }

    /** Tells whether the last commit that changed a file was a deployment without versions. */
    private boolean wasDeployed(String path) throws IOException {
        String id = git.run("rev-list", "-1", tip.orElseThrow(), "--", ":(top,literal)" + path);
        String commit = git.run("cat-file", "commit", id);
        // The oldest commit of a shallow clone seems to have added every file.
        return DEPLOYMENT.matcher(commit).find()
                && (!commit.contains("\nparent ")
                        || git.ask("rev-parse", "--quiet", "--verify", id + "^").isPresent());
    }
}
