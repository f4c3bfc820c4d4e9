package dev.glossator.site.index;

import static java.util.stream.Collectors.groupingBy;

import dev.glossator.base.url.Address;
import dev.glossator.glossary.Entry;
import dev.glossator.site.page.BacklinkSource;
import dev.glossator.site.page.TermUse;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sections that use each entry, in reading order. */
public final class Backlinks {
    /** A term page stays small however often its term is used; further pages list the rest. */
    private static final int ON_TERM_PAGE = 50;

    private static final int ON_FURTHER_PAGE = 200;
    /** A further page may start this many backlinks early or late. */
    private static final int LEEWAY = 50;

    private final List<? extends BacklinkSource> pages;
    private final Map<String, Integer> counts;
    private final Map<String, Totals> totals = new ConcurrentHashMap<>();
    private final Map<String, List<List<Backlink>>> portions = new ConcurrentHashMap<>();
    private @Nullable Map<String, List<Backlink>> byEntry;

    /** Over all of an entry's backlinks. */
    public record Totals(int mentions, int pages) {}

    public record Backlink(BacklinkSource page, TermUse use) {
        public Address address() {
            return page.address().at(use.anchor());
        }
    }

    private Backlinks(List<? extends BacklinkSource> pages, Map<String, Integer> counts) {
        this.pages = pages;
        this.counts = counts;
    }

    static Backlinks none() {
        return new Backlinks(List.of(), Map.of());
    }

    /** The backlinks of other pages. Counting costs only as much as they differ from these, place by place. */
    Backlinks among(List<? extends BacklinkSource> others) {
        Map<String, Integer> updated = new HashMap<>(counts);
        for (int i = 0; i < Math.max(pages.size(), others.size()); i++) {
            List<TermUse> before = i < pages.size() ? pages.get(i).uses() : List.of();
            List<TermUse> after = i < others.size() ? others.get(i).uses() : List.of();
            if (!before.equals(after)) {
                before.forEach(use -> updated.merge(use.entry(), -1, Integer::sum));
                after.forEach(use -> updated.merge(use.entry(), 1, Integer::sum));
            }
        }
        return new Backlinks(others, updated);
    }

    int count(Entry entry) {
        return counts.getOrDefault(entry.key(), 0);
    }

    int portionCount(Entry entry) {
        return 1 + (Math.max(0, count(entry) - ON_TERM_PAGE) + ON_FURTHER_PAGE - 1) / ON_FURTHER_PAGE;
    }

    public List<Backlink> of(Entry entry) {
        return byEntry().getOrDefault(entry.key(), List.of());
    }

    /** The totals are remembered, since each of a common term's many pages of backlinks shows them. */
    public Totals totals(Entry entry) {
        List<Backlink> all = of(entry);
        return totals.computeIfAbsent(
                entry.key(),
                key -> new Totals(
                        all.stream()
                                .mapToInt(backlink -> backlink.use().mentions())
                                .sum(),
                        (int) all.stream()
                                .map(backlink -> backlink.page().address().path())
                                .distinct()
                                .count()));
    }

    /** The backlinks are gathered when first asked for, since showing an ordinary page after an edit needs none of it. */
    private synchronized Map<String, List<Backlink>> byEntry() {
        if (byEntry == null) {
            byEntry = pages.stream()
                    .flatMap(page -> page.uses().stream().map(use -> new Backlink(page, use)))
                    .collect(groupingBy(backlink -> backlink.use().entry()));
        }
        return byEntry;
    }

    /** The backlinks in portions of one page each. There is always a first. They are remembered, as the totals are. */
    public List<List<Backlink>> portions(Entry entry) {
        List<Backlink> all = of(entry);
        return portions.computeIfAbsent(entry.key(), key -> cut(all, portionCount(entry)));
    }

    private static List<List<Backlink>> cut(List<Backlink> all, int count) {
        int[] cuts = IntStream.rangeClosed(0, count)
                .map(portion -> portion == count ? all.size() : startOf(portion, all))
                .toArray();
        return IntStream.range(0, count)
                .mapToObj(portion -> all.subList(cuts[portion], cuts[portion + 1]))
                .toList();
    }

    /**
     * A later portion starts near its even place, at the page that a hash chooses. If it started exactly there, one new
     * backlink would shift all later portions, and a deployment would upload them all.
     */
    private static int startOf(int portion, List<Backlink> all) {
        if (portion <= 1) {
            return portion * ON_TERM_PAGE;
        }
        int even = ON_TERM_PAGE + (portion - 1) * ON_FURTHER_PAGE;
        int best = even - LEEWAY;
        for (int i = best + 1; i < Math.min(all.size(), even + LEEWAY); i++) {
            best = rankAsCut(all.get(i)) < rankAsCut(all.get(best)) ? i : best;
        }
        return best;
    }

    /** The multiplier scatters the hash codes of similar paths. */
    private static int rankAsCut(Backlink backlink) {
        return backlink.page().address().path().hashCode() * 0x9E3779B9;
    }
}
