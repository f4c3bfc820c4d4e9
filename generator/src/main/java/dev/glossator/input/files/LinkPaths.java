package dev.glossator.input.files;

import dev.glossator.base.url.PercentCoding;
import dev.glossator.base.url.SitePaths;
import dev.glossator.input.settings.Folders;
import dev.glossator.input.settings.SiteSettings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The paths from the content folder that a path in a link may mean, since each tool reads links in its own way. */
public final class LinkPaths {
    private final SourceTree tree;
    private final List<String> rootPrefixes = new ArrayList<>();

    /** On a site that lists its languages, a file's path is not always where it lies. */
    private final Map<String, String> pathsByLocation = new HashMap<>();

    public LinkPaths(Folders folders, SiteSettings site, SourceTree tree) {
        this.tree = tree;
        // GitHub starts at the repository's root, a multilingual site above the language, and a browser at the host.
        rootPrefixes.add(SitePaths.asFolder(SitePaths.between(folders.site(), folders.content())));
        rootPrefixes.add(site.lang().toLanguageTag().toLowerCase(Locale.ROOT) + "/");
        rootPrefixes.add(PercentCoding.decode(site.prefix().substring(1)));
        if (site.language().isPresent()) {
            site.rootUrl()
                    .ifPresent(url -> rootPrefixes.add(PercentCoding.decode(url.replaceFirst("^https?://[^/]+/", ""))));
            tree.files().forEach(file -> pathsByLocation.put(file.location().file(), file.path()));
        }
    }

    /** The plain reading first. */
    public List<String> of(String written, String sourcePath) {
        if (written.isEmpty()) {
            return List.of(sourcePath);
        }
        List<String> readings = new ArrayList<>();
        String plain = plainReading(written, sourcePath);
        readings.add(plain);
        if (!pathsByLocation.isEmpty()) {
            readings.addAll(amongLanguages(written, plain, sourcePath));
        }
        for (String prefix : rootPrefixes) {
            String start = written.startsWith("/") ? prefix : "../".repeat(SitePaths.depth(prefix)) + prefix;
            if (!prefix.isEmpty() && plain.startsWith(start)) {
                readings.add(plain.substring(start.length()));
            }
        }
        if (!written.startsWith("/") && !written.endsWith(".md")) {
            // Hugo and MkDocs publish a/b.md as a/b/, and their authors write links from there.
            readings.add(SitePaths.resolve(SitePaths.withoutExtension(sourcePath) + "/", written));
        }
        // Authors also write links from where their tool publishes a page, which may be a folder further down.
        tree.find(sourcePath)
                .flatMap(page -> page.rules().route(page.outputPath()))
                .map(route -> SitePaths.resolve(SitePaths.folder(route), written))
                .filter(published -> !published.equals(plain))
                .ifPresent(readings::add);
        // Where each language has a folder, a link from the root starts in the page's own.
        if (written.startsWith("/") && sourcePath.matches("[a-z]{2}(?:-[A-Za-z]+)?/.*")) {
            readings.add(sourcePath.substring(0, sourcePath.indexOf('/') + 1) + plain);
        }
        return readings;
    }

    /** A link may lead to where a file lies on disk, or from the root to a file beside the languages' folders. */
    private List<String> amongLanguages(String written, String plain, String sourcePath) {
        return (written.startsWith("/")
                        ? tree.find("../" + plain).map(SourceFile::path)
                        : tree.find(sourcePath)
                                .map(page -> pathsByLocation.get(SitePaths.resolve(
                                        SitePaths.folder(page.location().file()), written))))
                .stream().toList();
    }

    public Optional<SourceFile> named(String name, String sourcePath) {
        return tree.named(name, sourcePath);
    }

    /** The file or folder that a link leads to. */
    public Optional<String> locate(String written, String sourcePath) {
        // Most links mean what they plainly say, and the other readings take far longer to list.
        Optional<String> plain = tree.locate(plainReading(written, sourcePath));
        return plain.isPresent()
                ? plain
                : of(written, sourcePath).stream()
                        .flatMap(path -> tree.locate(path).stream())
                        .findFirst();
    }

    private static String plainReading(String written, String sourcePath) {
        return written.isEmpty() ? sourcePath : SitePaths.resolve(SitePaths.folder(sourcePath), written);
    }
}
