package dev.glossator.index;

import dev.glossator.glossary.Entry;
import dev.glossator.page.Page;
import dev.glossator.page.Use;
import dev.glossator.url.Address;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The sections that use each entry, in reading order. */
public final class Backlinks {
    /** A term page stays small however often its term is used; further pages list the rest. */
    private static final int ON_TERM_PAGE = 50;

    private static final int ON_FURTHER_PAGE = 200;

    private final Map<String, List<Backlink>> byEntry = new HashMap<>();

    public record Backlink(Page page, Use use) {
        public Address address() {
            return page.address().at(use.anchor());
        }
    }

    Backlinks(List<Page> pages) {
        for (Page page : pages) {
            page.uses()
                    .forEach(use -> byEntry.computeIfAbsent(use.entry(), key -> new ArrayList<>())
                            .add(new Backlink(page, use)));
        }
    }

    public List<Backlink> of(Entry entry) {
        return byEntry.getOrDefault(entry.key(), List.of());
    }

    /** The backlinks in portions of one page each. There is always a first. */
    public List<List<Backlink>> portions(Entry entry) {
        List<Backlink> all = of(entry);
        List<List<Backlink>> portions = new ArrayList<>(List.of(all.subList(0, Math.min(all.size(), ON_TERM_PAGE))));
        for (int start = ON_TERM_PAGE; start < all.size(); start += ON_FURTHER_PAGE) {
            portions.add(all.subList(start, Math.min(all.size(), start + ON_FURTHER_PAGE)));
        }
        return portions;
    }
}
