package dev.glossator.glossary;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.url.SitePaths;
import dev.glossator.input.files.SourceFile;
import dev.glossator.input.files.SourceTree;
import dev.glossator.input.settings.Folders;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Finds a site's glossaries: those that its configuration lists, or else those named "glossary". */
public record GlossaryFinder(GlossaryList glossaries, Folders folders, SourceTree tree, Problems problems) {
    /** These are what may follow the name, by precedence. */
    private static final List<String> ENDINGS =
            List.of(".md", "/", ".yml", ".yaml", ".json", ".jsonld", ".csv", ".tsv", ".xlsx", ".txt", ".mdx");

    private static final Comparator<String> PRECEDENCE =
            Comparator.comparingInt(GlossaryFinder::rank).thenComparing(Comparator.reverseOrder());
    private static final Pattern GLOB = Pattern.compile("[*?\\[{]");

    /** Gives the listed files and folders that lie outside the content folder, and must be added to its tree. */
    public static List<Path> outsideContent(GlossaryList glossaries, Folders folders) {

        return glossaries.all().stream()
                .map(glossary -> folders.toContentPath(glossary.file()))
                .filter(SitePaths::leavesRoot)
                .map(path -> folders.content().resolve(beforeGlob(path)).normalize())
                .filter(Files::exists)
                .toList();
    }

    /** Gives the files and folders that hold the listed glossaries, wherever they lie. */
    public static List<Path> listed(GlossaryList glossaries, Folders folders) {

        return glossaries.all().stream()
                .flatMap(glossary -> Stream.of(folders.toContentPath(glossary.file()), glossary.file())
                        .flatMap(path -> Stream.of(path, beforeGlob(path)))
                        .map(path -> folders.content().resolve(path).normalize())
                        .filter(Files::exists)
                        .limit(1))
                .toList();
    }

    /** A glob's files are those below its last plain folder. */
    static String beforeGlob(String path) {
        Matcher glob = GLOB.matcher(path);
        return glob.find() ? SitePaths.folder(path.substring(0, glob.start())) : path;
    }

    public List<GlossarySource> find() {
        Map<String, GlossarySource> byPath = new LinkedHashMap<>();
        List<GlossarySource> found = glossaries.listed().isEmpty()
                ? discover()
                : glossaries.all().stream().flatMap(this::expand).toList();
        found.forEach(source -> byPath.putIfAbsent(source.path(), source));
        return List.copyOf(byPath.values());
    }

    private List<GlossarySource> discover() {
        Map<String, Set<String>> byFolder = new TreeMap<>();
        for (SourceFile file : tree.files()) {
            candidate(file)
                    .filter(path -> !file.isAsset())
                    .ifPresent(path -> byFolder.computeIfAbsent(
                                    SitePaths.parent(path), folder -> new TreeSet<>(PRECEDENCE))
                            .add(path));
        }
        List<GlossarySource> found = new ArrayList<>();
        for (Set<String> candidates : byFolder.values()) {
            if (!candidates.stream().allMatch(this::isBorrowed)) {
                candidates.removeIf(this::isBorrowed); // A translation may keep its glossary in another format.
            }
            String taken = candidates.iterator().next();
            String source = loneIndexPage(taken).orElse(taken);
            found.add(new GlossarySource(source, locate(source), GlossarySettings.defaults(locate(source), source)));
            candidates.stream()
                    .skip(1)
                    .forEach(ignored -> problems.report(
                            locate(ignored),
                            Code.IGNORED_GLOSSARY,
                            "this is not read as a glossary, since " + locate(taken) + " comes first",
                            "merge the two, or list both under \"glossaries\""));
        }
        if (found.isEmpty()) {
            reportOneBesideContent();
        }
        return found;
    }

    /** A writer who never named a content folder may not know that a subfolder was taken for it. */
    private void reportOneBesideContent() {
        if (folders.contentIsWholeSite() || !folders.content().equals(Folders.defaultContent(folders.site()))) {
            return;
        }
        Stream.of("glossary", "Glossary", "GLOSSARY")
                .flatMap(name -> ENDINGS.stream().map(ending -> folders.site().resolve(name + ending)))
                .filter(Files::exists)
                .findFirst()
                .ifPresent(file -> problems.report(
                        folders.locate(file),
                        Code.IGNORED_GLOSSARY,
                        "this is not read as a glossary, since it lies outside the content folder, "
                                + folders.locate(folders.content()),
                        "list it under \"glossaries\", or set \"content: .\" to publish the pages beside it too"));
    }

