package dev.glossator.pipeline;

import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.diagnostic.Progress;
import dev.glossator.base.text.Output;
import dev.glossator.render.search.SearchExport;
import dev.glossator.render.theme.Theme;
import dev.glossator.render.view.Views;
import dev.glossator.search.AnalysedPages;
import dev.glossator.search.SearchIndex;
import dev.glossator.site.index.SiteIndex;
import java.util.Optional;

/** A site in one language, that has been read and indexed and not yet written. */
public record SiteModel(SiteConfig config, SiteIndex index, Theme theme) {
    /** Reports all that is wrong with the site; the model is whole only if none of that is an error. */
    public static SiteModel read(SiteConfig config, Problems problems) {
        return Editions.read(config, new Progress(), problems).original();
    }

    /** Reads a whole site, and gives it in the language that a command names. */
    public static Optional<SiteModel> read(SiteConfig config, Optional<String> lang, Problems problems) {
        return config.in(lang, problems)
                .map(wanted -> Editions.read(config, new Progress(), problems).in(wanted));
    }

    public Views views() {
        return new Views(index, theme, config.theme(), config.search());
    }

    /** Writes the files that browsers search with, unless search is turned off. */
    public void exportSearch(Output output) {
        if (config.search()) {
            try (AnalysedPages pages = SearchContent.of(index)) {
                SearchExport.write(pages, output.below(config.site().folder()));
            }
        }
    }

    public SearchIndex searchIndex() {
        return new SearchIndex(SearchContent.of(index));
    }
}
