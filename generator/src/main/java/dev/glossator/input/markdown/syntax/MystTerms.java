package dev.glossator.input.markdown.syntax;

import com.vladsch.flexmark.parser.block.BlockStart;
import dev.glossator.base.html.Markup;
import dev.glossator.base.html.PlainText;
import dev.glossator.base.url.PercentCoding;
import dev.glossator.input.markdown.tree.BlockLine;
import dev.glossator.input.markdown.tree.Grammar;
import dev.glossator.input.markdown.tree.NodeBuilder;
import dev.glossator.input.markdown.tree.Syntax;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** MyST's {@code {glossary}} directive is a definition list, and its {@code {term}} role links to an entry. */
public final class MystTerms implements Syntax {
    private static final Pattern DIRECTIVE = Pattern.compile("(`{3,}+|~{3,}+|:{3,}+) *+\\{glossary}");
    /** Options are lines such as {@code :sorted:}, or YAML between two lines of dashes. */
    private static final Pattern OPTIONS =
            Pattern.compile("\\s*+(?:---\\h*+(?:\\R\\h*+[\\w-]++:.*+)*+\\R\\h*+---|(?::[\\w-]++:.*+\\s*+)++)");

    private static final Pattern ROLE = Pattern.compile("\\{term}`([^`]{1,300}+)`");
    private static final Pattern TEXT_AND_NAME = Pattern.compile("(.+?) ?<([^<>]+)>");

    @Override
    public void extend(Grammar grammar) {
        grammar.block("`~:", line -> line.match(DIRECTIVE).map(found -> directive(line, found.group(1))));
        grammar.inline(
                "{",
                text -> text.match(ROLE).map(found -> text.node(found.end(), link(PlainText.oneLine(found.group(1))))));
    }

    private static BlockStart directive(BlockLine line, String fence) {
        int end = line.text().getEndOffset();
        Matcher options =
                OPTIONS.matcher(line.source()).region(end, line.source().length());
        return line.termList(
                Pattern.compile(fence + "+"),
                options.lookingAt() ? end + options.group().stripTrailing().length() : end,
                (node, parent, tree) ->
                        tree.addBlocks(node, tree.append("dl", node, parent).addClass(Markup.TERM_LIST)));
    }

    /** Sphinx also finds terms in other projects, so one that is unknown here is no fault. */
    private static NodeBuilder link(String written) {
        Matcher parts = TEXT_AND_NAME.matcher(written);
        boolean hasOwnText = parts.matches();
        String text = hasOwnText ? parts.group(1) : written;
        String name = hasOwnText ? parts.group(2) : written;
        return (node, parent, tree) -> tree.append("a", node, parent)
                .attr("href", Markup.TERM + PercentCoding.encodePath(name))
                .attr(Markup.UNLESS_FOUND, text)
                .text(text);
    }
}
