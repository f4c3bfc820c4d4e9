package dev.glossator.index;

import dev.glossator.bib.Library;
import dev.glossator.config.SiteConfig;
import dev.glossator.glossary.Glossary;
import dev.glossator.glossary.GlossaryText;
import dev.glossator.glossary.Lexicon;
import dev.glossator.page.Brief;
import dev.glossator.page.Page;
import dev.glossator.page.TermLinks;
import dev.glossator.source.PathReadings;
import dev.glossator.source.SourceTree;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * All that the earlier stages know of a site.
 *
 * @param briefs by entry key
 * @param pages in an order that depends on the sources alone
 */
public record SiteFacts(
        SiteConfig config,
        SourceTree tree,
        PathReadings readings,
        Lexicon lexicon,
        TermLinks termLinks,
        List<GlossaryText> glossaries,
        Map<String, Brief> briefs,
        Library library,
        List<Page> pages,
        Optional<Summary> summary) {

    public GlossaryText textOf(Glossary glossary) {
        return glossaries.stream()
                .filter(text -> text.glossary().equals(glossary))
                .findFirst()
                .orElseThrow();
    }
}
