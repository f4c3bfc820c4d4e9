package dev.glossator.input.files;

import static java.util.Objects.requireNonNull;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.files.FolderWalk;
import dev.glossator.base.url.SitePaths;
import dev.glossator.input.settings.Folders;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Walks a folder for the files that belong to the site. */
public final class SourceScanner {
    private static final String LOOPS = "leads back to a folder above it";

    private final SourceSettings settings;
    private final Folders folders;
    private final Exclusions exclusions;

    private final Problems problems;
    private final List<SourceFile> found = new ArrayList<>();
    private final Path start;
    private final boolean isAssets;

    private SourceScanner(SourceSettings settings, Path start, Problems problems) {
        this.settings = settings;
        this.folders = settings.folders();
        this.isAssets = settings.assets().equals(Optional.of(start));
        this.exclusions = new Exclusions(settings, isAssets, problems);

        this.start = start;
        this.problems = problems;
    }

    /** The files at or below a path, which is taken even if it would itself be left out. */
    public static List<SourceFile> scan(SourceSettings settings, Path start, Problems problems) {
        SourceScanner scanner = new SourceScanner(settings, start, problems);
        try {
            FolderWalk.from(start, scanner::visit, scanner::failed, FileVisitOption.FOLLOW_LINKS);
        } catch (IOException e) {
            scanner.failed(start, e);
        }
        return scanner.found;
    }

    private boolean visit(Path path, BasicFileAttributes attributes) throws IOException {
        if (attributes.isRegularFile() && belongs(path, false)) {
            add(path);
        } else if (attributes.isSymbolicLink() && !exclusions.excludes(path, false)) {
            skip(path, "leads nowhere");
        }
        return attributes.isDirectory() && belongs(path, true);
    }

    private void failed(Path file, IOException failure) {
        if (exclusions.excludes(file, Files.isDirectory(file))) {
            return;
        }
        if (failure instanceof FileSystemLoopException) {
            skip(file, LOOPS);
        } else {
            problems.cannotRead(
                    folders.locate(file), "this", failure, "make it readable, or list it under \"exclude\"");
        }
    }

    private void add(Path file) {
        String path = SitePaths.between(isAssets ? start : folders.content(), file);
        ContentRules rules = isAssets ? ContentRules.USUAL : settings.rules();
        FileKind kind = isAssets ? FileKind.ASSET : rules.kindOf(path);
        found.add(new SourceFile(
                path, file, folders.locate(file), settings.encodingOf(file), settings.lang(), kind, rules, false));
    }

    private boolean belongs(Path path, boolean isFolder) throws IOException {
        if (path.equals(start)) {
            return true;
        }
        if (exclusions.excludes(path, isFolder)) {
            return false;
        }
        Optional<String> fault = Files.isSymbolicLink(path) ? faultOfLink(path) : Optional.empty();
        fault.ifPresent(found -> skip(path, found));
        return fault.isEmpty();
    }

    private Optional<String> faultOfLink(Path link) throws IOException {
        Path target = link.toRealPath();
        if (!isInsideSite(target)) {
            return Optional.of("leads out of the site");
        }
        // The walk notices only a loop to a folder that it came through, and it may have started further down.
        if (requireNonNull(link.getParent()).toRealPath().startsWith(target)) {
            return Optional.of(LOOPS);
        }
        for (Path step = target; step != null && isInsideSite(step); step = step.getParent()) {
            if (step.endsWith(".git") || Folders.holdsBuiltSite(step)) {
                return Optional.of("leads into " + (step.endsWith(".git") ? "git's own files" : "a built site"));
            }
        }
        return Optional.empty();
    }

    private boolean isInsideSite(Path real) throws IOException {
        return real.startsWith(folders.site().toRealPath())
                || real.startsWith(folders.content().toRealPath());
    }

    private void skip(Path link, String fault) {
        problems.report(
                folders.locate(link),
                Code.SKIPPED_FILE,
                "this symbolic link " + fault + ", so it was left out",
                "replace it with a copy, or list it under \"exclude\"");
    }
}
