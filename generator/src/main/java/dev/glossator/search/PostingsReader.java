package dev.glossator.search;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Reads one field's postings. Opening a cursor costs more than reading a short list, so it keeps its own. */
final class PostingsReader {
    private final TermsEnum terms;
    private @Nullable PostingsEnum postings;

    /** Is shown each document that holds a term, and may read the term's frequency and positions there. */
    interface Visitor {
        void visit(int document, PostingsEnum postings) throws IOException;
    }

    PostingsReader(IndexReader reader, SearchField field) throws IOException {
        Terms all = MultiTerms.getTerms(reader, field.name());
        terms = all == null ? TermsEnum.EMPTY : all.iterator();
    }

    /** Every term, with the number of pages that hold it. Only a new reader can list them. */
    Map<String, Integer> frequencies() throws IOException {
        Map<String, Integer> frequencies = new HashMap<>();
        while (terms.next() != null) {
            frequencies.put(terms.term().utf8ToString(), terms.docFreq());
        }
        return frequencies;
    }

    void read(String term, Visitor visitor) throws IOException {
        if (terms.seekExact(new BytesRef(term))) {
            PostingsEnum found = terms.postings(postings, PostingsEnum.POSITIONS);
            postings = found;
            while (found.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
                visitor.visit(found.docID(), found);
            }
        }
    }
}
