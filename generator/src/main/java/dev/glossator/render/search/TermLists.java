package dev.glossator.render.search;

import dev.glossator.render.search.ShardWriter.Row;
import dev.glossator.search.TextStrength;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.util.IntsRefBuilder;

/** Gathers where one term stands, as {@code postings.js} reads it. Bands must come in order. */
final class TermLists {
    /** A longer list is cut into bands of page numbers, so that a new page changes only one of its rows. */
    private static final int LONGEST_LIST = 2000;

    private static final int BANDS_OF_A_LONG_LIST = 8;

    private final String term;
    private final int number;

    /** Each is a page's number times the steps of strength, plus the term's strength there. */
    private final IntsRefBuilder texts = new IntsRefBuilder();

    /** Each use in a label is a page's number, then a place. */
    private final IntsRefBuilder labels = new IntsRefBuilder();

    private int pagesWithLabel;

    /** Holds the pages of one band of page numbers, with their numbers and their strengths. */
    @SuppressWarnings("ArrayRecordComponent") // The arrays are read for every word of the site.
    record Band(int number, int[] pages, TextStrength[] strengths, TermPlaces inText, TermPlaces inLabels) {}

    TermLists(String term, int number) {
        this.term = term;
        this.number = number;
    }

    String term() {
        return term;
    }

    /**
     * Takes the term's occurrences in a band, and gives the row of their positions. Its key is the band, then the term. Each
     * number is twice the distance from the position before, plus 1 if it is the last of its page.
     */
    Optional<Row<Object>> addTexts(Band band) {
        TermPlaces found = band.inText();
        int start = found.start(number);
        int end = found.start(number + 1);
        if (start == end) {
            return Optional.empty();
        }
        int[] gaps = new int[end - start];
        for (int i = start, frequency = 0; i < end; i++) {
            int page = found.page(i);
            int gap = found.position(i) - (frequency++ == 0 ? 0 : found.position(i - 1));
            boolean endsPage = i + 1 == end || found.page(i + 1) != page;
            gaps[i - start] = 2 * gap + (endsPage ? 1 : 0);
            if (endsPage) {
                texts.append(band.pages()[page] * TextStrength.STEPS + band.strengths()[page].of(frequency) - 1);
                frequency = 0;
            }
        }
        return Optional.of(row(Integer.toString(band.number(), Character.MAX_RADIX) + term, gaps));
    }

    void addLabels(Band band) {
        TermPlaces found = band.inLabels();
        for (int i = found.start(number); i < found.start(number + 1); i++) {
            labels.append(band.pages()[found.page(i)]);
            labels.append(found.position(i));
            pagesWithLabel += i == found.start(number) || found.page(i - 1) != found.page(i) ? 1 : 0;
        }
    }

    /** Counts the pages that hold the term, in the field where they are most. */
    int pages() {
        return Math.max(texts.length(), pagesWithLabel);
    }

    /**
     * The keys are the term, then "l" for its labels, or "t" and a band for its texts.
     *
     * @param range the bound of the pages' numbers
     */
    void addPostings(int range, List<Row<Object>> rows) {
        if (labels.length() > 0) {
            rows.add(labelsRow());
        }
        int width = texts.length() > LONGEST_LIST ? range / BANDS_OF_A_LONG_LIST : range;
        for (int from = 0, to = 0; from < texts.length(); from = to) {
            int band = pageAt(from) / width;
            while (to < texts.length() && pageAt(to) / width == band) {
                to++;
            }
            int[] gaps = new int[to - from];
            int[] strengths = new int[to - from];
            for (int i = from; i < to; i++) {
                gaps[i - from] = pageAt(i) - (i == from ? band * width : pageAt(i - 1));
                strengths[i - from] = texts.intAt(i) % TextStrength.STEPS;
            }
            rows.add(row(term + " t" + band, gaps, strengths));
        }
    }

    private Row<Object> labelsRow() {
        int[] gaps = new int[labels.length() / 2];
        int[] places = new int[gaps.length];
        for (int i = 0; i < gaps.length; i++) {
            gaps[i] = labels.intAt(2 * i) - (i == 0 ? 0 : labels.intAt(2 * i - 2));
            places[i] = labels.intAt(2 * i + 1);
        }
        return row(term + " l", gaps, places);
    }

    private int pageAt(int index) {
        return texts.intAt(index) / TextStrength.STEPS;
    }

    private static Row<Object> row(String key, int[]... lists) {
        PackedNumbers numbers = new PackedNumbers(lists);
        return new Row<>(key, numbers, numbers.length());
    }
}
