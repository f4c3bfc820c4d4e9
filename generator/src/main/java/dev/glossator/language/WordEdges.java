package dev.glossator.language;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells where words start and end in one text, for the scripts whose tokens are single characters. */
public final class WordEdges {
    /** What Korean attaches to a noun: case particles, the plural, and forms of "to be". */
    private static final Pattern KOREAN_PARTICLES =
            Pattern.compile("들?(?:은|는|이|가|을|를|의|에|에서|에게|께|로|으로|와|과|도|만|부터|까지|보다|처럼|마다|나|이나|랑|이랑|란|이란|서|써"
                    + "|라는|이라는|라고|이라고|다|이다|입니다|이며|이고|인|일|였다|이었다|예요|이에요|조차|밖에|뿐){0,3}");

    private final String text;
    private final List<Token> tokens;
    private @Nullable BreakIterator dictionary;

    public WordEdges(String text, List<Token> tokens) {
        this.text = text;
        this.tokens = tokens;
    }

    public boolean startsWord(int index) {
        if (!touchesSameScript(index)) {
            return true;
        }
        Token.Kind kind = tokens.get(index).kind();
        return (kind == Token.Kind.UNSPACED || kind == Token.Kind.HIRAGANA) && isDictionaryBreak(index);
    }

    public boolean endsWord(int index) {
        int next = index + 1;
        if (!touchesSameScript(next)) {
            return true;
        }
        return switch (tokens.get(index).kind()) {
            case HANGUL -> KOREAN_PARTICLES.matcher(restOfWord(next)).matches();
            // Spelling varies on the final long vowel: サーバ and サーバー.
            case KATAKANA -> restOfWord(next).equals("ー");
            default -> isDictionaryBreak(next);
        };
    }

    /** The last token of the word that ends at or, with a long-vowel mark, just after a token. */
    public int withLongVowel(int index) {
        return touchesSameScript(index + 1) && tokens.get(index + 1).key().equals("ー") ? index + 1 : index;
    }

    private boolean touchesSameScript(int index) {
        if (index == 0 || index >= tokens.size()) {
            return false;
        }
        Token token = tokens.get(index);
        return token.kind().ignoresSpacing()
                && !token.spaced()
                && tokens.get(index - 1).kind() == token.kind();
    }

    private String restOfWord(int from) {
        int last = from;
        while (touchesSameScript(last + 1)) {
            last++;
        }
        return Characters.normalize(
                text.substring(tokens.get(from).start(), tokens.get(last).end()));
    }

    private boolean isDictionaryBreak(int index) {
        if (dictionary == null) {
            dictionary = BreakIterator.getWordInstance(ULocale.ROOT);
            dictionary.setText(text);
        }
        return dictionary.isBoundary(tokens.get(index).start());
    }
}
