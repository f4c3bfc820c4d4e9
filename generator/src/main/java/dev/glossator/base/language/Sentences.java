package dev.glossator.base.language;

import java.util.Locale;
import java.util.Set;

/** Finds sentence ends. The standard break iterators stop at "e.g. Java", which cuts a definition in half. */
public final class Sentences {
    private static final String ALWAYS_ENDS = "。！？۔؟।";
    private static final String CLOSERS = "\"')]’”»」』）\uFFFC";
    private static final Set<String> ABBREVIATIONS = Set.of(
            "abbr", "aka", "al", "approx", "ca", "cf", "ch", "co", "corp", "dr", "eg", "eq", "esp", "excl", "fig", "ie",
            "inc", "incl", "jr", "ltd", "mr", "mrs", "pp", "prof", "resp", "sec", "st", "viz", "vol", "vs", "wrt",
            "bspw", "bzw", "engl", "evtl", "ggf", "inkl", "nr", "sog", "vgl", "ej", "ex", "sr", "англ", "др", "напр",
            "см");

    private Sentences() {}

    /**
     * Finds the end of the sentence that holds an offset, with its closing marks, looking no further than a limit. It
     * ends inside a bracket only if that is never closed.
     */
    public static int end(String text, int from, int limit) {
        int depth = 0;
        int endInBracket = -1;
        for (int at = from; at < limit; at++) {
            int end = endAt(text, at);
            depth = depthAfter(text, at, Math.max(end, at + 1), depth);
            if (depth == 0 && end >= 0) {
                return end;
            }
            if (depth == 0 || endInBracket < 0) {
                endInBracket = end;
            }
            at = Math.max(at, end - 1);
        }
        return endInBracket < 0 ? limit : endInBracket;
    }

    private static int depthAfter(String text, int from, int to, int before) {
        int depth = before;
        for (int at = from; at < to; at++) {
            if ("([（".indexOf(text.charAt(at)) >= 0) {
                depth++;
            } else if (depth > 0 && ")]）".indexOf(text.charAt(at)) >= 0) {
                depth--;
            }
        }
        return depth;
    }

    /** Finds the start of the sentence that holds an offset, looking back no further than a limit. */
    public static int start(String text, int from, int limit) {
        for (int at = from - 1; at >= limit; at--) {
            int end = endAt(text, at);
            if (end >= 0 && end <= from) {
                return end;
            }
        }
        return limit;
    }

    private static int endAt(String text, int at) {
        char c = text.charAt(at);
        boolean certain = c > 127 && ALWAYS_ENDS.indexOf(c) >= 0;
        if (!certain && c != '.' && c != '!' && c != '?') {
            return -1;
        }
        int end = at + 1;
        while (end < text.length() && CLOSERS.indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return certain || (startsSentence(text, end) && !(c == '.' && endsAbbreviation(text, at))) ? end : -1;
    }

    private static boolean startsSentence(String text, int from) {
        int next = from;
        while (next < text.length() && Characters.isSpace(text.charAt(next))) {
            next++;
        }
        return next == text.length() || (next > from && !Character.isLowerCase(text.charAt(next)));
    }

    private static boolean endsAbbreviation(String text, int dot) {
        int start = dot;
        while (start > 0 && Character.isLetter(text.charAt(start - 1))) {
            start--;
        }
        // One letter is an initial, or the end of "e.g." or "z. B."; but 1990s and CI/C end sentences.
        boolean isInitial = dot - start == 1
                && Characters.kind(text.charAt(start)) == Token.Kind.WORD
                && (start == 0 || " \u00A0\n.(".indexOf(text.charAt(start - 1)) >= 0);
        return isInitial || ABBREVIATIONS.contains(text.substring(start, dot).toLowerCase(Locale.ROOT));
    }
}
