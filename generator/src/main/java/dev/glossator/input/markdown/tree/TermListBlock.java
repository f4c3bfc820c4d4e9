package dev.glossator.input.markdown.tree;

import com.vladsch.flexmark.ast.BulletList;
import com.vladsch.flexmark.ast.ListBlock;
import com.vladsch.flexmark.ast.OrderedList;
import com.vladsch.flexmark.parser.InlineParser;
import com.vladsch.flexmark.parser.block.AbstractBlockParser;
import com.vladsch.flexmark.parser.block.BlockContinue;
import com.vladsch.flexmark.parser.block.BlockParser;
import com.vladsch.flexmark.parser.block.ParserState;
import com.vladsch.flexmark.util.ast.Block;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a fenced block of term lines, with each definition indented or after a colon below its terms. flexmark starts
 * no block at a letter, so it is shown the definitions alone, and they are sorted under their terms afterwards.
 */
final class TermListBlock extends AbstractBlockParser {
    private static final NodeBuilder TERM =
            (node, parent, tree) -> tree.inlines().addChildren(node, tree.append("dt", node, parent));
    private static final NodeBuilder DEFINITION =
            (node, parent, tree) -> tree.addBlocks(node, tree.append("dd", node, parent));
    private static final Pattern COMMENT = Pattern.compile("(?:\\.\\.|%) .*");
    private static final Pattern AFTER_COLON = Pattern.compile(":[ \\t].*");

    private final SyntaxBlock node;
    private final Pattern closing;
    private final int content;
    /** Each entry's terms, by the offset at which the entry starts. */
    private final TreeMap<Integer, List<BasedSequence>> entries = new TreeMap<>();

    private int termIndent = Integer.MAX_VALUE;
    /** This is 0 until the current entry has a definition. */
    private int definitionIndent;

    private boolean followsTerm;
    private boolean isInComment;
    private boolean hasEnded;

    /** @param content the offset at which the terms start, after any options */
    TermListBlock(BasedSequence opening, Pattern closing, int content, NodeBuilder builder) {
        this.node = new SyntaxBlock(opening, builder);
        this.closing = closing;
        this.content = content;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
        if (hasEnded) {
            return BlockContinue.none();
        }
        BlockContinue asBlank = BlockContinue.atIndex(state.getLine().length());
        if (state.getLine().getStartOffset() < content) {
            return asBlank;
        }
        BasedSequence text =
                state.getLine().subSequence(state.getNextNonSpaceIndex()).trimEnd();
        int indent = state.getIndent();
        boolean continuesDefinition = definitionIndent > 0 && indent >= definitionIndent;
        boolean continuesTerms = followsTerm;
        followsTerm = false;
        if (!continuesDefinition && closing.matcher(text).matches() && (indent <= termIndent || definitionIndent > 0)) {
            hasEnded = true;
            return asBlank;
        }
        if (state.isBlank() || indent > termIndent) {
            definitionIndent = definitionIndent == 0 && !state.isBlank() ? indent : definitionIndent;
            return isInComment
                    ? asBlank
                    : BlockContinue.atColumn(state.getColumn() + Math.min(indent, definitionIndent));
        }
        return readUnindented(state, text, continuesTerms).orElse(asBlank);
    }

    /** Gives where a definition starts after its colon, and nothing for a term or a comment. */
    private Optional<BlockContinue> readUnindented(ParserState state, BasedSequence text, boolean continuesTerms) {
        termIndent = state.getIndent();
        isInComment = COMMENT.matcher(text).matches();
        if (!entries.isEmpty() && AFTER_COLON.matcher(text).matches()) {
            int marker = 1 + text.countLeadingSpaceTab(1);
            definitionIndent = termIndent + marker;
            return Optional.of(BlockContinue.atIndex(state.getNextNonSpaceIndex() + marker));
        }
        definitionIndent = 0;
        if (!isInComment) {
            addTerm(text, continuesTerms);
        }
        return Optional.empty();
    }

    /** What follows " : " only files the term in Sphinx's index. */
    private void addTerm(BasedSequence line, boolean sharesDefinition) {
        int key = line.indexOf(" : ");
        entries.computeIfAbsent(
                        sharesDefinition ? entries.lastKey() : line.getStartOffset(), start -> new ArrayList<>())
                .add(key < 0 ? line : line.subSequence(0, key).trimEnd());
        followsTerm = true;
    }

    @Override
    public void parseInlines(InlineParser parser) {
        TreeMap<Integer, Node> definitions = new TreeMap<>();
        entries.forEach((start, terms) -> definitions.put(start, new SyntaxBlock(terms.get(0), DEFINITION)));
        for (Node block = node.getFirstChild(); block != null; block = node.getFirstChild()) {
            Map.Entry<Integer, Node> owner = definitions.floorEntry(block.getStartOffset());
            Integer next = definitions.higherKey(block.getStartOffset());
            if (block instanceof ListBlock list && next != null) {
                split(list, next);
            }
            (owner == null ? definitions.firstEntry() : owner).getValue().appendChild(block);
        }
        definitions.forEach((start, definition) -> {
            for (BasedSequence line : entries.getOrDefault(start, List.of())) {
                Node term = new SyntaxBlock(line, TERM);
                node.appendChild(term);
                parser.parse(line, term);
            }
            node.appendChild(definition);
        });
    }

    /** A list that ends one definition runs on into a list that starts the next. */
    private static void split(ListBlock list, int offset) {
        Node item = list.getFirstChild();
        while (item != null && item.getStartOffset() < offset) {
            item = item.getNext();
        }
        if (item != null) {
            ListBlock rest = list instanceof OrderedList ? new OrderedList() : new BulletList();
            if (rest instanceof OrderedList numbered) {
                numbered.setStartNumber(1);
            }
            rest.setChars(item.getChars());
            rest.setTight(true);
            rest.appendChain(item);
            list.insertAfter(rest);
        }
    }

    @Override
    public Block getBlock() {
        return node;
    }

    @Override
    public boolean isContainer() {
        return true;
    }

    @Override
    public boolean canContain(ParserState state, BlockParser parser, Block block) {
        return true;
    }

    @Override
    public void closeBlock(ParserState state) {}
}
