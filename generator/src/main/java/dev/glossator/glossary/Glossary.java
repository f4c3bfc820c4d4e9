package dev.glossator.glossary;

import dev.glossator.config.GlossaryConfig;
import dev.glossator.config.Hint;
import dev.glossator.url.SitePaths;

/**
 * A set of entries that were written together.
 *
 * @param path where its index and term pages go; for the terms that a page defines for itself, that page's route
 * @param folder the content folder whose pages it is nearest to
 */
public record Glossary(String path, String title, String folder, GlossaryConfig.Scope scope, Hint hint, Kind kind) {
    /** Where a glossary's entries can be read. */
    public enum Kind {
        /** Each entry has a page. */
        PAGES,
        /** Entries are headings of an ordinary page. */
        IN_PLACE,
        /** Entries belong to one page, and show only there. */
        PAGE_LOCAL
    }

    public boolean serves(String pagePath) {
        return scope == GlossaryConfig.Scope.SITE || pagePath.startsWith(folder);
    }

    /** Higher for a glossary that shares more folders with a page, and then for one that lies above it. */
    public int nearness(String pagePath) {
        if (kind == Kind.PAGE_LOCAL) {
            return Integer.MAX_VALUE;
        }
        String shared = SitePaths.commonFolder(folder, pagePath);
        return 2 * SitePaths.depth(shared) + (shared.equals(folder) ? 1 : 0);
    }
}
