package dev.glossator.config;

import dev.glossator.diagnostic.Location;
import dev.glossator.url.SitePaths;
import java.nio.file.Path;

/**
 * Where a site lies on disk. All paths are absolute.
 *
 * @param site the folder that the command was given; diagnostics name files from here
 * @param config the folder that paths in the configuration start from
 * @param configuredOutput where the site goes unless {@code -o} says otherwise; never content, even then
 */
public record Folders(Path site, Path config, Path content, Path output, Path configuredOutput) {
    /** Whether the content may be a whole repository, whose other files must not be published unasked. */
    public boolean contentIsWholeSite() {
        return site.startsWith(content);
    }

    public Location locate(Path file) {
        return Location.of(file.equals(site) ? "." : SitePaths.between(site, file));
    }

    /** A path from the configuration as a path from the content folder. */
    public String toContentPath(String configured) {
        return SitePaths.resolve(SitePaths.asFolder(SitePaths.between(content, config)), configured);
    }
}
