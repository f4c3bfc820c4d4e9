package dev.glossator.input.markdown.syntax;

import com.vladsch.flexmark.parser.block.BlockStart;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import dev.glossator.base.html.Markup;
import dev.glossator.base.html.SourceLines;
import dev.glossator.input.markdown.tree.BlockLine;
import dev.glossator.input.markdown.tree.Dialect;
import dev.glossator.input.markdown.tree.Fence;
import dev.glossator.input.markdown.tree.Grammar;
import dev.glossator.input.markdown.tree.NodeBuilder;
import dev.glossator.input.markdown.tree.Syntax;
import dev.glossator.input.markdown.tree.TreeBuilder;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Blocks between lines of colons, as Docusaurus, VitePress and pandoc write them, or of slashes, as PyMdown does. */
public record FencedBlocks(boolean admonitions, boolean tabs) implements Syntax {
    private static final Pattern COLONS = Pattern.compile(
            "(:{3,}+) *+(?:\\{?([A-Za-z][\\w-]*+)}?)?(?:\\[(.*)]| *+(.*?)) *+(\\{[^{}]*+})?(?: :{3,}+)?");
    private static final Pattern SLASHES = Pattern.compile("(/{3,}+) ++([a-z][\\w-]*+)(?: *+\\| *+(.*))?");
    private static final Pattern OPTIONS = Pattern.compile("(?:\\n +\\w+:.*+)*+");
    private static final Pattern API_PAGE = Pattern.compile("::: ?([\\w./-]++)");

    private record Marks(char mark, int length, boolean ignoresIndentation) implements Fence {
        @Override
        public Verdict read(String line) {
            return line.length() >= length && line.chars().allMatch(c -> c == mark) ? Verdict.CLOSES : Verdict.INSIDE;
        }
    }

    @Override
    public void extend(Grammar grammar) {
        grammar.block(
                ":",
                line -> apiPage(line, grammar.dialect())
                        .or(() -> line.match(COLONS)
                                .filter(found -> isOn(found.group(2)))
                                .map(found -> colons(line, found, grammar.dialect()))));
        grammar.block(
                "/",
                line -> line.match(SLASHES)
                        .filter(found -> isOn(found.group(2))
                                && line.precedes(Pattern.compile("(?m)^[\\s>]*+" + found.group(1) + " *$")))
                        .map(found -> slashes(line, found)));
    }

    private boolean isOn(@Nullable String name) {
        return Set.of("tab", "tabs", "code-group").contains(String.valueOf(name)) ? tabs : admonitions;
    }

    /** mkdocstrings opens with the same colons, but names a module and never closes. */
    private static Optional<BlockStart> apiPage(BlockLine line, Dialect dialect) {
        return line.match(API_PAGE)
                .filter(found -> dialect == Dialect.MKDOCS || found.group(1).contains("."))
                .map(found -> line.indented(BasedSequence.NULL, (node, parent, tree) -> {
                    tree.reportUnsupported(tree.locate(node), "a generated API page");
                    tree.append("p", node, parent).appendChild(placeholder(found.group(1)));
                }));
    }

    /** Gives the small mark that stands where another tool would have put something. Its name is no text, so no title or id takes it in. */
    public static Element placeholder(String name) {
        return new Element("span")
                .attr("class", Markup.PLACEHOLDER + " " + Markup.STYLED)
                .attr("title", name);
    }

    private static BlockStart colons(BlockLine line, MatchResult found, Dialect dialect) {
        if (line.text().length() == found.group(1).length()) {
            // It closes a block that has already ended.
            return line.leaf(NodeBuilder.NOTHING);
        }
        BasedSequence title = line.group(found, found.group(3) == null ? 4 : 3);
        AttributeList attributes = AttributeList.in(Objects.toString(found.group(5), ""));
        String name = Optional.ofNullable(found.group(2))
                .or(() -> attributes.classes().stream()
                        .filter(each -> each.startsWith("callout-"))
                        .map(each -> each.substring("callout-".length()))
                        .findFirst())
                .orElse(title.isBlank() ? "raw" : "note");
        NodeBuilder builder = (node, parent, tree) -> build(
                        name, Objects.toString(found.group(5), "").contains("open"), false, node, parent, tree)
                .ifPresent(attributes::applyTo);

        return line.text().endsWith(" :::") && !title.isBlank()
                ? line.indented(title, builder)
                : line.fenced(
                        new Marks(':', found.group(1).length(), dialect == Dialect.MDX),
                        line.text().getEndOffset(),
                        title,
                        builder);
    }

    /** Indented lines straight after the opening are options. */
    private static BlockStart slashes(BlockLine line, MatchResult found) {
        Matcher below = OPTIONS.matcher(line.source())
                .region(line.state().getLine().getEndOffset(), line.source().length());
        String options = below.lookingAt() ? below.group() : "";
        Matcher type = Pattern.compile("type: *([\\w-]+)").matcher(options);
        String name = type.find() ? type.group(1) : found.group(2);
        boolean folds = found.group(2).equals("details");
        return line.fenced(
                new Marks('/', found.group(1).length(), false),
                line.state().getLine().getEndOffset() + options.length(),
                line.group(found, 3),
                (node, parent, tree) ->
                        build(name, options.matches("(?is).*(?:open|new): *true.*"), folds, node, parent, tree));
    }

    /** @param isSet whether a block that folds starts open, or a tab starts a new group */
    private static Optional<Element> build(
            String name, boolean isSet, boolean folds, Node node, Element parent, TreeBuilder tree) {
        switch (name) {
            case "tab" -> Tabs.build(node, parent, tree, isSet);
            case "tabs", "code-group" -> Tabs.unwrapGroup(tree.addBlocks(node, tree.append("div", node, parent)));
            case "caption", "figure-caption", "table-caption" ->
                addCaption(tree.addBlocks(node, new Element("div")), parent);
            case "raw", "v-pre", "html", "define" -> {
                return Optional.of(tree.addBlocks(node, tree.append("div", node, parent)));
            }
            default -> {
                Admonitions.Fold fold = isSet ? Admonitions.Fold.OPEN : Admonitions.Fold.CLOSED;
                return Optional.of(Admonitions.build(
                        node,
                        parent,
                        tree,
                        name.equals("admonition") ? "note" : name,
                        folds || name.equals("details") ? fold : Admonitions.Fold.NEVER));
            }
        }
        return Optional.empty();
    }

    /** The caption belongs to the block before it. */
    private static void addCaption(Element caption, Element parent) {
        caption.select("> p").unwrap();
        Element before = parent.lastElementChild();
        if (before != null && before.nameIs("table")) {
            before.prependChild(caption.tagName("caption"));
        } else if (before != null) {
            Element figure = SourceLines.copy(before, parent.appendElement("figure"));
            figure.appendChild(before).appendChild(caption.tagName("figcaption"));
        } else {
            parent.appendChild(caption);
        }
    }
}
