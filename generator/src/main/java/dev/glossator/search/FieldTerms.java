package dev.glossator.search;

import java.util.Arrays;

/** The {@linkplain TermNumbers numbered terms} in one field of a page, in the order of their positions. */
public final class FieldTerms {
    private int[] terms = new int[64];
    private int[] positions = new int[terms.length];
    private int size;
    private int length;

    /** @param position must not be lower than the last */
    void add(int position, int... sharing) {
        if (size + sharing.length > terms.length) {
            terms = Arrays.copyOf(terms, 2 * (size + sharing.length));
            positions = Arrays.copyOf(positions, terms.length);
        }
        length += size == 0 || positions[size - 1] < position ? 1 : 0;
        for (int term : sharing) {
            terms[size] = term;
            positions[size++] = position;
        }
    }

    public int size() {
        return size;
    }

    public int term(int index) {
        return terms[index];
    }

    public int position(int index) {
        return positions[index];
    }

    /** Counts the positions that hold a term. */
    public int length() {
        return length;
    }
}
