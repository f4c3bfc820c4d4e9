package dev.glossator.source;

import dev.glossator.diagnostic.Location;
import dev.glossator.diagnostic.Problems;
import dev.glossator.text.TextFiles;
import dev.glossator.url.SitePaths;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/**
 * A file of the site.
 *
 * @param path from the content folder; starts with {@code ../} for a glossary kept outside it
 * @param encoding what it is in, unless it is plainly Unicode
 */
public record SourceFile(String path, Path file, Location location, Optional<Charset> encoding) {
    private static final Set<String> MARKDOWN = Set.of("md", "markdown", "mdown", "mkd");

    public SourceFile(String path, Path file, Location location) {
        this(path, file, location, Optional.empty());
    }

    public Optional<String> text(Problems problems) {
        return TextFiles.read(file, encoding, location, problems);
    }

    public boolean isMarkdown() {
        return MARKDOWN.contains(SitePaths.extension(path));
    }

    /** Where it is copied to, if it is no page. */
    public String outputPath() {
        return SitePaths.inside(path);
    }

    public String folder() {
        return SitePaths.folder(path);
    }
}
