package dev.glossator.language;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Classes of characters. */
public final class Characters {
    private static final Pattern INVISIBLE = Pattern.compile("[\\u00AD\\u200C\\u200D\\u2060]");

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

    /** Whether a character is part of the one before it: an accent, a soft hyphen or a joiner. */
    static boolean continues(int c) {
        if (c < 128) {
            return false;
        }
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || c == 0xAD
                || c == 0x200C
                || c == 0x200D
                || c == 0x2060;
    }

    public static boolean isSpace(int c) {
        return c == ' ' || ((c < ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c)));
    }

    public static boolean isHyphen(int c) {
        return c == '-' || c == '\u2010' || c == '\u2011';
    }

    /** One form for texts that readers cannot tell apart. */
    public static String normalize(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 128) {
                String visible = INVISIBLE.matcher(text).replaceAll("");
                return Normalizer.normalize(visible, Normalizer.Form.NFKC).replace('’', '\'');
            }
        }
        return text;
    }

    /** Whether a word has a capital after its first letter, as in REST and iOS, or is a capital with no other letter. */
    public static boolean hasTellingCase(String word) {
        long letters = word.codePoints().filter(Character::isLetter).count();
        return word.codePoints().skip(letters == 1 ? 0 : 1).anyMatch(Character::isUpperCase);
    }
}
