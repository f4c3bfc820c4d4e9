package dev.glossator.view;

import java.util.List;

/** The parts of a body that the theme draws. Each method takes the page's {@link PageView#root()}, and gives HTML. */
public interface Fragments {
    String tableOfContents(List<OutlineItem> outline, String root);

    String glossaryIndex(GlossaryView glossary, String root);

    String bibliography(ReferencesView references, String root);
}
