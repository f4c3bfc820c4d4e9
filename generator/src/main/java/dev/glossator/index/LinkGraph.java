package dev.glossator.index;

import dev.glossator.diagnostic.Problems;
import dev.glossator.page.Brief;
import dev.glossator.page.Page;
import dev.glossator.page.Picture;
import dev.glossator.source.SourceFile;
import dev.glossator.url.Address;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Follows every reference once: reports the broken ones, and notes which pages and files the others lead to. */
public final class LinkGraph {
    private final Map<String, List<Page>> linkingPages = new HashMap<>();
    private final Set<SourceFile> referredFiles = new HashSet<>();

    /** @param pages in reading order */
    LinkGraph(List<Page> pages, Collection<Brief> briefs, LinkResolver resolver, Problems problems) {
        for (Page page : pages) {
            Set<String> reached = new HashSet<>(Set.of(page.address().path()));
            page.body()
                    .references()
                    .forEach(reference -> follow(
                                    resolver.resolve(reference, page.source().path(), Optional.of(page)), problems)
                            .filter(reached::add)
                            .ifPresent(path -> linkingPages
                                    .computeIfAbsent(path, any -> new ArrayList<>())
                                    .add(page)));
        }
        Stream.concat(briefs.stream(), pages.stream().flatMap(page -> page.ownBriefs().values().stream()))
                .forEach(brief -> Stream.concat(
                                brief.text().references(), brief.picture().map(Picture::source).stream())
                        .forEach(reference -> follow(
                                resolver.resolve(reference, brief.text().sourcePath(), Optional.empty()), problems)));
    }

    /** The path of the page that a target is. */
    private Optional<String> follow(Target target, Problems problems) {
        if (target instanceof Target.Broken broken) {
            problems.addAll(List.of(broken.problem().get()));
        } else if (target instanceof Target.Found found) {
            found.asset().ifPresent(referredFiles::add);
            return found.asset().isPresent()
                    ? Optional.empty()
                    : Optional.of(found.address().path());
        }
        return Optional.empty();
    }

    public List<Page> pagesLinkingTo(Address page) {
        return linkingPages.getOrDefault(page.path(), List.of());
    }

    boolean isReferredTo(SourceFile file) {
        return referredFiles.contains(file);
    }
}
