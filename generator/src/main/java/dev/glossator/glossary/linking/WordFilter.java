package dev.glossator.glossary.linking;

/**
 * A Bloom filter of the stems in one page. It tells, without the page's text, that a new term cannot be mentioned there.
 * One thread fills it; after that it is only read.
 */
public final class WordFilter {
    /** This is a kilobyte, in which a page of 600 different words gives a false yes for under one word in a hundred. */
    private static final int INDEX_BITS = 13;

    private static final int PROBES = 3;

    private final long[] bits = new long[(1 << INDEX_BITS) / Long.SIZE];

    void add(String stem) {
        int hash = stem.hashCode();
        for (int probe = 0; probe < PROBES; probe++) {
            int index = index(hash, probe);
            bits[index / Long.SIZE] |= 1L << index;
        }
    }

    public boolean mayHold(String stem) {
        for (int probe = 0; probe < PROBES; probe++) {
            int index = index(stem.hashCode(), probe);
            if ((bits[index / Long.SIZE] & (1L << index)) == 0) {
                return false;
            }
        }
        return true;
    }

    private static int index(int hash, int probe) {
        long mixed = hash * 0x9E3779B97F4A7C15L;
        return (int) (mixed >>> (Long.SIZE - INDEX_BITS * (probe + 1))) & ((1 << INDEX_BITS) - 1);
    }
}
