package dev.glossator.markdown;

import com.vladsch.flexmark.parser.block.BlockParserFactory;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.core.HeadingParser;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.sequence.BasedSequence;

/** flexmark's heading parser joins all of a paragraph's lines anew for each line, unless it is asked only about likely ones. */
final class LikelyHeadings extends HeadingParser.Factory {
    @Override
    public BlockParserFactory apply(DataHolder options) {
        BlockParserFactory headings = super.apply(options);
        return (state, matched) -> isLikely(state.getLine().subSequence(state.getNextNonSpaceIndex()))
                ? headings.tryStart(state, matched)
                : BlockStart.none();
    }

    private static boolean isLikely(BasedSequence line) {
        return line.startsWith("#") || line.chars().allMatch(c -> c == '=' || c == '-' || c <= ' ');
    }
}
