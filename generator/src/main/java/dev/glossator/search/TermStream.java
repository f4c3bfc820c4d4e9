package dev.glossator.search;

import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tokenattributes.PositionIncrementAttribute;

/** Hands Lucene terms that are already analysed. */
final class TermStream extends TokenStream {
    private final CharTermAttribute term = addAttribute(CharTermAttribute.class);
    private final PositionIncrementAttribute increment = addAttribute(PositionIncrementAttribute.class);
    private final FieldTerms field;
    private final TermNumbers numbers;
    private int next;

    TermStream(FieldTerms field, TermNumbers numbers) {
        this.field = field;
        this.numbers = numbers;
    }

    @Override
    public boolean incrementToken() {
        if (next == field.size()) {
            return false;
        }
        increment.setPositionIncrement(field.position(next) - (next == 0 ? -1 : field.position(next - 1)));
        term.setEmpty().append(numbers.term(field.term(next++)));
        return true;
    }
}
