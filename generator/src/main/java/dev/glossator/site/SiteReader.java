package dev.glossator.site;

import dev.glossator.config.SiteConfig;
import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.Problems;
import dev.glossator.glossary.Definition;
import dev.glossator.glossary.Glossary;
import dev.glossator.glossary.GlossaryFinder;
import dev.glossator.glossary.GlossaryReader;
import dev.glossator.glossary.GlossaryText;
import dev.glossator.glossary.Lexicon;
import dev.glossator.html.Headings;
import dev.glossator.index.SiteFacts;
import dev.glossator.index.Summary;
import dev.glossator.language.Language;
import dev.glossator.language.Messages;
import dev.glossator.link.ContestedPhrases;
import dev.glossator.markdown.MarkdownParser;
import dev.glossator.page.Brief;
import dev.glossator.page.Page;
import dev.glossator.page.PageBuilder;
import dev.glossator.page.PageInput;
import dev.glossator.page.TermLinks;
import dev.glossator.source.PageSource;
import dev.glossator.source.PathReadings;
import dev.glossator.source.SourceFile;
import dev.glossator.source.SourceScanner;
import dev.glossator.source.SourceTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs the stages that read a site, up to its pages' facts. */
final class SiteReader {
    private final SiteConfig config;
    private final Messages messages;
    private final Problems problems;
    private final MarkdownParser markdown = MarkdownParser.withExtensions();
    private final SourceTree tree;

    SiteReader(SiteConfig config, Messages messages, Problems problems) {
        this.config = config;
        this.messages = messages;
        this.problems = problems;
        this.tree = new SourceTree(
                Stream.concat(Stream.of(config.folders().content()), GlossaryFinder.outsideContent(config).stream())
                        .flatMap(start -> SourceScanner.scan(config, start, problems).stream())
                        .toList());
    }

    SiteFacts read() {
        GlossaryReader reader = new GlossaryReader(config, tree, markdown, problems);
        List<GlossaryText> glossaries = new GlossaryFinder(config, tree, problems)
                .find().stream().flatMap(source -> reader.read(source).stream()).toList();
        List<Definition> definitions =
                glossaries.stream().flatMap(text -> text.definitions().stream()).toList();
        Language language = new Language(config.lang());
        Lexicon lexicon = new Lexicon(definitions, language);
        ContestedPhrases.report(lexicon.entries(), language, config.linking(), problems);

        PathReadings readings = new PathReadings(config, tree);
        TermLinks termLinks = new TermLinks(lexicon, readings, config.urls());
        PageBuilder builder = new PageBuilder(config, lexicon, termLinks, markdown);
        Optional<Summary> summary = config.nav().isEmpty() ? readSummary() : Optional.empty();
        List<Page> pages = inputs(glossaries, summary).parallelStream()
                .flatMap(input -> input.get().stream())
                .map(input -> builder.build(input, problems))
                .toList();
        if (pages.isEmpty() && !problems.hasErrors()) {
            problems.report(
                    config.folders().locate(config.folders().content()),
                    Code.NO_PAGES,
                    "there is no Markdown page to publish here",
                    "add an index.md, or start a site with \"glossator init\"");
        }
        Map<String, Brief> briefs = new HashMap<>();
        definitions.forEach(definition -> briefs.put(definition.entry().key(), Brief.of(definition)));
        return new SiteFacts(config, tree, readings, lexicon, termLinks, glossaries, briefs, pages, summary);
    }

    private Optional<Summary> readSummary() {
        return Summary.find(tree)
                .flatMap(file -> PageSource.read(file, problems))
                .flatMap(
                        source -> markdown.parse(source, problems).map(content -> Summary.read(source.file(), content)))
                .filter(Summary::listsPages);
    }

    /** Suppliers, so that only as many trees as there are threads exist at a time. */
    private List<Supplier<Optional<PageInput>>> inputs(List<GlossaryText> glossaries, Optional<Summary> summary) {
        List<Supplier<Optional<PageInput>>> inputs = new ArrayList<>();
        Set<SourceFile> taken =
                new HashSet<>(summary.map(Summary::file).stream().toList());
        for (GlossaryText text : glossaries) {
            if (text.glossary().kind() == Glossary.Kind.PAGES) {
                text.introduction()
                        .ifPresent(
                                introduction -> taken.add(introduction.source().file()));
                inputs.add(() -> Optional.of(PageInput.ofGlossary(text, messages.text("glossary.title"))));
                for (Definition definition : text.definitions()) {
                    taken.add(definition.source().file());
                    inputs.add(() -> Optional.of(PageInput.ofTerm(definition)));
                }
            }
        }
        tree.files().stream()
                .filter(file -> file.isMarkdown() && !taken.contains(file))
                .forEach(file -> inputs.add(() -> prose(file)));
        return inputs;
    }

    private Optional<PageInput> prose(SourceFile file) {
        return PageSource.read(file, problems)
                .filter(source -> config.drafts() || !source.isDraft(problems))
                .flatMap(source -> markdown.parse(source, problems).map(content -> {
                    String route = tree.route(file);
                    boolean isUntitledHome = route.equals("index")
                            && source.title(problems)
                                    .or(() -> Headings.firstText(content))
                                    .isEmpty();
                    Optional<String> title = isUntitledHome
                            ? config.title().or(() -> Optional.of(messages.text("site.untitled")))
                            : Optional.empty();
                    return new PageInput(source, new Page.Prose(), route, title, content);
                }));
    }
}
