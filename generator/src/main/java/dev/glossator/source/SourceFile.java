package dev.glossator.source;

import dev.glossator.diagnostic.Location;
import dev.glossator.url.SitePaths;
import java.nio.file.Path;
import java.util.Set;

/**
 * A file of the site.
 *
 * @param path from the content folder; starts with {@code ../} for a glossary kept outside it
 */
public record SourceFile(String path, Path file, Location location) {
    private static final Set<String> MARKDOWN = Set.of("md", "markdown", "mdown", "mkd");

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
