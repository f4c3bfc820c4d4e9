package dev.glossator.page;

import dev.glossator.bib.Library;
import dev.glossator.config.Linking;
import dev.glossator.config.SiteConfig;
import dev.glossator.diagnostic.Problems;
import dev.glossator.glossary.Definition;
import dev.glossator.glossary.InPlaceAnchors;
import dev.glossator.glossary.Lexicon;
import dev.glossator.glossary.PageTerms;
import dev.glossator.html.UniqueIds;
import dev.glossator.link.NearMisses;
import dev.glossator.link.TermMatcher;
import dev.glossator.link.Vocabularies;
import dev.glossator.markdown.MarkdownParser;
import dev.glossator.source.SourceFile;
import dev.glossator.url.Address;
import dev.glossator.yaml.YamlValue;
import java.util.List;
import java.util.Locale;

/** Gets a page ready for the linker. Every command that decides on links comes through here, so all decide alike. */
public final class PageLinker {
    private final SiteConfig config;
    private final Library library;
    private final TermLinks termLinks;
    private final MarkdownParser markdown;
    private final InPlaceAnchors inPlaceAnchors;
    private final Vocabularies vocabularies;

    /** A page whose citations, figures and tables are in the shape that a build gives them. */
    public record Arranged(Linkable page, UniqueIds ids, List<Item> items) {}

    public PageLinker(
            SiteConfig config, Lexicon lexicon, Library library, TermLinks termLinks, MarkdownParser markdown) {
        this.config = config;
        this.library = library;
        this.termLinks = termLinks;
        this.markdown = markdown;
        this.inPlaceAnchors = new InPlaceAnchors(lexicon.entries());
        this.vocabularies = new Vocabularies(lexicon.entries());
    }

    public Arranged arrange(PageInput input, Problems problems) {
        Linkable page = prepare(input, problems);
        PageCitations.find(input, library, problems);
        inPlaceAnchors.addTo(input.content(), page.file());
        UniqueIds ids = new UniqueIds(input.content());
        return new Arranged(page, ids, Items.collect(input.content(), config.lists(), page.file(), ids));
    }

    /** Leaves the tree as it was written. */
    public Linkable prepare(PageInput input, Problems problems) {
        SourceFile file = input.source().file();
        YamlValue settings = input.source().settings(problems);
        Address address = input.source()
                .outputFile()
                .filter(any -> input.role() instanceof Page.Prose)
                .map(Address::of)
                .orElseGet(() -> config.urls().address(input.route()));
        Locale lang = settings.get("lang").language().or(input.role()::lang).orElse(config.lang());
        Linking linking = config.linking().overriddenBy(settings.get("linking"));
        List<Definition> ownTerms = PageTerms.read(input.source(), markdown, library, problems);
        Lexicon own = new Lexicon(ownTerms, vocabularies.language(lang));
        TermMatcher matcher = vocabularies.matcher(lang, file.path(), linking, own.entries());
        return new Linkable(
                input, address, lang, linking, ownTerms, matcher, new AuthoredLinks(termLinks, own, file.path()));
    }

    public NearMisses nearMisses(Linkable page) {
        return vocabularies.nearMisses(
                page.matcher(),
                page.lang(),
                page.linking(),
                page.ownTerms().stream().map(Definition::entry).toList());
    }
}
