package dev.glossator.tools.discover;

import static dev.glossator.base.text.TextTables.wordSet;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.glossator.base.language.Characters;
import dev.glossator.base.language.Language;
import dev.glossator.base.language.Singulars;
import dev.glossator.base.language.Token;
import dev.glossator.search.StopWords;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** Cuts a passage into the phrases that could be a term. */
final class CandidatePhrases {
    private static final int MOST_WORDS = 3;
    private static final int MOST_UNSPACED = 12;
    /** These are words of any English manual that start or end no term, besides Lucene's stop words. */
    private static final Set<String> EMPTY_WORDS = wordSet("""
            able allow allowed allows already also always among another available based become becomes called can
            cannot certain contain containing contains corresponding currently defined described details different
            either else etc even every example examples except first following follows get gets given however include
            includes including instead just less like made make makes many may means might much multiple must need
            needed needs never new next note often one otherwise per possible previous provide provided provides
            rather refer refers require required requires second section see several shall since single specific
            specified specifies still take takes three thus two unless upon use used uses using usually various via
            want way well whether whose will within without yet""");

    private final Language language;
    private final StopWords stopWords;

    /**
     * One occurrence.
     *
     * @param key the same for its plural and in any letter case
     * @param standsAlone whether only punctuation and words that say little are next to it
     */
    record Phrase(String key, int start, int end, boolean standsAlone) {}

    CandidatePhrases(Locale lang) {
        this.language = new Language(lang);
        this.stopWords = StopWords.of(lang);
    }

    String key(String name) {
        return key(language.tokenize(name));
    }

    /** Gives one key for the spellings that the matcher takes for one. */
    String plainKey(String phrase) {
        return language.phraseKey(phrase);
    }

    /** Gives the plain keys of a name and of the forms that the matcher makes of it. */
    Set<String> formsOf(String name) {
        return Stream.concat(Stream.of(name), language.forms(name).stream())
                .map(this::plainKey)
                .collect(toSet());
    }

    boolean saysLittle(String word) {
        return stopWords.contains(word) || (language.is("en") && EMPTY_WORDS.contains(word));
    }

    List<Phrase> in(String text) {
        List<Token> tokens = language.tokenize(text);
        List<Phrase> phrases = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= tokens.size(); end++) {
            boolean isContent = end < tokens.size() && isContent(tokens.get(end));
            if (!isContent || tokens.get(end).kind() != tokens.get(start).kind()) {
                addWithin(tokens.subList(start, end), text, phrases);
                start = isContent ? end : end + 1;
            }
        }
        return phrases;
    }

    private void addWithin(List<Token> chunk, String text, List<Phrase> phrases) {
        if (!chunk.isEmpty() && chunk.get(0).kind().ignoresSpacing()) {
            // Without spaces, only a change of script shows where a word ends.
            if (chunk.size() > 1 && chunk.size() <= MOST_UNSPACED) {
                phrases.add(new Phrase(
                        key(chunk),
                        chunk.get(0).start(),
                        chunk.get(chunk.size() - 1).end(),
                        true));
            }
            return;
        }
        for (int first = 0; first < chunk.size(); first++) {
            for (int beyond = first + 1; beyond <= Math.min(chunk.size(), first + MOST_WORDS); beyond++) {
                int start = chunk.get(first).start();
                int end = chunk.get(beyond - 1).end();
                if (!isHyphenAt(text, start - 1) && !isHyphenAt(text, end)) {
                    phrases.add(
                            new Phrase(key(chunk.subList(first, beyond)), start, end, beyond - first == chunk.size()));
                }
            }
        }
    }

    private static boolean isHyphenAt(String text, int at) {
        return at >= 0 && at < text.length() && Characters.isHyphen(text.charAt(at));
    }

    private boolean isContent(Token token) {
        if (token.kind() != Token.Kind.WORD) {
            return token.kind() != Token.Kind.SYMBOL && token.kind() != Token.Kind.HIRAGANA;
        }
        String word = token.key();
        return word.length() > 1 && word.length() < 50 && Character.isLetter(word.codePointAt(0)) && !saysLittle(word);
    }

    private String key(List<Token> tokens) {
        return tokens.stream().map(token -> Singulars.key(token, language)).collect(joining(" "));
    }
}
