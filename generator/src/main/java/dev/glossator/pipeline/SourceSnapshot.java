package dev.glossator.pipeline;

import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.diagnostic.WithProblems;
import dev.glossator.base.url.SitePaths;
import dev.glossator.input.files.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A site's files as they were at one moment, to tell later which have changed. */
final class SourceSnapshot {
    private final SiteConfig config;
    private final WithProblems<SiteSources> tree;
    private final Map<String, Stamp> stamps;

    /** The file's identity too, since an atomic save may bring a file of the same size and time. */
    private record Stamp(
            @Nullable FileTime modified,
            long size,
            @Nullable Object identity) {
        static final Stamp GONE = new Stamp(null, -1, null);

        static Stamp of(SourceFile source) {
            try {
                BasicFileAttributes file = Files.readAttributes(source.file(), BasicFileAttributes.class);
                return new Stamp(file.lastModifiedTime(), file.size(), file.fileKey());
            } catch (IOException gone) {
                return GONE;
            }
        }
    }

    private SourceSnapshot(SiteConfig config, WithProblems<SiteSources> tree, Map<String, Stamp> stamps) {
        this.config = config;
        this.tree = tree;
        this.stamps = stamps;
    }

    private SourceSnapshot(SiteConfig config, WithProblems<SiteSources> tree) {
        this(
                config,
                tree,
                List.copyOf(tree.value().found().files()).parallelStream()
                        .collect(Collectors.toConcurrentMap(SourceFile::path, Stamp::of)));
    }

    static SourceSnapshot scan(SiteConfig config) {
        return new SourceSnapshot(config, WithProblems.run(problems -> SiteSources.scan(config, problems)));
    }

    SiteSources sources() {
        return tree.value();
    }

    SiteSources sources(Problems problems) {
        return tree.reportTo(problems);
    }

    /** The files as they are now. The folders are walked again only if files may have come or gone, and an edit leaves the other files to {@link #outdated}. */
    SourceSnapshot refreshed(SiteConfig current, Set<Path> touched) {
        if (!current.equals(config) || touched.stream().anyMatch(this::mayChangeTree)) {
            return scan(current);
        }
        List<SourceFile> edited = touched.stream()
                .flatMap(file -> tree.value().found().find(sourcePath(file)).stream())
                .toList();
        if (!edited.isEmpty()) {
            Map<String, Stamp> updated = new HashMap<>(stamps);
            edited.forEach(file -> updated.put(file.path(), Stamp.of(file)));
            return new SourceSnapshot(config, tree, updated);
        }
        SourceSnapshot same = new SourceSnapshot(config, tree);
        // Behind a symbolic link, a file goes without an event under the name that the site knows.
        return same.stamps.containsValue(Stamp.GONE) ? scan(current) : same;
    }

    /** Gives the files that are no longer as they were. It takes one core, and leaves the others to the page in view. */
    Set<Path> outdated() {
        return tree.value().found().files().stream()
                .filter(file -> !Stamp.of(file).equals(stamps.get(file.path())))
                .map(SourceFile::file)
                .collect(Collectors.toSet());
    }

    /** The source paths of files that are new, gone or different. Stamps find what a watcher misses, and the reverse. */
    Set<String> changedSince(SourceSnapshot earlier, Set<Path> touched) {
        Set<String> changed = new HashSet<>();
        stamps.forEach((path, stamp) -> {
            if (!stamp.equals(earlier.stamps.get(path))) {
                changed.add(path);
            }
        });
        earlier.stamps.keySet().stream()
                .filter(path -> !stamps.containsKey(path))
                .forEach(changed::add);
        touched.stream().map(this::sourcePath).filter(stamps::containsKey).forEach(changed::add);
        return changed;
    }

    /** Gives false for an edit, and for an editor's scratch file that has come and gone. */
    private boolean mayChangeTree(Path touched) {
        String path = sourcePath(touched);
        if (stamps.containsKey(path)) {
            // An asset and a file of the content may share a path.
            return !Files.isRegularFile(touched, LinkOption.NOFOLLOW_LINKS)
                    || tree.value()
                            .found()
                            .find(path)
                            .filter(known -> known.file().equals(touched))
                            .isEmpty();
        }
        return Files.exists(touched, LinkOption.NOFOLLOW_LINKS)
                || touched.endsWith(".gitignore")
                || config.sources().rules().isIgnoreFile(touched)
                || !tree.problems().isEmpty()
                || !tree.value().found().below(SitePaths.asFolder(path)).isEmpty();
    }

    private String sourcePath(Path file) {
        return SitePaths.between(
                config.sources()
                        .assets()
                        .filter(file::startsWith)
                        .orElse(config.folders().content()),
                file);
    }
}
