package dev.glossator.glossary.senses;

import dev.glossator.base.language.Language;
import dev.glossator.base.language.Singulars;
import dev.glossator.base.language.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * A word or a punctuation mark of English text.
 *
 * @param text in lower case, with an ending such as 's or n't
 * @param stem what it shares with its plural
 * @param isContent false for a word of grammar, a number or a mark
 * @param followsHyphen whether a hyphen joins it to the word before
 */
record Word(
        int start,
        String text,
        String stem,
        boolean isContent,
        boolean isCapitalised,
        boolean isCode,
        boolean followsHyphen) {
    /** This stands for what lies beyond the text. */
    static final Word EDGE = new Word(0, ".", ".", false, false, false, false);

    private static final Language ENGLISH = new Language(Locale.ENGLISH);

    static List<Word> allIn(String text) {
        return allIn(text, offset -> false);
    }

    static List<Word> allIn(String text, IntPredicate isCode) {
        List<Token> tokens = ENGLISH.tokenize(text);
        List<Word> words = new ArrayList<>(tokens.size());
        int next = 0;
        while (next < tokens.size()) {
            Token token = tokens.get(next);
            boolean hasEnding = hasEnding(tokens, next);
            String written =
                    hasEnding ? token.key() + "'" + tokens.get(next + 2).key() : token.key();
            boolean isContent = token.key().length() > 1
                    && Character.isLetter(written.charAt(0))
                    && !WordClasses.isGrammar(written);
            words.add(new Word(
                    token.start(),
                    written,
                    isContent ? Singulars.key(token, ENGLISH) : written,
                    isContent,
                    Character.isUpperCase(text.charAt(token.start())),
                    isCode.test(token.start()),
                    next > 0
                            && tokens.get(next - 1).end() == token.start() - 1
                            && text.charAt(token.start() - 1) == '-'));
            next += hasEnding ? 3 : 1;
        }
        return words;
    }

    static List<String> stemsOf(String text) {
        return allIn(text).stream().map(Word::stem).toList();
    }

    private static boolean hasEnding(List<Token> tokens, int index) {
        return index + 2 < tokens.size()
                && tokens.get(index).kind() == Token.Kind.WORD
                && !tokens.get(index + 1).spaced()
                && "'’".contains(tokens.get(index + 1).key())
                && !tokens.get(index + 2).spaced()
                && tokens.get(index + 2).kind() == Token.Kind.WORD;
    }

    boolean isIn(Set<String> words) {
        return words.contains(text);
    }

    /** Tells whether it ends as a plural does, or as a verb does after "it". */
    boolean endsInS() {
        return text.endsWith("s") && !text.endsWith("ss") && !text.endsWith("us") && !isPossessive();
    }

    boolean isPossessive() {
        return isContent && text.endsWith("'s");
    }
}
