package dev.glossator.page;

import dev.glossator.bib.Library;
import dev.glossator.config.CheckSettings;
import dev.glossator.config.Linking;
import dev.glossator.config.RedirectConfig;
import dev.glossator.config.SiteConfig;
import dev.glossator.diagnostic.Problems;
import dev.glossator.glossary.Definition;
import dev.glossator.glossary.InPlaceAnchors;
import dev.glossator.glossary.Lexicon;
import dev.glossator.glossary.PageTerms;
import dev.glossator.html.Headings;
import dev.glossator.html.PlainText;
import dev.glossator.html.Siblings;
import dev.glossator.html.UniqueIds;
import dev.glossator.link.Linker;
import dev.glossator.link.Mention;
import dev.glossator.link.TermMarkup;
import dev.glossator.link.TermMatcher;
import dev.glossator.link.TextRun;
import dev.glossator.link.TextRuns;
import dev.glossator.link.Vocabularies;
import dev.glossator.markdown.MarkdownParser;
import dev.glossator.source.FileTitles;
import dev.glossator.source.SourceFile;
import dev.glossator.url.Address;
import dev.glossator.url.SitePaths;
import dev.glossator.yaml.YamlValue;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Links one page's terms and reduces it to a {@link Page}. Safe for any number of threads. */
public final class PageBuilder {
    private final SiteConfig config;
    private final Library library;
    private final TermLinks termLinks;
    private final InPlaceAnchors inPlaceAnchors;
    private final MarkdownParser markdown;
    private final Vocabularies vocabularies;

    public PageBuilder(
            SiteConfig config, Lexicon lexicon, Library library, TermLinks termLinks, MarkdownParser markdown) {
        this.library = library;
        this.config = config;
        this.termLinks = termLinks;
        this.inPlaceAnchors = new InPlaceAnchors(lexicon.entries());
        this.markdown = markdown;
        this.vocabularies = new Vocabularies(lexicon.entries());
    }

    public Page build(PageInput input, Problems problems) {
        Element content = input.content();
        SourceFile file = input.source().file();
        Address address = addressOf(input);
        PageCitations.find(input, library, problems);
        Page.Meta meta = meta(input, problems);
        Linking linking =
                config.linking().overriddenBy(input.source().settings(problems).get("linking"));
        List<Definition> ownTerms = PageTerms.read(input.source(), markdown, library, problems);

        inPlaceAnchors.addTo(content, file);
        UniqueIds ids = new UniqueIds(content);
        List<Item> items = Items.collect(content, config.lists(), file, ids);
        List<Page.Heading> headings = headings(content);
        String titleId = meta.titleInBody() ? titleId(headings) : "";
        Set<String> explicitIds = ids(
                content,
                element -> !Headings.hasGeneratedId(element) && !element.id().matches("fn(ref)?:\\d+"));

        PageCitations.anchor(input, library, config.backlinkDepth(), titleId, ids);
        Lexicon own = new Lexicon(ownTerms, vocabularies.language(meta.lang()));
        AuthoredLinks authored = new AuthoredLinks(termLinks, own, file.path());
        authored.complete(content);
        List<TextRun> runs = TextRuns.of(content, linking.skip());
        TermMatcher matcher = vocabularies.matcher(meta.lang(), file.path(), linking, own.entries());
        List<Mention> mentions = new Linker(matcher, linking, address).decide(runs, authored::entryFor);
        Uses uses = new Uses(mentions, config.backlinkDepth(), titleId, ids);
        TermMarkup markup = new TermMarkup(address, linking);
        markup.apply(mentions, uses.anchors());

        return new Page(
                file,
                input.role(),
                input.route(),
                address,
                meta,
                BodyWriter.write(content, file),
                headings,
                titleId,
                ids(content, element -> true),
                explicitIds,
                items,
                CodeLanguages.in(content),
                uses.list(),
                markup.shownEntries(),
                ownTerms.stream()
                        .collect(Collectors.toUnmodifiableMap(
                                term -> term.entry().key(), Brief::of)),
                (int) mentions.stream()
                        .filter(mention -> mention.fate().isMarked())
                        .count(),
                SearchSections.of(runs, mentions, titleId),
                new TermDependencies(matcher.words(), authored.answers()),
                Byline.read(input, config, problems));
    }

