package dev.glossator.site;

import static java.util.Objects.requireNonNull;

import dev.glossator.bib.Library;
import dev.glossator.check.PageChecks;
import dev.glossator.config.SiteConfig;
import dev.glossator.diagnostic.Checked;
import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.Problems;
import dev.glossator.diagnostic.Progress;
import dev.glossator.diagnostic.Severities;
import dev.glossator.diagnostic.Severity;
import dev.glossator.glossary.GlossaryFinder;
import dev.glossator.glossary.Lexicon;
import dev.glossator.index.SiteFacts;
import dev.glossator.index.Summary;
import dev.glossator.language.Messages;
import dev.glossator.markdown.MarkdownParser;
import dev.glossator.page.Page;
import dev.glossator.page.PageBuilder;
import dev.glossator.page.PageLinker;
import dev.glossator.page.TermLinks;
import dev.glossator.source.PageSource;
import dev.glossator.source.PathReadings;
import dev.glossator.source.SourceScanner;
import dev.glossator.source.SourceTree;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    private Map<PageJobs.Key, Checked<Optional<Page>>> pages = Map.of();
    private @Nullable Linkage linkage;

    /** What every page is linked against. */
    private record Linkage(
            SourceTree tree,
            Checked<Terminology> terms,
            PathReadings readings,
            TermLinks termLinks,
            PageBuilder builder,
            PageChecks checks) {
        Checked<Optional<Page>> build(PageJobs.Job job, Progress.Stage stage) {
            Checked<Optional<Page>> page = Checked.run(problems -> job.run(problems, input -> {
                checks.run(input, problems);
                return builder.build(input, stage, problems);
            }));
            stage.step();
            return page;
        }

        Lexicon lexicon() {
            return terms.value().lexicon();
        }
    }

    SiteReader(SiteConfig config, Messages messages) {
        this.config = config;
        this.messages = messages;
        this.markdown = MarkdownParser.withExtensions().under(config.html());
    }

    static SourceTree scan(SiteConfig config, Problems problems) {
        return new SourceTree(Stream.of(
                        config.assets().stream(),
                        Stream.of(config.folders().content()),
                        GlossaryFinder.outsideContent(config).stream())
                .flatMap(starts -> starts)
                .flatMap(start -> SourceScanner.scan(config, start, problems).stream())
                .toList());
    }

    boolean serves(SiteConfig other, Messages otherMessages) {
        return config.equals(other)
                && PageJobs.DefaultTitles.of(messages).equals(PageJobs.DefaultTitles.of(otherMessages));
    }

    /** The files of records that the last reading used, or missed. */
    Set<Path> libraryFiles() {
        return linkage == null
                ? Set.of()
                : linkage.terms().value().libraryFiles().paths();
    }

    /** @param changed the source paths of the files that differ since last time */
    SiteFacts read(SourceTree tree, Set<String> changed, Progress progress, Problems problems) {
        progress.start("Reading glossaries", 0);
        // Any page may cite any record.
        if (linkage != null && linkage.terms().value().libraryFiles().haveChanged()) {
            linkage = null;
            pages = Map.of();
        }
        Linkage before = linkage;
        boolean isLinkageStale = before == null
                || !tree.hasSameFiles(before.tree())
                || before.terms().value().isReadFrom(changed);
        Linkage now = isLinkageStale ? link(tree, problems.severities()) : requireNonNull(before);
        Optional<TermChanges> termChanges = Optional.ofNullable(isLinkageStale ? before : null)
                .map(earlier -> new TermChanges(earlier.lexicon(), now.lexicon(), now.termLinks()));
        Terminology terms = now.terms().reportTo(problems);
        Optional<Summary> summary = config.nav().isEmpty() ? readSummary(tree, problems) : Optional.empty();

        List<PageJobs.Job> jobs = new PageJobs(config, tree, markdown, PageJobs.DefaultTitles.of(messages))
                .list(terms.glossaries(), summary);
        Progress.Stage stage = progress.start("Reading pages", jobs.size());
        List<Checked<Optional<Page>>> results = jobs.parallelStream()
                .map(job ->
                        reusable(job.key(), changed, termChanges, now.checks()).orElseGet(() -> now.build(job, stage)))
                .toList();
        linkage = now;
        pages = new HashMap<>(2 * jobs.size());
        for (int i = 0; i < jobs.size(); i++) {
            pages.put(jobs.get(i).key(), results.get(i));
        }

        List<Page> built = results.stream()
                .flatMap(result -> result.reportTo(problems).stream())
                .toList();
        problems.rateBy(problems.severities().withFiles(ownChecks(built)));
        if (built.isEmpty() && !problems.hasErrors()) {
            problems.report(
                    config.folders().locate(config.folders().content()),
                    Code.NO_PAGES,
                    "there is no Markdown page to publish here",
                    "add an index.md, or start a site with \"glossator init\"");
        }
        return new SiteFacts(
                config,
                tree,
                now.readings(),
                terms.lexicon(),
                now.termLinks(),
                terms.glossaries(),
                terms.briefs(),
                terms.library(),
                built,
                summary);
    }

    private static Map<String, Map<Code, Severity>> ownChecks(List<Page> pages) {
        return pages.stream()
                .filter(page -> !page.meta().checks().isEmpty())
                .collect(Collectors.toMap(
                        page -> page.source().location().file(),
                        page -> page.meta().checks(),
                        (one, same) -> one));
    }

    private Linkage link(SourceTree tree, Severities severities) {
        Checked<Terminology> terms = Checked.run(problems -> Terminology.read(config, tree, markdown, problems));
        Lexicon lexicon = terms.value().lexicon();
        Library library = terms.value().library();
        PathReadings readings = new PathReadings(config, tree);
        TermLinks termLinks = new TermLinks(lexicon, readings, config.urls());
        return new Linkage(
                tree,
                terms,
                readings,
                termLinks,
                new PageBuilder(config, library, new PageLinker(config, lexicon, library, termLinks, markdown)),
                new PageChecks(config, lexicon, library, severities));
    }

    private Optional<Checked<Optional<Page>>> reusable(
            PageJobs.Key key, Set<String> changed, Optional<TermChanges> termChanges, PageChecks checks) {
        // A glossary's own page makes way for its entries' ids, so any change to the terms may concern it.
        boolean isStale = changed.contains(key.sourcePath())
                || (termChanges.isPresent() && key.role() instanceof Page.GlossaryHome);
        return Optional.ofNullable(isStale ? null : pages.get(key))
                .filter(known -> termChanges.isEmpty()
                        || known.value()
                                .filter(page -> termChanges.get().affects(page)
                                        || checks.concern(page.meta().checks()))
                                .isEmpty());
    }

    private Optional<Summary> readSummary(SourceTree tree, Problems problems) {
        return Summary.find(tree)
                .flatMap(file -> PageSource.read(file, problems))
                .flatMap(
                        source -> markdown.parse(source, problems).map(content -> Summary.read(source.file(), content)))
                .filter(Summary::listsPages);
    }
}
