package dev.glossator.tools.link;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.git.Git;
import dev.glossator.base.url.SitePaths;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.GlossaryReader;
import dev.glossator.glossary.GlossarySource;
import dev.glossator.input.files.SourceFile;
import dev.glossator.input.files.SourceTree;
import dev.glossator.pipeline.TracedSite;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What differs between a git revision and the files as they are now.
 *
 * @param unchanged paths from the content folder
 * @param newTerms the entries that are new, or have a new name
 */
record RevisionChanges(Revision since, Set<String> unchanged, List<Entry> newTerms) {
    /** @param date of its commit, in ISO 8601 */
    record Revision(String id, String date) {
        static Optional<Revision> named(String name, Git git) throws IOException {
            Optional<String> id = git.ask("rev-parse", "--verify", "--quiet", "--end-of-options", name + "^{commit}")
                    .filter(found -> found.matches("\\p{XDigit}+"));
            return id.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Revision(
                            id.get(), git.run("show", "--no-patch", "--no-show-signature", "--format=%cI", id.get())));
        }
    }

    /** @param git runs in the content folder, with an index of its own, which this fills with the revision */
    static RevisionChanges since(Revision revision, Git git, TracedSite site, Path scratch) throws IOException {
        String prefix = git.run("rev-parse", "--show-prefix");
        git.run("read-tree", revision.id());
        git.ask("update-index", "-q", "--refresh");
        Set<String> known = paths(git.run("ls-files", "-z", "--full-name", "--", ":/"), prefix);
        Set<String> unchanged = new HashSet<>(known);
        unchanged.removeAll(paths(git.run("diff-files", "-z", "--name-only", "--no-relative"), prefix));

        List<SourceFile> glossaries = site.tree().files().stream()
                .filter(file -> known.contains(site.pathOnDisk(file))
                        && site.glossarySources().stream().anyMatch(source -> isIn(file, source)))
                .toList();
        Path old = scratch.resolve("old");
        String list =
                glossaries.stream().map(file -> site.pathOnDisk(file) + "\0").collect(joining());
        git.feed(list, "checkout-index", "-z", "--stdin", "--prefix=" + old + "/");
        List<SourceFile> earlier = glossaries.stream()
                .map(file -> file.storedAt(old.resolve(SitePaths.resolve(prefix, site.pathOnDisk(file)))))
                .toList();
        Set<List<String>> names = names(new SourceTree(earlier), site);
        return new RevisionChanges(
                revision,
                site.tree().files().stream()
                        .filter(file -> unchanged.contains(site.pathOnDisk(file)))
                        .map(SourceFile::path)
                        .collect(toSet()),
                site.lexicon().entries().stream()
                        .filter(entry -> !names(entry).allMatch(names::contains))
                        .toList());
    }

    private static boolean isIn(SourceFile file, GlossarySource source) {
        return source.isFolder()
                ? file.path().startsWith(source.path())
                : file.path().equals(source.path());
    }

    private static Set<String> paths(String listed, String prefix) {
        return Stream.of(listed.split("\0"))
                .map(path -> SitePaths.relative(prefix, path))
                .collect(toSet());
    }

    /** What was wrong with an earlier glossary is of no interest now. */
    private static Set<List<String>> names(SourceTree earlier, TracedSite site) {
        GlossaryReader reader = site.config().glossaryReader(earlier, site.markdown(), new Problems());
        return site.glossarySources().stream()
                .filter(source ->
                        source.isFolder() || earlier.find(source.path()).isPresent())
                .flatMap(source -> reader.read(source).stream())
                .flatMap(text -> text.definitions().stream())
                .flatMap(definition -> names(definition.entry()))
                .collect(toSet());
    }

    private static Stream<List<String>> names(Entry entry) {
        return entry.names().stream().map(name -> List.of(entry.glossary().source(), name.text()));
    }
}
