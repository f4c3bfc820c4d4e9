package dev.glossator.link;

import dev.glossator.glossary.Name;
import dev.glossator.language.Characters;
import dev.glossator.language.Language;
import dev.glossator.language.Token;
import java.util.BitSet;
import java.util.regex.Pattern;

/** Tells from the characters around a match whether it is a word of prose, or a piece of something else. */
final class Surroundings {
    /** Far enough to see a path's start, near enough that a text without spaces is not read once for each match. */
    private static final int REACH = 200;

    /** Shortcodes, template tags, display maths, and links that are left for another tool to resolve. */
    private static final Pattern FOREIGN_SYNTAX =
            Pattern.compile("\\{\\{[^}]{0,500}+}}|\\{%[^}]{0,500}+}|\\$\\$[^$]{0,2000}+\\$\\$|\\$\\{[^}]{0,200}+}"
                    + "|\\[[^\\[\\]]{1,200}+]\\[[^\\[\\]]{0,200}+]|\\[\\[[^\\[\\]]{1,200}+]]");
    /** What ends the text before a piece of a compound, a flag, an address, a variable or a call. */
    private static final Pattern BEFORE =
            Pattern.compile("(?:[-\\u2010\\u2011@$#%\\\\=~]|::|[\\p{L}\\p{N}\\p{M}_][&+]|(?<![.])\\.|\\w[\\[(<:?])$");
    /** What starts the text after one. "(s)" is prose; so is a dash of two hyphens. */
    private static final Pattern AFTER = Pattern.compile(
            "[-\\u2010\\u2011](?!-)|[@=\\\\+#]|::|[.&][\\p{L}\\p{N}_]|:[\\w/]|\\((?!e?s\\))[\\w\"']*\\)|[\\[<]\\w");

    private static final Pattern PATH =
            Pattern.compile("^[(\\[\"'“‘]*(?:~|\\.{1,2})?/|/[)\\]\"'”’.,;:]*$|/.*/|[\\w][._][\\w]|\\?\\w+=");
    private static final Pattern CAPITALISED_WORD = Pattern.compile("[ \\u00A0\\n]\\p{Lu}\\p{L}");

    /** A capitalised word that no sentence start explains. */
    private static final Pattern NAME_BEFORE = Pattern.compile("[\\p{L},(]\\s?\\b\\p{Lu}\\p{L}+\\s$");

    private final String text;
    private final Language language;
    private final BitSet inForeignSyntax = new BitSet();

    Surroundings(String text, Language language) {
        this.text = text;
        this.language = language;
        if (text.indexOf('{') >= 0 || text.indexOf('[') >= 0 || text.contains("$$")) {
            FOREIGN_SYNTAX.matcher(text).results().forEach(found -> inForeignSyntax.set(found.start(), found.end()));
        }
    }

    boolean isProse(Match match) {
        String before = text.substring(chunkStart(match.start()), match.start());
        String after = text.substring(match.end(), chunkEnd(match.end()));
        if (inForeignSyntax.get(match.start()) || startsAnotherName(match) || isInProperName(match)) {
            return false;
        }
        return (before.isEmpty() && after.isEmpty())
                || !(continuesWord(before, after) || isInCompound(match, before, after) || isInPath(before, after));
    }

    /** A name that starts or ends in a symbol needs this: .NET in ASP.NET, C++ in C++17. */
    private static boolean continuesWord(String before, String after) {
        return (!before.isEmpty() && isWordCharacter(before.codePointBefore(before.length())))
                || (!after.isEmpty() && isWordCharacter(after.codePointAt(0)));
    }

    private boolean isInCompound(Match match, String before, String after) {
        if (Characters.kind(text.codePointAt(match.start())).ignoresSpacing()) {
            return false; // Code and addresses are not written in these scripts.
        }
        return BEFORE.matcher(before).find() || AFTER.matcher(after).lookingAt() || isInContraction(before, after);
    }

    /** English has only the possessive; French elides articles, and Turkish attaches endings, with an apostrophe. */
    private boolean isInContraction(String before, String after) {
        return language.is("en") && (before.matches(".*\\p{L}['’]") || after.matches("['’](?![sS](?!\\p{L}))\\p{L}.*"));
    }

    /** One slash between two words means "or"; more, or one beside a dot or at either end, make a path. */
    private static boolean isInPath(String before, String after) {
        return (before.indexOf('/') >= 0 || after.indexOf('/') >= 0)
                && PATH.matcher(before + "x" + after).find();
    }

    /** "Ada" stands for Ada Lovelace, but not in "Ada Palmer". */
    private boolean startsAnotherName(Match match) {
        return match.name().kind() != Name.Kind.TITLE
                && match.entry()
                        .title()
                        .regionMatches(
                                true,
                                0,
                                match.name().text() + " ",
                                0,
                                match.name().text().length() + 1)
                && CAPITALISED_WORD
                        .matcher(text)
                        .region(match.end(), text.length())
                        .lookingAt();
    }

    /** "Container" in "the Open Container Initiative". German capitalises every noun, so there it shows nothing. */
    private boolean isInProperName(Match match) {
        return Character.isUpperCase(text.codePointAt(match.start()))
                && CAPITALISED_WORD
                        .matcher(text)
                        .region(match.end(), text.length())
                        .lookingAt()
                && NAME_BEFORE
                        .matcher(text.substring(Math.max(0, match.start() - REACH), match.start()))
                        .find()
                && !Characters.hasTellingCase(
                        text.substring(match.start(), match.end()).split("\\s", 2)[0])
                && !language.is("de");
    }

    private int chunkStart(int from) {
        int start = from;
        while (start > Math.max(0, from - REACH) && !endsChunk(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    private int chunkEnd(int from) {
        int end = from;
        while (end < Math.min(text.length(), from + REACH) && !endsChunk(text.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean endsChunk(char c) {
        return Characters.isSpace(c)
                || c == TextRun.BARRIER
                || c == '—'
                || Characters.kind(c).ignoresSpacing();
    }

    private static boolean isWordCharacter(int c) {
        return Characters.kind(c) == Token.Kind.WORD;
    }
}
