package dev.glossator.site.index;

import dev.glossator.site.page.Page;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a step takes from each page, as the input of a {@link CachedStep}. Two states of a site share the pages that were
 * not read again, so comparing them looks only into the edited ones.
 */
final class PageAspect {
    private final List<Page> pages;
    private final Function<Page, ?> part;

    /** @param part must be the same for all the aspects that are compared */
    PageAspect(List<Page> pages, Function<Page, ?> part) {
        this.pages = pages;
        this.part = part;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A page that was not read again is the same object.
    public boolean equals(@Nullable Object object) {
        if (!(object instanceof PageAspect other) || other.pages.size() != pages.size()) {
            return false;
        }
        for (int i = 0; i < pages.size(); i++) {
            if (pages.get(i) != other.pages.get(i)
                    && !part.apply(pages.get(i)).equals(part.apply(other.pages.get(i)))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        return pages.size();
    }
}
