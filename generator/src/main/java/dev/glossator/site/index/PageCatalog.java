package dev.glossator.site.index;

import dev.glossator.base.url.SitePaths;
import dev.glossator.site.page.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The pages that were built from sources, and the ways to look one up. */
public final class PageCatalog {
    private final List<Page> pages;
    private final Keys keys;

    /** Leads to indexes into the pages, and so outlasts an edit that changes no page's {@link #inputsOf keys}. */
    static final class Keys {
        private final Map<String, Integer> bySource = new HashMap<>();
        private final Map<String, Integer> byRoute = new HashMap<>();
        private final Map<String, Integer> byOriginalPath = new HashMap<>();
        private final Map<String, Integer> byOwnFile = new HashMap<>();
        private final Map<String, Integer> byMovedId = new HashMap<>();
        private final Map<String, List<Integer>> byExplicitId = new HashMap<>();

        Keys(List<Page> pages) {
            for (int i = 0; i < pages.size(); i++) {
                add(pages.get(i), i);
            }
        }

        static List<?> inputsOf(Page page) {
            return List.of(
                    page.source().path(),
                    page.route(),
                    page.originalPaths(),
                    page.address(),
                    page.explicitIds(),
                    page.role() instanceof Page.TermPage ? Optional.of(page.ids()) : Optional.empty());
        }

        private void add(Page page, Integer index) {
            byRoute.put(page.route(), index);
            page.originalPaths().forEach(path -> byOriginalPath.putIfAbsent(SitePaths.route(path), index));
            if (!page.address().file().endsWith(".html")) {
                byOwnFile.put(page.address().file(), index);
            }
            page.explicitIds()
                    .forEach(id -> byExplicitId
                            .computeIfAbsent(id, any -> new ArrayList<>())
                            .add(index));
            if (page.role() instanceof Page.TermPage) {
                bySource.putIfAbsent(page.source().path(), index);
                page.ids().forEach(id -> byMovedId.putIfAbsent(page.source().path() + "#" + id, index));
            } else {
                bySource.put(page.source().path(), index);
            }
        }
    }

    PageCatalog(List<Page> pages, Keys keys) {
        this.pages = pages;
        this.keys = keys;
    }

    /** A glossary file stands for its A–Z index. */
    Optional<Page> pageOfSource(String sourcePath) {
        return find(keys.bySource, sourcePath);
    }

    public Optional<Page> pageAtRoute(String route) {
        return find(keys.byRoute, route)
                .or(() -> find(keys.byRoute, SitePaths.asFolder(route) + "index"))
                .or(() -> find(keys.byOwnFile, route))
                .or(() -> find(keys.byOriginalPath, route));
    }

    /** Whether another tool knows a page by this path, which then does not mean a folder. */
    boolean isOriginalPath(String path) {
        return keys.byOriginalPath.containsKey(path);
    }

    /** The term page that an id in a glossary file has moved to. */
    Optional<Page> pageOfMovedId(String sourcePath, String id) {
        return find(keys.byMovedId, sourcePath + "#" + id);
    }

    List<Page> pagesWithExplicitId(String id) {
        return keys.byExplicitId.getOrDefault(id, List.of()).stream()
                .map(pages::get)
                .toList();
    }

    Set<String> sourcePaths() {
        return keys.bySource.keySet();
    }

    private Optional<Page> find(Map<String, Integer> indexes, String key) {
        Integer index = indexes.get(key);
        return index == null ? Optional.empty() : Optional.of(pages.get(index));
    }
}
