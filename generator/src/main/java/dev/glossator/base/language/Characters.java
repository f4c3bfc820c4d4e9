package dev.glossator.base.language;

import java.text.Normalizer;
import java.util.Locale;
import java.util.function.IntPredicate;

/** Classes of characters. */
public final class Characters {

    private Characters() {}

    public static Token.Kind kind(int c) {
        if (c < 128) {
            boolean isWord = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
            return isWord ? Token.Kind.WORD : Token.Kind.SYMBOL;
        }
        if (c == 'ー' || c == 'ｰ') {
            return Token.Kind.KATAKANA;
        }
        if (!Character.isLetterOrDigit(c)) {
            return Token.Kind.SYMBOL;
        }
        return switch (Character.UnicodeScript.of(c)) {
            case HAN, THAI, LAO, KHMER, MYANMAR -> Token.Kind.UNSPACED;
            case HIRAGANA -> Token.Kind.HIRAGANA;
            case KATAKANA -> Token.Kind.KATAKANA;
            case HANGUL -> Token.Kind.HANGUL;
            default -> Token.Kind.WORD;
        };
    }

    /** Tells whether a character is part of the one before it: an accent, or one that cannot be seen. */
    static boolean continues(int c) {
        if (c < 128) {
            return false;
        }
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || isInvisible(c);
    }

    /**
     * Recognises the soft hyphen, spaces and joiners without width, marks of writing direction, and variation
     * selectors.
     */
    static boolean isInvisible(int c) {
        return c == 0xAD || (c >= 0x200B && c <= 0x200F) || c == 0x2060 || c == 0xFEFF || isVariationSelector(c);
    }

    /** Such a character only chooses how the one before it is drawn, as an emoji or as text. */
    private static boolean isVariationSelector(int c) {
        return (c >= 0xFE00 && c <= 0xFE0F) || (c >= 0xE0100 && c <= 0xE01EF);
    }

    public static String withoutVariationSelectors(String text) {
        return without(text, Characters::isVariationSelector);
    }

    private static String without(String text, IntPredicate unwanted) {
        StringBuilder kept = new StringBuilder(text.length());
        text.codePoints().filter(unwanted.negate()).forEach(kept::appendCodePoint);
        return kept.toString();
    }

    public static boolean isSpace(int c) {
        return c == ' ' || ((c < ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c)));
    }

    public static boolean isHyphen(int c) {
        return c == '-' || c == '\u2010' || c == '\u2011';
    }

    /** Gives one form for texts that readers cannot tell apart. */
    public static String normalize(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 128) {
                String visible = without(text, Characters::isInvisible);
                return Normalizer.normalize(visible, Normalizer.Form.NFKC).replace('’', '\'');
            }
        }
        return text;
    }

    public static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** Tells whether a word has a capital after its first letter, as in REST and iOS, or is a capital with no other
     * letter.
     */
    public static boolean hasTellingCase(String word) {
        long letters = word.codePoints().filter(Character::isLetter).count();
        return word.codePoints().skip(letters == 1 ? 0 : 1).anyMatch(Character::isUpperCase);
    }
}
