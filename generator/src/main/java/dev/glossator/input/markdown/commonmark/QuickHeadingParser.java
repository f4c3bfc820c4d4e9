package dev.glossator.input.markdown.commonmark;

import static java.util.Objects.requireNonNull;

import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.core.HeadingParser;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** flexmark's heading parser joins all of a paragraph's lines anew for each line, unless it is asked only about likely ones. */
final class QuickHeadingParser extends HeadingParser.Factory {
    /** It has no state, and compiles its patterns when it is made, so one serves every document. */
    private final AtomicReference<@Nullable BlockParserFactory> shared = new AtomicReference<>();

    @Override
    public BlockParserFactory apply(DataHolder options) {
        BlockParserFactory headings =
                requireNonNull(shared.updateAndGet(known -> known == null ? super.apply(options) : known));
        return (state, matched) -> isLikely(state.getLine().subSequence(state.getNextNonSpaceIndex()))
                ? headings.tryStart(state, matched)
                : BlockStart.none();
    }

    private static boolean isLikely(BasedSequence line) {
        char first = line.firstChar();
        return first == '#' || ((first == '=' || first == '-') && line.chars().allMatch(c -> c == first || c <= ' '));
    }
}
