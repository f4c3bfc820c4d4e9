package dev.glossator.glossary.linking;

import dev.glossator.base.language.Sentences;
import java.util.regex.Pattern;

/** The sentence around a mention. */
public record Snippet(String before, String mention, String after) {
    /** This is how much of a long sentence is kept on each side. */
    private static final int REACH = 110;

    private static final Pattern CUT_START = Pattern.compile("^\\S{0,24}\\s|^\\p{Cs}");
    private static final Pattern CUT_END = Pattern.compile("\\s\\S{0,24}$|\\p{Cs}$");

    /** @param text that of a {@link TextRun} */
    public static Snippet around(String text, int mentionStart, int mentionEnd) {
        int earliest = Math.max(0, mentionStart - REACH);
        int latest = Math.min(text.length(), mentionEnd + REACH);
        int start = Sentences.start(text, mentionStart, earliest);
        int end = Sentences.end(text, mentionEnd, latest);
        String before = TextRun.readable(text, start, mentionStart);
        String after = TextRun.readable(text, mentionEnd, end);
        return new Snippet(
                start == earliest && start > 0
                        ? "…" + CUT_START.matcher(before).replaceFirst("")
                        : before.stripLeading(),
                TextRun.readable(text, mentionStart, mentionEnd),
                end == latest && end < text.length()
                        ? CUT_END.matcher(after).replaceFirst("") + "…"
                        : after.stripTrailing());
    }

    public String sentence() {
        return before + mention + after;
    }
}
