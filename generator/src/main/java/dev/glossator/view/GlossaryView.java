package dev.glossator.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An A–Z index: the template variable {@code glossary}. */
public record GlossaryView(int size, List<LetterLink> bar, List<Letter> letters) {
    public record Letter(String label, String id, List<Card> cards) {}

    /** Either an entry, or another name with the entry to see. */
    public record Card(
            String title,
            @Nullable DefinitionView entry,
            @Nullable Link see) {}
}
