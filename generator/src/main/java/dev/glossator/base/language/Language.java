package dev.glossator.base.language;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The rules by which one language's words are told apart and recognised. Safe for any number of threads. */
public final class Language {
    private static final Set<String> RIGHT_TO_LEFT =
            Set.of("ar", "ckb", "dv", "fa", "he", "ps", "sd", "ug", "ur", "yi");
    private static final Set<String> RIGHT_TO_LEFT_SCRIPTS = Set.of("Arab", "Hebr", "Thaa", "Nkoo", "Adlm");
    private static final Set<String> AE_IS_A_LETTER = Set.of("da", "fo", "is", "nb", "nn", "no");

    private final Locale locale;
    private final Optional<Inflection> inflection;

    public Language(Locale locale) {
        this.locale = locale;
        this.inflection = Inflection.of(locale);
    }

    public static boolean isRightToLeft(Locale locale) {
        return locale.getScript().isEmpty()
                ? RIGHT_TO_LEFT.contains(locale.getLanguage())
                : RIGHT_TO_LEFT_SCRIPTS.contains(locale.getScript());
    }

    /** Gives the value of HTML's attribute {@code dir}. */
    public static String direction(Locale locale) {
        return isRightToLeft(locale) ? "rtl" : "ltr";
    }

    public boolean is(String code) {
        return locale.getLanguage().equals(code);
    }

    public List<Token> tokenize(String text) {
        List<Token> tokens = new ArrayList<>(text.length() / 5 + 1);
        char[] chars = text.toCharArray();
        boolean spaced = false;
        int start = 0;
        while (start < chars.length) {
            // Most words are small ASCII letters before a space, and so their own keys.
            int plainEnd = start;
            while (plainEnd < chars.length && chars[plainEnd] >= 'a' && chars[plainEnd] <= 'z') {
                plainEnd++;
            }
            if (plainEnd > start && plainEnd < chars.length && chars[plainEnd] == ' ') {
                tokens.add(new Token(start, plainEnd, Token.Kind.WORD, text.substring(start, plainEnd), spaced));
                spaced = true;
                start = plainEnd + 1;
                continue;
            }
            int c = text.codePointAt(start);
            if (Characters.isSpace(c) || joinsWords(text, start)) {
                spaced = true;
                start++;
                continue;
            }
            if (c > '~' && Characters.isInvisible(c)) {
                start += Character.charCount(c);
                continue;
            }
            Token.Kind kind = Characters.kind(c);

            int end = tokenEnd(text, Math.max(plainEnd, start + Character.charCount(c)), kind);
            String written = text.substring(start, end);
            tokens.add(new Token(start, end, kind, end == plainEnd ? written : fold(written), spaced));
            spaced = false;
            start = end;
        }
        return tokens;
    }

    /** Gives a phrase's words and symbols, alike for all the ways of writing it that match each other. */
    public String phraseKey(String phrase) {
        return tokenize(phrase).stream().map(Token::key).collect(joining(" "));
    }

    /** Gives what a token's key shares with its inflected forms. */
    public String stem(Token token) {
        return inflection.isPresent() && token.kind() == Token.Kind.WORD
                ? inflection.get().stem(token.key())
                : token.key();
    }

    /**
     * Gives forms of a name that its stems do not reach. English has only these, since a stemmer equates window with
     * Windows.
     */
    public Set<String> forms(String name) {
        if (is("en")) {
            return EnglishPlurals.ofPhrase(name);
        }
        Set<String> forms = new LinkedHashSet<>(IrregularForms.of(name, locale.getLanguage()));
        forms.addAll(EnglishPlurals.ofAcronym(name));
        return forms;
    }

    /** Tells whether two different words with one stem are close enough to be forms of one word. */
    public boolean inflects(String nameWord, String written, boolean endsPhrase) {
        // German nouns keep their capital, which tells Test from testen.
        boolean losesCapital =
                Character.isUpperCase(nameWord.codePointAt(0)) && !Character.isUpperCase(written.codePointAt(0));
        return !(is("de") && endsPhrase && losesCapital)
                && inflection.isPresent()
                && inflection.get().isFormOf(fold(nameWord), fold(written));
    }

    /** Gives a token's text in one Unicode form and without ligatures, but with its letter case. */
    public String spelling(Token token, String text) {
        return spelling(text.substring(token.start(), token.end()));
    }

    private String spelling(String word) {
        String spelled = spelledOut(Characters.normalize(word), 'œ', "oe");
        return AE_IS_A_LETTER.contains(locale.getLanguage()) ? spelled : spelledOut(spelled, 'æ', "ae");
    }

    private static String spelledOut(String word, char ligature, String letters) {
        char capital = Character.toUpperCase(ligature);
        if (word.indexOf(ligature) < 0 && word.indexOf(capital) < 0) {
            return word;
        }
        String capitals = word.codePoints().anyMatch(Character::isLowerCase)
                ? Character.toUpperCase(letters.charAt(0)) + letters.substring(1)
                : letters.toUpperCase(Locale.ROOT);
        return word.replace(String.valueOf(ligature), letters).replace(String.valueOf(capital), capitals);
    }

    private String fold(String text) {
        String folded = spelling(text).toLowerCase(locale);
        return is("ru") ? folded.replace('ё', 'е') : folded;
    }

    private static int tokenEnd(String text, int from, Token.Kind kind) {
        int end = from;
        while (end < text.length()) {
            int c = text.codePointAt(end);
            if (!Characters.continues(c) && (kind != Token.Kind.WORD || Characters.kind(c) != Token.Kind.WORD)) {
                break;
            }
            end += Character.charCount(c);
        }
        return end;
    }

    private static boolean joinsWords(String text, int at) {
        char c = text.charAt(at);
        return (Characters.isHyphen(c) || c == '・')
                && at > 0
                && at + 1 < text.length()
                && (Characters.kind(text.codePointBefore(at)) != Token.Kind.SYMBOL
                        || Characters.continues(text.codePointBefore(at)))
                && Characters.kind(text.codePointAt(at + 1)) != Token.Kind.SYMBOL;
    }
}
