package dev.glossator.view;

import java.util.List;

/** The parts of a body that the theme draws. Each method gives HTML. */
public interface Fragments {
    String tableOfContents(List<OutlineItem> outline);

    String glossaryIndex(GlossaryView glossary);
}
