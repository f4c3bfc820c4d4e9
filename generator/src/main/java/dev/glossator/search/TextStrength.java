package dev.glossator.search;

import org.apache.lucene.util.SmallFloat;

/** BM25's measure of how much a page's text is about a term, in steps from 1 to {@link #STEPS}. */
public final class TextStrength {
    public static final int STEPS = 16;

    private static final double BM25_K1 = 2.5;
    private static final double BM25_B = 0.75;

    /** This stands for BM25's average length, since the true one would change every shard with each edit. */
    private static final double USUAL_WORDS_IN_A_PAGE = 1000;

    private final double frequencyOfHalfStrength;

    /** The page's length is rounded as Lucene stores it, so a small edit seldom changes the strength of its other words. */
    public TextStrength(int words) {
        int rounded = SmallFloat.byte4ToInt(SmallFloat.intToByte4(words));
        frequencyOfHalfStrength = BM25_K1 * (1 - BM25_B + BM25_B * rounded / USUAL_WORDS_IN_A_PAGE);
    }

    /** @param frequency how often the text holds the term */
    public int of(int frequency) {
        return (int) Math.ceil(STEPS * (frequency / (frequency + frequencyOfHalfStrength)));
    }
}
