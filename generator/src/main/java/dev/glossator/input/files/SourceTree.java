package dev.glossator.input.files;

import dev.glossator.base.diagnostic.Suggestions;
import dev.glossator.base.url.FileNames;
import dev.glossator.base.url.SitePaths;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files of a site by their paths from the content folder, in a fixed order. */
public final class SourceTree {
    private static final List<String> INDEX_NAMES = List.of("index", "_index", "readme");

    private final NavigableMap<String, SourceFile> files = new TreeMap<>();
    /** The same, for the lookups that every link makes. */
    private final Map<String, SourceFile> byPath = new HashMap<>();

    private final Map<String, SourceFile> indexPages = new HashMap<>();

    private final Map<String, List<String>> namesByFolder = new HashMap<>();
    private final Map<String, List<String>> pathsByFoldedName = new HashMap<>();

    /** Of two files with one path, the later counts. */
    public SourceTree(Collection<SourceFile> found) {
        found.forEach(file -> files.put(file.path(), file));
        byPath.putAll(files);
        for (SourceFile file : files.values()) {
            namesByFolder
                    .computeIfAbsent(file.folder(), folder -> new ArrayList<>())
                    .add(SitePaths.name(file.path()));
            pathsByFoldedName
                    .computeIfAbsent(FileNames.folded(SitePaths.name(file.path())), name -> new ArrayList<>())
                    .add(file.path());
            if (file.isPage() && indexRank(file) >= 0) {
                indexPages.merge(file.folder(), file, (one, other) -> indexRank(other) < indexRank(one) ? other : one);
            }
        }
    }

    public Collection<SourceFile> files() {
        return Collections.unmodifiableCollection(files.values());
    }

    public boolean hasSameFiles(SourceTree other) {
        return files.equals(other.files);
    }

    public Optional<SourceFile> find(String path) {
        return Optional.ofNullable(byPath.get(path));
    }

    /**
     * Finds a file by its name, with or without folders before it or a page's extension after it, in any letter case. Of
     * several, the one nearest to a page counts.
     */
    public Optional<SourceFile> named(String name, String from) {
        String wanted = "/" + FileNames.folded(SitePaths.withoutSlash(name)).replaceFirst("^/", "");
        return locate(SitePaths.resolve(SitePaths.folder(from), name))
                .or(() -> locate(SitePaths.resolve("", name)))
                .flatMap(this::find)
                .or(() -> Stream.of(
                                wanted, wanted + ".md", wanted + ".mdx", wanted + "/index.md", wanted + "/_index.md")
                        .flatMap(ending -> pathsByFoldedName.getOrDefault(SitePaths.name(ending), List.of()).stream()
                                .filter(path -> ("/" + FileNames.folded(path)).endsWith(ending)))
                        .min(Comparator.comparingInt((String path) ->
                                        -SitePaths.commonFolder(path, from).length())
                                .thenComparingInt(String::length))
                        .flatMap(this::find));
    }

    /** The files in a folder and below it. */
    public Collection<SourceFile> below(String folder) {
        return files.subMap(folder, folder + Character.MAX_VALUE).values();
    }

    /** The page that stands for a folder: {@code index.md}, {@code _index.md} or else {@code README.md}. */
    public Optional<SourceFile> indexPage(String folder) {
        return Optional.ofNullable(indexPages.get(folder));
    }

    /** A page's path in the built site, without an extension. */
    public String route(SourceFile page) {
        return page.rules()
                .route(page.outputPath())
                .orElseGet(() -> page.equals(indexPages.get(page.folder()))
                        ? SitePaths.inside(page.folder()) + "index"
                        : SitePaths.withoutExtension(page.outputPath()));
    }

    /** Whether a file name, with no folder before it, could be a folder's own page. */
    public static boolean isNamedLikeIndex(String name) {
        return INDEX_NAMES.contains(SitePaths.withoutExtension(name).toLowerCase(Locale.ROOT));
    }

    /**
     * The file, or the folder, that a path in a link means. Besides the file's own name it may be written as other
     * generators publish it: {@code page.html}, {@code page} or {@code page/}.
     */
    public Optional<String> locate(String path) {
        if (byPath.containsKey(path)) {
            return Optional.of(path);
        }
        String route = SitePaths.extension(path).equals("html")
                ? SitePaths.withoutExtension(path)
                : SitePaths.withoutSlash(path);
        if (SitePaths.stem(route).equals("index") && indexPages.containsKey(SitePaths.folder(route))) {
            return indexPage(SitePaths.folder(route)).map(SourceFile::path);
        }
        String folder = SitePaths.asFolder(route);
        Optional<SourceFile> page = find(route + ".md")
                .or(() -> find(route + ".markdown"))
                .or(() -> find(route + ".mdx"))
                .or(() -> find(route + ".html").filter(SourceFile::isPage));
        Optional<SourceFile> index = indexPage(folder).or(() -> find(folder + "index.html"));
        return (path.endsWith("/") ? index.or(() -> page) : page.or(() -> index))
                .map(SourceFile::path)
                .or(() -> Optional.of(folder).filter(any -> !below(folder).isEmpty()));
    }

    /** The file that a path which leads nowhere may have meant: a like name in its folder, or its name elsewhere. */
    public Optional<String> similarTo(String path) {
        String folder = SitePaths.folder(path);
        List<String> named = pathsByFoldedName.getOrDefault(FileNames.folded(SitePaths.name(path)), List.of());
        return Suggestions.likely(SitePaths.name(path), namesByFolder.getOrDefault(folder, List.of()))
                .map(name -> folder + name)
                .or(() -> named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty());
    }

    private static int indexRank(SourceFile file) {
        return file.rules()
                .route(file.path())
                .map(route -> route.equals(file.folder() + "index") ? 0 : -1)
                .orElseGet(() -> INDEX_NAMES.indexOf(SitePaths.stem(file.path()).toLowerCase(Locale.ROOT)));
    }
}
