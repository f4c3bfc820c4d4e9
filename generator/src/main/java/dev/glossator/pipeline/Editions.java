package dev.glossator.pipeline;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.glossator.base.Lazy;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problem;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.diagnostic.Progress;
import dev.glossator.base.diagnostic.Severities;
import dev.glossator.base.diagnostic.WithProblems;
import dev.glossator.render.theme.Theme;
import dev.glossator.site.checks.MissingTranslations;
import dev.glossator.site.checks.SiteChecks;
import dev.glossator.site.index.Counterparts;
import dev.glossator.site.index.HostSite;
import dev.glossator.site.index.Indexer;
import dev.glossator.site.index.SiteFacts;
import dev.glossator.site.index.SiteIndex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;

/** A site in all of its languages: an ordinary site for each, joined by their {@link Counterparts}. Most sites have one. */
public final class Editions {
    private final List<Edition> editions;
    private final Counterparts counterparts;
    private final List<Lazy<WithProblems<SiteModel>>> models;
    private final List<List<Problem>> found = new ArrayList<>();

    /** @param editions the original first */
    Editions(List<Edition> editions) {
        this.editions = editions;
        this.models = editions.stream()
                .map(edition -> new Lazy<>(() -> index(edition)))
                .toList();
        this.counterparts = editions.size() == 1
                ? Counterparts.NONE
                : new Counterparts(
                        config().site().languages(),
                        editions.stream().map(Edition::facts).toList(),
                        models.stream()
                                .<Supplier<SiteIndex>>map(
                                        model -> () -> model.get().value().index())
                                .toList());
    }

    private WithProblems<SiteModel> index(Edition edition) {
        return edition.index(counterparts);
    }

    /** Reports all that is wrong with the site, which is whole only if none of that is an error. */
    public static Editions read(SiteConfig config, Progress progress, Problems problems) {
        // Finding files and reading glossaries keep only one core busy.
        List<ForkJoinTask<Theme>> themes = config.editions().stream()
                .map(each -> ForkJoinTask.adapt(() -> Edition.themeOf(each, problems))
                        .fork())
                .toList();
        List<ForkJoinTask<Indexer>> indexers = config.editions().stream()
                .map(each -> ForkJoinTask.adapt(() -> Edition.indexerOf(each, HostSite.NONE))
                        .fork())
                .toList();
        progress.start("Finding files", 0);
        SiteSources sources = SiteSources.scan(config, problems);
        List<Edition> editions = new ArrayList<>();
        for (SiteConfig each : config.editions()) {
            ForkJoinTask<Theme> theme = themes.get(editions.size());
            SiteFacts facts = new SiteReader(
                            each, (key, arguments) -> theme.join().text(key, arguments))
                    .read(
                            sources.of(each),
                            Set.of(),
                            editions.stream().findFirst().map(Edition::facts),
                            progress,
                            problems);
            editions.add(new Edition(
                    each, facts, theme.join(), indexers.get(editions.size()).join()));
        }
        progress.start("Indexing", 0);
        return new Editions(editions).checked(Optional.empty(), problems);
    }

    /** Indexes and checks each language. One whose problems must be those of an earlier state is indexed only on demand. */
    Editions checked(Optional<Editions> earlier, Problems problems) {
        Optional<Editions> comparable = earlier.filter(other -> editions.size() > 1
                && other.editions.size() == editions.size()
                && other.counterparts.linkTargets().equals(counterparts.linkTargets()));
        for (int i = 0; i < editions.size(); i++) {
            boolean isKnown = comparable.isPresent()
                    && editions.get(i).hasProblemsOf(comparable.get().editions.get(i));
            found.add(isKnown ? comparable.orElseThrow().found.get(i) : check(i, problems.severities()));
            problems.addAll(found.get(i));
        }
        MissingTranslations.report(counterparts, config().folders(), problems);
        return this;
    }

    /** What is wrong with a borrowed page is reported for the original, unless it leaves the translation no site. */
    private List<Problem> check(int number, Severities severities) {
        WithProblems<SiteModel> checked = WithProblems.run(problems -> {
            problems.rateBy(severities);
            SiteModel model = models.get(number).get().reportTo(problems);
            SiteChecks.run(model.index(), model.config().pages().linking(), problems);
            return model;
        });
        checked.value().theme().tryOut(checked.value().views());
        if (number == 0 || checked.problems().isEmpty()) {
            return checked.problems();
        }
        Set<String> originals = originalFiles();
        // A file in several languages is the original's, and holds this translation's entries too.
        Set<Location> ownEntries = editions.get(number).facts().glossaries().stream()
                .flatMap(text -> text.definitions().stream())
                .filter(definition -> !definition.isBorrowed())
                .map(definition -> definition.entry().location())
                .collect(toSet());
        return checked.problems().stream()
                .filter(problem -> !problem.code().isAdjustable()
                        || !originals.contains(problem.location().file())
                        || ownEntries.contains(problem.location()))
                .toList();
    }

    private Set<String> originalFiles() {
        return editions.get(0).facts().tree().files().stream()
                .map(file -> file.location().file())
                .collect(toSet());
    }

    /** Gives the original's settings. */
    public SiteConfig config() {
        return editions.get(0).config();
    }

    public SiteModel original() {
        return models.get(0).get().value();
    }

    SiteModel in(SiteConfig language) {
        return requireNonNull(byFolder().get(language.site().folder())).get();
    }

    public List<SiteModel> all() {
        return models.stream().map(model -> model.get().value()).toList();
    }

    /** Gives each language by the folder that it is published in, the original first. */
    public Map<String, Supplier<SiteModel>> byFolder() {
        Map<String, Supplier<SiteModel>> byFolder = new LinkedHashMap<>();
        for (int i = 0; i < editions.size(); i++) {
            Lazy<WithProblems<SiteModel>> model = models.get(i);
            byFolder.put(
                    editions.get(i).config().site().folder(), () -> model.get().value());
        }
        return byFolder;
    }
}
