package dev.glossator.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An entry in short, as a popup or a card shows it.
 *
 * @param id of the element that shows it
 * @param url null for a term that the page defines for itself
 * @param glossary its glossary's title; empty for such a term
 * @param brief HTML
 * @param names those other than the title
 */
public record DefinitionView(
        String id,
        String title,
        @Nullable String url,
        String glossary,
        String brief,
        @Nullable Image image,
        List<Chip> names,
        List<String> tags) {

    /** @param kind title, abbreviation, synonym, alias or variation */
    public record Chip(String text, String kind) {}
}
