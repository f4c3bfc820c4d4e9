package dev.glossator.input.markdown.tree;

import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.parser.core.ParagraphParser;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A line at which a rule may start a block, and the kinds of block that it can start.
 *
 * @param start the index of its first mark
 */
public record BlockLine(ParserState state, int start, boolean followsText) {
    static final int INDENT = 4;

    /** Gives the line from its first mark on. */
    public BasedSequence text() {
        return state.getLine().subSequence(start).trimEnd();
    }

    public Optional<MatchResult> match(Pattern whole) {
        Matcher matcher = whole.matcher(text());
        return matcher.matches() ? Optional.of(matcher) : Optional.empty();
    }

    /** Gives a group of {@link #match} as a piece of the source, which is empty if the group took no part. */
    public BasedSequence group(MatchResult match, int group) {
        return match.start(group) < 0 ? BasedSequence.NULL : text().subSequence(match.start(group), match.end(group));
    }

    /** Gives the whole document, in which this line's text starts at {@link #offset}. */
    public String source() {
        return state.getLine().getBase().toString();
    }

    public int offset() {
        return text().getStartOffset();
    }

    /** Whether the document has a match further on. */
    public boolean precedes(Pattern pattern) {
        return pattern.matcher(source()).find(text().getEndOffset());
    }

    public BlockStart paragraph() {
        return BlockStart.of(new ParagraphParser()).atIndex(start);
    }

    /** Starts a block of this line alone. */
    public BlockStart leaf(NodeBuilder builder) {
        return verbatim(offset(), lines -> builder);
    }

    /** Starts a block that is not read as Markdown, and ends with the line that holds an offset. */
    public BlockStart verbatim(int end, Function<String, NodeBuilder> builder) {
        return BlockStart.of(new VerbatimBlock(text(), end, state.getIndent(), builder))
                .atIndex(start);
    }

    /** Starts a block that holds the lines which are indented further than this one. */
    public BlockStart indented(BasedSequence title, NodeBuilder builder) {
        int indent = state.getIndent() + INDENT;
        return BlockStart.of(new ContainerBlock(text(), title, builder) {
                    @Override
                    public @Nullable BlockContinue tryContinue(ParserState next) {
                        boolean isInside = next.isBlank() || next.getIndent() >= indent;
                        return isInside
                                ? BlockContinue.atColumn(next.getColumn() + Math.min(indent, next.getIndent()))
                                : BlockContinue.none();
                    }
                })
                .atIndex(state.getLine().length());
    }

    /**
     * Starts a block of {@code dt} and {@code dd} elements, which lasts until a line matches a pattern.
     *
     * @param content the offset at which its terms start
     */
    public BlockStart termList(Pattern closing, int content, NodeBuilder builder) {
        return BlockStart.of(new TermListBlock(text(), closing, content, builder))
                .atIndex(state.getLine().length());
    }

    /**
     * Starts a block that lasts until its fence closes it.
     *
     * @param content the offset at which its content starts
     */
    public BlockStart fenced(Fence fence, int content, BasedSequence title, NodeBuilder builder) {
        FencedContainer container = new FencedContainer(text(), title, builder, fence, content);
        return BlockStart.of(container).atIndex(container.skipOpening(state));
    }
}
