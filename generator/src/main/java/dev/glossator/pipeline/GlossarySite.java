package dev.glossator.pipeline;

import static java.util.Objects.requireNonNull;

import dev.glossator.base.Parallel;
import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problem;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.diagnostic.Progress;
import dev.glossator.base.diagnostic.WithProblems;
import dev.glossator.base.text.Output;
import dev.glossator.base.url.Destination;
import dev.glossator.base.url.SitePaths;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.GlossaryFinder;
import dev.glossator.glossary.senses.GlossaryVocabulary;
import dev.glossator.input.files.SourceFile;
import dev.glossator.input.files.SourceScanner;
import dev.glossator.input.files.SourceTree;
import dev.glossator.render.theme.Theme;
import dev.glossator.render.view.Views;
import dev.glossator.site.index.HostSite;
import dev.glossator.site.index.SiteFacts;
import dev.glossator.site.index.StandardFiles;
import dev.glossator.site.page.Brief;
import dev.glossator.site.page.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A site that is nothing but its glossaries, to be published in a folder of another tool's site. */
public final class GlossarySite {
    /** What a server reads only at its root. */
    private static final Set<String> LEFT_TO_HOST =
            Set.of(".nojekyll", StandardFiles.ROBOTS, StandardFiles.LLMS, Views.NOT_FOUND_FILE);

    private final SiteConfig config;
    private final Theme theme;
    private final Problems problems;
    private final List<SourceFile> referred;
    private final SiteFacts facts;

    /** Reads the glossaries that the configuration lists, and no other page. */
    public GlossarySite(SiteConfig config, Problems problems) {
        this.config = config;
        this.theme = Edition.themeOf(config, problems);
        this.problems = problems;
        List<SourceFile> own = glossaryFiles();
        // Only the definitions tell which pictures belong, and the folders around them may be of any size.
        WithProblems<SiteFacts> alone = read(own);
        this.referred = referredFiles(alone.value(), own);
        WithProblems<SiteFacts> whole = referred.isEmpty()
                ? alone
                : read(Stream.concat(own.stream(), referred.stream()).toList());
        this.facts = whole.value();
        problems.addAll(whole.problems().stream().map(GlossarySite::reworded).toList());
    }

    private static Problem reworded(Problem problem) {
        return problem.code() == Code.NO_PAGES
                ? new Problem(
                        Location.of("--glossary"),
                        Code.NO_PAGES,
                        "no glossary could be read",
                        "name a glossary that is no draft, in a known format")
                : problem;
    }

    private List<SourceFile> glossaryFiles() {
        SourceTree near = new SourceTree(GlossaryFinder.listed(config.glossaries(), config.folders()).stream()
                .flatMap(start -> SourceScanner.scan(config.sources(), start, problems).stream())
                .toList());
        return new GlossaryFinder(config.glossaries(), config.folders(), near, problems)
                .find().stream()
                        .flatMap(source -> source.isFolder()
                                ? near.below(source.path()).stream().filter(SourceFile::isMarkdown)
                                : near.find(source.path()).stream())
                        .toList();
    }

    private WithProblems<SiteFacts> read(List<SourceFile> files) {
        return WithProblems.run(own -> {
            own.rateBy(problems.severities());
            SiteFacts read = new SiteReader(config, theme)
                    .read(new SourceTree(files), Set.of(), Optional.empty(), new Progress(), own);
            problems.rateBy(own.severities()); // Now with the glossaries' own settings.
            return read;
        });
    }

    private List<SourceFile> referredFiles(SiteFacts alone, List<SourceFile> own) {
        List<Path> allowed = Stream.concat(
                        Stream.of(config.folders().site(), config.folders().content()),
                        own.stream().map(file -> requireNonNull(file.file().getParent())))
                .distinct()
                .toList();
        return Stream.concat(
                        alone.pages().stream().map(Page::body),
                        alone.briefs().values().stream().map(Brief::text))
                .flatMap(body -> body.references()
                        .map(reference -> Destination.parse(reference.url()))
                        .filter(destination -> !destination.isExternal() && !destination.isTerm())
                        .flatMap(destination -> alone.readings().of(destination.path(), body.sourcePath()).stream()))
                .distinct()
                .filter(path -> !SitePaths.extension(path).matches("html?") && isPublishable(path, allowed))
                .flatMap(path -> SourceScanner.scan(config.sources(), fileAt(path), problems).stream())
                .filter(file -> !file.isMarkdown())
                .toList();
    }

    private boolean isPublishable(String path, List<Path> allowed) {
        try {
            Path file = fileAt(path).toRealPath();
            for (Path folder : allowed) {
                if (Files.isRegularFile(file)
                        && file.startsWith(folder.toRealPath())
                        && !("/" + SitePaths.between(folder.toRealPath(), file)).contains("/.")) {
                    return true;
                }
            }
            return false;
        } catch (IOException | InvalidPathException reportedAsBrokenLink) {
            return false;
        }
    }

    private Path fileAt(String path) {
        return config.folders().content().resolve(path).normalize();
    }

    public List<Entry> entries() {
        return facts.lexicon().entries();
    }

    public GlossaryVocabulary vocabulary() {
        return new GlossaryVocabulary(
                facts.glossaries().stream()
                        .flatMap(text -> text.definitions().stream())
                        .toList(),
                config.site().lang());
    }

    public SiteModel index(HostSite host) {
        return new Editions(List.of(new Edition(config, facts, theme, Edition.indexerOf(config, host))))
                .checked(Optional.empty(), problems)
                .original();
    }

    public void write(SiteModel site, Output output) {
        Parallel.forEach(new SiteFiles(site).rendered().entrySet(), file -> {
            if (!LEFT_TO_HOST.contains(file.getKey())) {
                output.write(file.getKey(), file.getValue().get());
            }
        });
        referred.forEach(file -> output.copy(file.outputPath(), file.file()));
    }
}
