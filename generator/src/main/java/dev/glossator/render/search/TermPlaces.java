package dev.glossator.render.search;

import dev.glossator.search.FieldTerms;
import java.util.List;

/** The places of terms in one field of some pages, sorted by term, then by page, and then by position. */
final class TermPlaces {
    private final int[] starts;
    private final int[] pages;
    private final int[] positions;

    /** @param terms the bound of the terms' numbers */
    TermPlaces(List<FieldTerms> fields, int terms) {
        starts = new int[terms + 1];
        for (FieldTerms field : fields) {
            for (int i = 0; i < field.size(); i++) {
                starts[field.term(i) + 1]++;
            }
        }
        for (int term = 0; term < terms; term++) {
            starts[term + 1] += starts[term];
        }
        pages = new int[starts[terms]];
        positions = new int[starts[terms]];
        int[] free = starts.clone();
        for (int page = 0; page < fields.size(); page++) {
            FieldTerms field = fields.get(page);
            for (int i = 0; i < field.size(); i++) {
                int occurrence = free[field.term(i)]++;
                pages[occurrence] = page;
                positions[occurrence] = field.position(i);
            }
        }
    }

    /** A term's occurrences end where those of the next term start. */
    int start(int term) {
        return starts[term];
    }

    /** Gives an index into the fields. */
    int page(int occurrence) {
        return pages[occurrence];
    }

    int position(int occurrence) {
        return positions[occurrence];
    }
}
