package dev.glossator.render.search;

import dev.glossator.render.search.ShardWriter.Row;
import dev.glossator.search.TextStrength;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.util.IntsRefBuilder;
import org.jspecify.annotations.Nullable;

/** Gathers where one term stands, as {@code postings.js} reads it. Bands must come in order. */
final class TermLists {
    /** A longer list is cut into bands of page numbers, so that a new page changes only one of its rows. */
    private static final int LONGEST_LIST = 2000;

    private static final int BANDS_OF_A_LONG_LIST = 8;
    private static final int BYTES_AROUND_A_ROW = 6;

    private final String term;
    private final int number;

    /** Each is a page's number times the steps of strength, plus the term's strength there. */
    private final IntsRefBuilder texts = new IntsRefBuilder();

    private @Nullable CompactNumbers labels;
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

    /** Takes the term's occurrences in a band, and gives the row of their positions. Its key is the band, then the term. */
    Optional<Row<Object>> addTexts(Band band) {
        TermPlaces found = band.inText();
        int end = found.start(number + 1);
        if (found.start(number) == end) {
            return Optional.empty();
        }
        CompactNumbers gaps = new CompactNumbers();
        int frequency = 0;
        for (int i = found.start(number); i < end; i++) {
            int page = found.page(i);
            boolean isLastInPage = i + 1 == end || found.page(i + 1) != page;
            int gap = found.position(i) - (frequency++ == 0 ? 0 : found.position(i - 1));
            gaps.add(2 * gap + (isLastInPage ? 1 : 0));
            if (isLastInPage) {
                texts.append(band.pages()[page] * TextStrength.STEPS + band.strengths()[page].of(frequency) - 1);
                frequency = 0;
            }
        }
        return Optional.of(row(band.number() + term, gaps));
    }

    void addLabels(Band band) {
        TermPlaces found = band.inLabels();
        for (int i = found.start(number); i < found.start(number + 1); i++) {
            labels = labels == null ? new CompactNumbers() : labels;
            labels.add(labels.gapTo(band.pages()[found.page(i)]));
            labels.add(found.position(i));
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
        if (labels != null) {
            rows.add(row(term + " l", labels));
        }
        int width = texts.length() > LONGEST_LIST ? range / BANDS_OF_A_LONG_LIST : range;
        for (int next = 0; next < texts.length(); ) {
            int band = pageAt(next) / width;
            CompactNumbers list = new CompactNumbers();
            for (; next < texts.length() && pageAt(next) < (band + 1) * width; next++) {
                list.add(list.gapTo(pageAt(next)) * TextStrength.STEPS + texts.intAt(next) % TextStrength.STEPS);
            }
            rows.add(row(term + " t" + band, list));
        }
    }

    private int pageAt(int index) {
        return texts.intAt(index) / TextStrength.STEPS;
    }

    private static Row<Object> row(String key, CompactNumbers numbers) {
        return new Row<>(key, numbers, numbers.length() + BYTES_AROUND_A_ROW);
    }
}
