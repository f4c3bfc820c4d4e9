package dev.glossator.site.index;

import dev.glossator.base.Parallel;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.diagnostic.WithProblems;
import dev.glossator.site.page.Brief;
import dev.glossator.site.page.Page;
import java.util.Collection;
import java.util.List;

/** Follows every page's references, and remembers where they led for as long as that must still be true. */
final class LinkFollower {
    private final CachedStep<LinkGraph.Edges> edges = new CachedStep<>();
    private List<Page> followed = List.of();
    private List<WithProblems<LinkTargets>> reaches = List.of();
    private List<?> targets = List.of();

    /** @param currentTargets all that decides which pages and files a URL can lead to, and the order of the pages */
    @SuppressWarnings("ReferenceEquality") // A page that was not read again is the same object.
    LinkGraph follow(
            List<Page> pages,
            Collection<Brief> briefs,
            List<?> currentTargets,
            LinkResolver resolver,
            Problems problems) {
        boolean sameTargets = currentTargets.equals(targets);
        boolean sameAnchors = anchorsOf(pages).equals(anchorsOf(followed));
        reaches = Parallel.times(
                pages.size(),
                i -> sameTargets
                                && pages.get(i) == followed.get(i)
                                && (sameAnchors || !reaches.get(i).value().usesAnchors())
                        ? reaches.get(i)
                        : WithProblems.run(own -> LinkTargets.of(pages.get(i), resolver, own)));
        followed = pages;
        targets = currentTargets;

        List<LinkTargets> ofPages = WithProblems.reportAll(reaches, problems);
        LinkTargets ofBriefs = LinkTargets.of(briefs, resolver, problems);
        return new LinkGraph(
                pages, edges.get(List.of(ofPages, ofBriefs), problems, none -> LinkGraph.Edges.of(ofPages, ofBriefs)));
    }

    private static PageAspect anchorsOf(List<Page> pages) {
        return new PageAspect(pages, page -> List.of(page.ids(), page.explicitIds()));
    }
}
