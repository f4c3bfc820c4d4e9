package dev.glossator.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page's worth of a term's backlinks: {@code term.uses}, and the template variable {@code uses}.
 *
 * @param mentions in the whole site
 * @param pageCount the pages of the whole site that mention it
 * @param portion counted from 1
 */
public record UsesView(
        Link term,
        int mentions,
        int pageCount,
        List<InPage> pages,
        int portion,
        int portions,
        @Nullable String previous,
        @Nullable String next) {

    public record InPage(String title, String url, List<InSection> sections) {}

    /** @param title empty for the top of the page */
    public record InSection(String title, String url, int mentions, String before, String mention, String after) {}
}
