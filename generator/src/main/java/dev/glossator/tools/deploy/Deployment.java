package dev.glossator.tools.deploy;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.IoFailures;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.git.GitFailure;
import dev.glossator.input.settings.Folders;
import dev.glossator.pipeline.output.ScratchFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What can be done to the branch that a site is published on. Each method gives what changed there, or in a dry run what
 * would. It gives nothing, after reporting why, if it failed.
 *
 * @param site a folder in the repository
 */
public record Deployment(Path site, RemoteBranch target, boolean dryRun, Problems problems) {
    /** A push is repeated only after someone else's has succeeded, so this many deployments can run at once. */
    private static final int PUSHES = 20;

    /** @param defaultVersion the version that the root leads to, on a branch that has any */
    public record Outcome(List<DeployedChange> changes, Optional<String> defaultVersion) {}

    /**
     * Makes a site all that the branch holds.
     *
     * @param build writes the site into the given folder, and tells whether that went well
     */
    public Optional<Outcome> publish(Predicate<Path> build, boolean replacesVersions) {
        return attempt((writer, scratch) -> {
            Optional<GitTree> files = built(build, writer, scratch);
            if (files.isEmpty()) {
                return Optional.empty();
            }
            BranchFiles branch = writer.fetch();
            GitTree next = RootFiles.without(branch).replacedBy(files.get());
            writer.refuseToLoseSources(branch, next);
            if (!replacesVersions) {
                branch.refuseToLoseVersions(
                        next,
                        "name the version to publish, as in --as 2.1, or delete them all with --replace-versions");
            }
            return Optional.of(new Outcome(
                    write(writer, branch, next, BranchFiles.COMMIT_SUBJECT + writer.origin()), Optional.empty()));
        });
    }

    /**
     * Publishes a site as one version among others.
     *
     * @param title empty to keep the one that the version has
     */
    public Optional<Outcome> publishVersion(
            Predicate<Path> build, String name, Optional<String> title, List<String> aliases) {
        return attempt((writer, scratch) -> {
            VersionNames.check("--as", List.of(name));
            VersionNames.check("--alias", aliases);
            Optional<GitTree> files = built(build, writer, scratch);
            if (files.isEmpty()) {
                return Optional.empty();
            }
            return edit(writer, scratch, "Deploy version " + name + writer.origin(), branch -> {
                branch.put(name, title, files.get());
                branch.alias(name, aliases);
            });
        });
    }

    public Optional<Outcome> alias(String version, List<String> aliases) {
        return attempt((writer, scratch) -> {
            VersionNames.check("ALIAS", aliases);
            String subject = "Lead " + String.join(", ", aliases) + " to version " + version;
            return edit(writer, scratch, subject, branch -> branch.alias(version, aliases));
        });
    }

    /** @param name the version or the alias that the site's root is to lead to */
    public Optional<Outcome> chooseDefault(String name) {
        return attempt((writer, scratch) ->
                edit(writer, scratch, "Make " + name + " the default version", branch -> branch.chooseDefault(name)));
    }

    /** @param names versions and aliases */
    public Optional<Outcome> remove(List<String> names) {
        return attempt((writer, scratch) ->
                edit(writer, scratch, "Remove " + String.join(", ", names), branch -> branch.remove(names)));
    }

    /** Gives the versions on the branch, the newest first. */
    public Optional<List<PublishedVersion>> versions() {
        return attempt((writer, scratch) -> Optional.of(new VersionedBranch(writer.fetch(), scratch).versions()));
    }

    private interface Job<T> {
        Optional<T> run(BranchWriter writer, Path scratch) throws IOException, Refusal;
    }

    private interface Edit {
        void apply(VersionedBranch branch) throws IOException, Refusal;
    }

    private <T> Optional<T> attempt(Job<T> job) {
        try (ScratchFolder folder = ScratchFolder.temporary()) {
            Path scratch = folder.path().toAbsolutePath();
            return job.run(BranchWriter.open(site.toAbsolutePath(), scratch, target), scratch);
        } catch (Refusal refusal) {
            refusal.reportTo(problems);
        } catch (GitFailure e) {
            problems.report(
                    Location.of("."),
                    Code.DEPLOY,
                    RemoteBranch.withoutCredentials(IoFailures.reason(e)),
                    "check that you may push to " + target + ", and deploy again");
        } catch (IOException e) {
            problems.report(
                    Location.of("."),
                    Code.DEPLOY,
                    "cannot deploy (" + IoFailures.reason(e) + ")",
                    "check that git is on PATH, and that the temporary folder has room");
        }
        return Optional.empty();
    }

    private static Optional<GitTree> built(Predicate<Path> build, BranchWriter writer, Path scratch)
            throws IOException {
        Path folder = scratch.resolve("site");
        return build.test(folder)
                ? Optional.of(GitTree.ofFolder(writer.git(), folder).only(path -> !path.equals(Folders.MANIFEST)))
                : Optional.empty();
    }

    /** An edit keeps the other versions, so it can be made again on top of a commit that arrived meanwhile. */
    private Optional<Outcome> edit(BranchWriter writer, Path scratch, String subject, Edit edit)
            throws IOException, Refusal {
        BranchFiles branch = writer.fetch();
        for (int pushes = 1; ; pushes++) {
            VersionedBranch versions = new VersionedBranch(branch, scratch);
            edit.apply(versions);
            GitTree next = versions.tree();
            writer.refuseToLoseSources(branch, next);
            try {
                return Optional.of(new Outcome(write(writer, branch, next, subject), versions.defaultVersion()));
            } catch (GitFailure e) {
                BranchFiles moved = writer.fetch();
                if (moved.tip().equals(branch.tip()) || pushes == PUSHES) {
                    throw e;
                }
                branch = moved;
            }
        }
    }

    private List<DeployedChange> write(BranchWriter writer, BranchFiles branch, GitTree next, String subject)
            throws IOException {
        List<DeployedChange> changes = next.changesFrom(branch.tree());
        if (!dryRun && !changes.isEmpty()) {
            writer.push(branch, next, subject);
        }
        return changes;
    }
}