    private boolean isBorrowed(String path) {
        return tree.find(path)
                .map(SourceFile::isBorrowed)
                .orElseGet(() -> tree.below(path).stream().allMatch(SourceFile::isBorrowed));
    }

    /** A glossary folder with no page but its own keeps its entries in that page. */
    private Optional<String> loneIndexPage(String folder) {
        return tree.indexPage(folder)
                .filter(index -> pagesBelow(folder).size() == 1)
                .map(SourceFile::path);
    }

    private List<String> pagesBelow(String folder) {
        return tree.below(folder).stream()
                .filter(SourceFile::isMarkdown)
                .map(SourceFile::path)
                .toList();
    }

    /**
     * Gives the glossary that a file is, or is a page of. Within a glossary's folder, glossary.md defines "glossary".
     */
    private static Optional<String> candidate(SourceFile file) {
        int folder = ("/" + file.path()).toLowerCase(Locale.ROOT).indexOf("/glossary/");
        if (folder >= 0) {
            return file.isMarkdown()
                    ? Optional.of(file.path().substring(0, folder + "glossary/".length()))
                    : Optional.empty();
        }
        return rank(file.path()) >= 0 ? Optional.of(file.path()) : Optional.empty();
    }

    private static int rank(String path) {
        String name = path.substring(SitePaths.parent(path).length()).toLowerCase(Locale.ROOT);
        return name.startsWith("glossary") ? ENDINGS.indexOf(name.substring("glossary".length())) : -1;
    }

    /** Paths start at the configuration's folder, but writers also think of them as starting at the content's. */
    private Stream<GlossarySource> expand(GlossarySettings glossary) {
        List<String> paths = matches(folders.toContentPath(glossary.file()), glossary);
        if (paths.isEmpty()) {
            paths = matches(SitePaths.resolve("", glossary.file()), glossary);
        }
        if (paths.isEmpty()) {
            paths = tree.files().stream() // A translation's file has another path than on disk.
                    .filter(file -> file.location().equals(locateOnDisk(folders.toContentPath(glossary.file()))))
                    .map(SourceFile::path)
                    .toList();
        }
        if (paths.isEmpty()) {
            problems.report(
                    glossary.location(),
                    Code.CONFIG,
                    "no file of the site matches the glossary \"" + glossary.file() + "\"",
                    "check the path, which starts at this file's folder, and that nothing excludes it");
        }
        boolean several = paths.size() > 1;
        return paths.stream()
                .map(path -> new GlossarySource(
                        path, locate(path), several ? glossary.forOneOfSeveral(SitePaths.stem(path)) : glossary));
    }

    private List<String> matches(String path, GlossarySettings glossary) {
        if (tree.find(path).isPresent()) {
            return List.of(path);
        }
        String folder = SitePaths.asFolder(path);
        if (!tree.below(folder).isEmpty()) {
            return glossary.layout() == GlossarySettings.Layout.PAGES ? List.of(folder) : pagesBelow(folder);
        }
        try {
            // To the JDK, "**/" needs a folder; to everyone else it may be none.
            PathMatcher glob =
                    FileSystems.getDefault().getPathMatcher("glob:" + path.replaceAll("\\*\\*/(?![^{]*})", "{,**/}"));
            return tree.files().stream()
                    .filter(file -> !file.isAsset() && glob.matches(Path.of(file.path())))
                    .filter(file -> file.isMarkdown() || ENDINGS.contains("." + SitePaths.extension(file.path())))
                    .map(SourceFile::path)
                    .toList();
        } catch (PatternSyntaxException malformed) {
            return List.of();
        }
    }

    private Location locate(String path) {
        return tree.find(path).map(SourceFile::location).orElseGet(() -> locateOnDisk(path));
    }

    private Location locateOnDisk(String path) {
        return folders.locate(folders.content().resolve(path).normalize());
    }
}
