package dev.glossator.pipeline;

import static java.util.stream.Collectors.toSet;

import dev.glossator.base.Parallel;
import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.diagnostic.Progress;
import dev.glossator.base.diagnostic.Severities;
import dev.glossator.base.diagnostic.Severity;
import dev.glossator.base.diagnostic.WithProblems;
import dev.glossator.base.language.Messages;
import dev.glossator.glossary.EntryCatalog;
import dev.glossator.glossary.senses.Senses;
import dev.glossator.input.files.PageSource;
import dev.glossator.input.files.SourceTree;
import dev.glossator.input.markdown.MarkdownParser;
import dev.glossator.site.checks.PageChecks;
import dev.glossator.site.index.BookSummary;
import dev.glossator.site.index.Feature;
import dev.glossator.site.index.SiteFacts;
import dev.glossator.site.page.LinkablePage;
import dev.glossator.site.page.Page;
import dev.glossator.site.page.PageBuilder;
import dev.glossator.site.page.PagePreparer;
import dev.glossator.site.page.TermLinks;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the stages that read a site, up to its pages' facts. It remembers their results, so that reading again redoes
 * only what a change can affect. It serves one configuration, and one thread at a time.
 */
final class SiteReader {
    private final SiteConfig config;
    private final Messages messages;
    private final MarkdownParser markdown;
    private final SiteSurvey survey;
    private BuiltPages pages = BuiltPages.NONE;
    private @Nullable WithProblems<List<Feature>> features;
    private @Nullable Linkage linkage;
    private List<Page> including = List.of();

    /** What every page is linked against. */
    private record Linkage(
            SourceTree tree,
            WithProblems<LoadedGlossaries> terms,
            Senses senses,
            PagePreparer linker,
            PageBuilder builder,
            PageChecks checks,
            Optional<TermLinks> originalTerms,
            BorrowedPages borrowed) {
        WithProblems<Optional<Page>> build(PageJobs.Job job, Progress.Stage stage) {
            WithProblems<Optional<Page>> page = WithProblems.run(problems -> job.run(problems, input -> {
                LinkablePage linkable = linker.prepare(input, problems);
                checks.run(linkable, problems);
                return builder.build(linkable, stage, problems);
            }));
            stage.step();
            return page;
        }

        TermLinks termLinks() {
            return terms.value().termLinks();
        }

        EntryCatalog lexicon() {
            return terms.value().lexicon();
        }
    }

    SiteReader(SiteConfig config, Messages messages) {
        this.config = config;
        this.messages = messages;
        this.survey = new SiteSurvey(config.site());
        this.markdown = MarkdownParser.of(config.markdown());
    }

    boolean serves(Messages otherMessages) {
        return PageJobs.DefaultTitles.of(messages).equals(PageJobs.DefaultTitles.of(otherMessages));
    }

    /** The files that features have read, or missed. They may lie outside the content, or be excluded from it. */
    Stream<Path> featureFiles() {
        return Stream.ofNullable(features)
                .flatMap(opened -> opened.value().stream())
                .flatMap(feature -> feature.files().stream());
    }

    /** Gives the source paths of the pages and glossaries that include any of some files. */
    Set<String> includersOf(Predicate<Path> touched) {
        Stream<String> glossaries = Stream.ofNullable(linkage)
                .flatMap(known -> known.terms().value().texts())
                .filter(text -> text.inclusions().files().stream().anyMatch(touched))
                .map(text -> text.file().path());
        return Stream.concat(
                        glossaries,
                        including.stream()
                                .filter(page -> page.includedFiles().stream().anyMatch(touched))
                                .map(page -> page.source().path()))
                .collect(toSet());
    }

