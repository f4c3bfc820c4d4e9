package dev.glossator.markdown;

import com.vladsch.flexmark.ast.HtmlInlineComment;
import com.vladsch.flexmark.parser.InlineParserExtensionFactory;
import com.vladsch.flexmark.parser.delimiter.DelimiterProcessor;
import com.vladsch.flexmark.parser.internal.InlineParserImpl;
import com.vladsch.flexmark.parser.internal.LinkRefProcessorData;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.data.DataKey;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** flexmark follows CommonMark 0.28. This brings its links and comments up to 0.31. */
final class CurrentInlineParser extends InlineParserImpl {
    /** Whether to leave {@link ForeignSpans} as text, which CommonMark would not. */
    static final DataKey<Boolean> SPARES_FOREIGN_SPANS = new DataKey<>("SPARES_FOREIGN_SPANS", false);

    private final boolean sparesForeignSpans;

    CurrentInlineParser(
            DataHolder options,
            BitSet specialCharacters,
            BitSet delimiterCharacters,
            Map<Character, DelimiterProcessor> delimiters,
            LinkRefProcessorData linkRefProcessors,
            List<InlineParserExtensionFactory> extensions) {
        super(options, specialCharacters, delimiterCharacters, delimiters, linkRefProcessors, extensions);
        this.sparesForeignSpans = SPARES_FOREIGN_SPANS.get(options);
    }

    @Override
    protected boolean parseInline(boolean customOnly) {
        if (!sparesForeignSpans || index >= input.length() || !isForeign()) {
            return super.parseInline(customOnly);
        }
        appendText(take(index + 1));
        return true;
    }

    private boolean isForeign() {
        return peek() == '<' ? ForeignSpans.opensShortcode(input, index) : ForeignSpans.isWithinUrl(input, index);
    }

    /** A destination in angle brackets may hold spaces, and one that opens a bracket must close it. */
    @Override
    public @Nullable BasedSequence parseLinkDestination() {
        return peek() == '<' ? takeThrough('>', "<\n") : super.parseLinkDestination();
    }

    /** A loop, where flexmark's regular expression overflows the stack on a long title. */
    @Override
    public @Nullable BasedSequence parseLinkTitle() {
        if (index == 0 || !Character.isWhitespace(input.charAt(index - 1))) {
            return null;
        }
        return switch (peek()) {
            case '"', '\'' -> takeThrough(peek(), "");
            case '(' -> takeThrough(')', "(");
            default -> null;
        };
    }

    /** A comment may hold two hyphens. */
    @Override
    public boolean parseHtmlInline() {
        if (!input.matchChars("<!--", index)) {
            return super.parseHtmlInline();
        }
        int end = input.indexOf("-->", index + 2);
        if (end >= 0) {
            appendNode(new HtmlInlineComment(take(end + 3)));
        }
        return end >= 0;
    }

    private @Nullable BasedSequence takeThrough(char closer, String forbidden) {
        boolean escaped = false;
        for (int at = index + 1; at < input.length(); at++) {
            char c = input.charAt(at);
            if (c == closer && !escaped) {
                return take(at + 1);
            }
            if (forbidden.indexOf(c) >= 0 && !escaped) {
                return null;
            }
            escaped = c == '\\' && !escaped;
        }
        return null;
    }

    private BasedSequence take(int end) {
        BasedSequence taken = input.subSequence(index, end);
        index = end;
        return taken;
    }
}