    private Address addressOf(PageInput input) {
        return input.source()
                .outputFile()
                .filter(any -> input.role() instanceof Page.Prose)
                .map(Address::of)
                .orElseGet(() -> config.urls().address(input.route()));
    }

    private Page.Meta meta(PageInput input, Problems problems) {
        YamlValue settings = input.source().settings(problems);
        Optional<String> heading = Headings.firstText(input.content());
        String title = input.title()
                .or(() -> input.source().title(problems))
                .or(() -> heading)
                .orElseGet(() -> nameOf(input.route()));
        boolean startsWithTitle = heading.equals(Optional.of(title))
                && Siblings.visibleChildren(input.content()).stream().limit(1).anyMatch(Headings::isHeading);
        boolean hasTopHeading =
                input.content().stream().filter(Headings::isHeading).limit(1).anyMatch(first -> first.nameIs("h1"));
        boolean sharesFile = input.role() instanceof Page.TermPage
                && !input.route().endsWith(SitePaths.stem(input.source().file().path()));
        String brief = input.role() instanceof Page.TermPage term ? term.entry().brief() : "";
        return new Page.Meta(
                title,
                !(input.role() instanceof Page.TermPage) && (hasTopHeading || startsWithTitle),
                settings.get("description")
                        .text()
                        .filter(text -> !sharesFile)
                        .map(String::strip)
                        .orElse(brief),
                settings.get("lang").language().or(input.role()::lang).orElse(config.lang()),
                settings.get("weight").number(),
                sharesFile ? List.of() : aliases(input, settings),
                input.role() instanceof Page.TermPage ? Filing.NONE : Filing.read(input.source(), config, problems),
                CheckSettings.read(settings.get("checks")));
    }

    /** A glossary's pages keep their own addresses, so a file that a header asks for leads there. */
    private static List<RedirectConfig> aliases(PageInput input, YamlValue settings) {
        boolean isProse = input.role() instanceof Page.Prose;
        Optional<RedirectConfig> asked = input.source()
                .outputFile()
                .filter(file -> !isProse)
                .map(file -> new RedirectConfig(input.source().file().location(), file, ""));
        return Stream.concat(RedirectConfig.readAliases(settings.get("aliases"), !isProse).stream(), asked.stream())
                .toList();
    }

    /** Empty for the home page, which takes the site's title. */
    private static String nameOf(String route) {
        return FileTitles.of(SitePaths.name(SitePaths.name(route).equals("index") ? SitePaths.folder(route) : route));
    }

    /** Where several level-1 headings divide a page, each is a section like any other. */
    private static String titleId(List<Page.Heading> headings) {
        boolean isAlone = headings.stream()
                .skip(1)
                .noneMatch(heading -> heading.level() <= headings.get(0).level());
        return isAlone && !headings.isEmpty() ? headings.get(0).id() : "";
    }

    private static List<Page.Heading> headings(Element content) {
        return content.stream()
                .filter(Headings::isHeading)
                .map(heading -> new Page.Heading(Headings.level(heading), heading.id(), PlainText.of(heading)))
                .filter(heading -> !heading.title().isEmpty())
                .toList();
    }

    private static Set<String> ids(Element content, Predicate<Element> wanted) {
        return content.stream()
                .filter(element -> UniqueIds.idOf(element).isPresent() && wanted.test(element))
                .flatMap(element -> Stream.of(element.id(), element.nameIs("a") ? element.attr("name") : ""))
                .filter(id -> !id.isEmpty())
                .collect(Collectors.toUnmodifiableSet());
    }
}
