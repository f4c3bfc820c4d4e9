package dev.glossator.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The template variable {@code page}.
 *
 * @param kind the name of the template, and of the variable that holds the kind's details
 * @param showTitle false if the body has a heading that serves as the title
 * @param path the page's URL from the site's root
 * @param root the way back to the site's root: empty, or some {@code ../}
 * @param source the page's file from the site's folder; null for a generated page
 * @param body HTML
 * @param definitions of the terms that the body marks
 */
public record PageView(
        String kind,
        String title,
        boolean showTitle,
        String description,
        String lang,
        boolean rtl,
        String path,
        String root,
        @Nullable String source,
        String body,
        List<OutlineItem> outline,
        List<DefinitionView> definitions,
        LinkedFrom linkedFrom) {

    /** @param more how many further pages link here */
    public record LinkedFrom(List<Link> pages, int more) {}
}
