package dev.glossator.search;

import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * Numbers pages by a hash of their paths, so that a new page leaves the others' numbers, and with them most shards, as
 * they are. Pages are indexed in the order of these numbers.
 */
public final class NumberedPages {
    /** With so many numbers free, a new page seldom takes that of another. */
    private static final int NUMBERS_PER_PAGE = 4;

    private final int range;
    private final List<SearchPage> pages;
    private final int[] numbers;

    NumberedPages(List<SearchPage> unordered) {
        range = 2 * Integer.highestOneBit(NUMBERS_PER_PAGE * Math.max(unordered.size(), 1));
        SortedMap<Integer, SearchPage> byNumber = new TreeMap<>();
        for (SearchPage page : unordered.stream()
                .sorted(Comparator.comparing(each -> each.address().path()))
                .toList()) {
            int number =
                    StringHelper.murmurhash3_x86_32(new BytesRef(page.address().path()), 0);
            while (byNumber.putIfAbsent(Math.floorMod(number, range), page) != null) {
                number++;
            }
        }
        pages = List.copyOf(byNumber.values());
        numbers = byNumber.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Every number is below this power of two. */
    public int range() {
        return range;
    }

    /** The pages, in the order of their documents. */
    public List<SearchPage> list() {
        return pages;
    }

    public int number(int document) {
        return numbers[document];
    }
}
