package dev.glossator.search;

import org.apache.lucene.search.CollectionStatistics;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.TermStatistics;
import org.apache.lucene.search.similarities.BM25Similarity;

/**
 * BM25 whose inverse document frequency comes in the query's boosts, one figure for all fields. By its own count each
 * field would take "the" in a title for a rare word.
 */
final class SharedRarity extends BM25Similarity {
    static float of(int frequency, int sections) {
        return new SharedRarity().idf(frequency, sections);
    }

    @Override
    public Explanation idfExplain(CollectionStatistics collection, TermStatistics term) {
        return Explanation.match(1f, "in the boost");
    }

    @Override
    public Explanation idfExplain(CollectionStatistics collection, TermStatistics[] terms) {
        return Explanation.match(1f, "in the boost");
    }
}