    /**
     * @param changed the source paths of the files that differ since last time
     * @param original what a translation borrows from
     */
    @SuppressWarnings("ReferenceEquality") // A linkage that still holds is the same object.
    SiteFacts read(
            SourceTree tree, Set<String> changed, Optional<SiteFacts> original, Progress progress, Problems problems) {
        progress.start("Reading glossaries", 0);
        if (features == null || features.value().stream().anyMatch(Feature::isStale)) {
            features = WithProblems.run(config::openFeatures);
            linkage = null;
            pages = BuiltPages.NONE;
        }
        List<Feature> opened = features.reportTo(problems);
        Linkage before = linkage;
        Linkage now = link(tree, changed, original, opened, problems.severities());
        Optional<TermChanges> termChanges = Optional.ofNullable(before)
                .filter(earlier -> !earlier.senses().isSameAs(now.senses())
                        || !earlier.lexicon().equals(now.lexicon()))
                .map(earlier -> new TermChanges(
                        earlier.lexicon(), earlier.senses(), now.lexicon(), now.senses(), now.termLinks()));
        LoadedGlossaries terms = now.terms().reportTo(problems);
        Optional<BookSummary> summary = config.index().nav().isEmpty() ? readSummary(tree, problems) : Optional.empty();

        List<PageJobs.Job> jobs = now == before && summary.equals(pages.summary())
                ? pages.jobs()
                : jobsOf(tree).list(terms.glossaries(), summary);
        Progress.Stage stage = progress.start("Reading pages", jobs.size());
        IntFunction<Optional<WithProblems<Optional<Page>>>> earlier = pages.resultsOf(jobs);
        pages = new BuiltPages(jobs, summary, Parallel.times(jobs.size(), i -> {
            Optional<WithProblems<Optional<Page>>> known = earlier.apply(i);
            return known.isPresent()
                            && !isStale(jobs.get(i).key(), known.get().value(), changed, termChanges, now.checks())
                    ? known.get()
                    : now.build(jobs.get(i), stage);
        }));
        linkage = now;

        List<Page> own = pages.reportTo(problems);
        including = own.stream().filter(page -> !page.includedFiles().isEmpty()).toList();

        List<Page> built =
                original.map(facts -> now.borrowed().addTo(own, facts)).orElse(own);
        problems.rateBy(problems.severities().withFiles(ownChecks(own)));
        if (built.isEmpty() && !problems.hasErrors()) {
            problems.report(
                    config.folders().locate(config.folders().content()),
                    Code.NO_PAGES,
                    "there is no Markdown page to publish here",
                    "add an index.md, or start a site with \"glossator init\"");
        }
        return new SiteFacts(
                tree,
                terms.readings(),
                terms.lexicon(),
                now.termLinks(),
                terms.glossaries(),
                terms.briefs(),
                opened,
                built,
                summary);
    }

    private PageJobs jobsOf(SourceTree tree) {
        return new PageJobs(
                config.sources().drafts(), config.site().title(), tree, markdown, PageJobs.DefaultTitles.of(messages));
    }

    private static Map<String, Map<Code, Severity>> ownChecks(List<Page> pages) {
        return pages.stream()
                .filter(page -> !page.meta().checks().isEmpty())
                .collect(Collectors.toMap(
                        page -> page.source().location().file(),
                        page -> page.meta().checks(),
                        (one, same) -> one));
    }

    /** Gives the last linkage again, unless the files, a glossary or the site's use of its terms have changed. */
    private Linkage link(
            SourceTree tree,
            Set<String> changed,
            Optional<SiteFacts> original,
            List<Feature> opened,
            Severities severities) {
        Optional<TermLinks> originalTerms = original.map(SiteFacts::termLinks);
        Optional<Linkage> last = Optional.ofNullable(linkage)
                .filter(known -> tree.hasSameFiles(known.tree())
                        && known.originalTerms().equals(originalTerms)
                        && !known.terms().value().isReadFrom(changed));
        WithProblems<LoadedGlossaries> terms = last.map(Linkage::terms)
                .orElseGet(() -> WithProblems.run(
                        problems -> LoadedGlossaries.read(config, tree, markdown, opened, original, problems)));
        Senses senses = survey.senses(terms.value().vocabulary(), tree, changed);
        if (last.isPresent() && last.get().senses().isSameAs(senses)) {
            return last.get();
        }
        EntryCatalog lexicon = terms.value().linked();

        PagePreparer linker = new PagePreparer(
                config.site(),
                config.pages(),
                lexicon,
                senses,
                opened,
                terms.value().termLinks(),
                markdown);
        return new Linkage(
                tree,
                terms,
                senses,
                linker,
                new PageBuilder(config.pages().backlinkDepth(), opened, linker),
                new PageChecks(
                        lexicon,
                        original.map(facts -> facts.lexicon().entries()).orElse(List.of()),
                        opened,
                        severities),
                originalTerms,
                new BorrowedPages(
                        terms.value(),
                        config.site().isTranslation()
                                ? config.site().languages().original().locale()
                                : config.site().lang()));
    }

    private static boolean isStale(
            PageJobs.Key key,
            Optional<Page> known,
            Set<String> changed,
            Optional<TermChanges> termChanges,
            PageChecks checks) {
        if (changed.contains(key.sourcePath())) {
            return true;
        }
        // A glossary's own page makes way for its entries' ids, so any change to the terms may concern it.
        return termChanges.isPresent()
                && (key.role() instanceof Page.GlossaryHome
                        || known.filter(page -> termChanges.get().affects(page)
                                        || checks.concern(page.meta().checks()))
                                .isPresent());
    }

    private Optional<BookSummary> readSummary(SourceTree tree, Problems problems) {
        return BookSummary.find(tree)
                .flatMap(file -> PageSource.read(file, problems))
                .flatMap(source ->
                        markdown.parse(source, problems).map(content -> BookSummary.read(source.file(), content)))
                .filter(BookSummary::listsPages);
    }
}
