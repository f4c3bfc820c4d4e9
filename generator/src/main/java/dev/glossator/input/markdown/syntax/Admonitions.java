package dev.glossator.input.markdown.syntax;

import com.vladsch.flexmark.ast.BlockQuote;
import com.vladsch.flexmark.util.ast.Node;
import dev.glossator.base.html.Markup;
import dev.glossator.base.html.Siblings;
import dev.glossator.base.html.SourceRanges;
import dev.glossator.base.language.Characters;
import dev.glossator.input.markdown.tree.Grammar;
import dev.glossator.input.markdown.tree.Syntax;
import dev.glossator.input.markdown.tree.TreeBuilder;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Notes, warnings and the like: GitHub's and Obsidian's {@code > [!NOTE]}, and MkDocs' {@code !!!} and {@code ???}. */
public final class Admonitions implements Syntax {
    private static final Pattern QUOTED =
            Pattern.compile("\\[!([A-Za-z][\\w-]*)]([+-](?=\\s|$))?[ \\t]*+([^\\n]*+)(\\n|$)");
    private static final Pattern INDENTED =
            Pattern.compile("(!!!|\\?\\?\\?\\+?) ?(?:([A-Za-z][\\w-]*+)([^\"]*+))?(?:\"(.*)\")?");
    private static final Set<String> TRANSLATED = Set.of("note", "tip", "important", "warning", "caution");

    /** These kinds have a colour in the styles that only some pages load. */
    private static final Set<String> COLOURED = Set.of(
            "abstract summary tldr todo seealso hint success check done question help faq example attention failure fail missing error bug"
                    .split(" "));

    /** Whether a reader can fold an admonition, and how it starts. */
    public enum Fold {
        NEVER,
        OPEN,
        CLOSED
    }

    @Override
    public void extend(Grammar grammar) {
        grammar.block(
                "!?",
                line -> line.match(INDENTED)
                        .filter(found -> found.group(2) != null || found.group(4) != null)
                        .map(found -> {
                            Fold fold = found.group(1).equals("!!!")
                                    ? Fold.NEVER
                                    : found.group(1).endsWith("+") ? Fold.OPEN : Fold.CLOSED;
                            // Further words in lower case are classes, such as "inline end", and any others a title
                            // that lacks its quotes.
                            boolean isBareTitle =
                                    found.group(4) == null && !found.group(3).matches("[a-z -]*");
                            return line.indented(line.group(found, isBareTitle ? 3 : 4), (node, parent, tree) -> {
                                Element box = build(node, parent, tree, Objects.toString(found.group(2), "note"), fold);
                                if ("".equals(found.group(4)) && fold == Fold.NEVER) {
                                    box.child(0).remove();
                                }
                            });
                        }));
    }

    @Override
    public void join(TreeBuilder tree) {
        tree.after(BlockQuote.class, (quote, element) -> {
            if (TreeBuilder.startsWith(quote, "[!")) {
                convertQuote(element);
            }
        });
    }

    static Element build(Node node, Element parent, TreeBuilder tree, String kind, Fold fold) {
        Element title = tree.titleOf(node);
        return style(tree.addBlocks(node, tree.append("div", node, parent)), kind, title, fold);
    }

    /**
     * Makes an admonition of an element and its content.
     *
     * @param title takes the kind's name if it is empty
     */
    public static Element style(Element box, String kind, Element title, Fold fold) {
        String name = kind.toLowerCase(Locale.ROOT).replaceAll("[^\\w-]", "-");
        if (title.childNodeSize() == 0 && TRANSLATED.contains(name)) {
            title.appendElement(Markup.MESSAGE).attr("key", "alert." + name);
        } else if (title.childNodeSize() == 0) {
            title.text(Characters.capitalised(name).replace('-', ' '));
        }
        box.attr("class", "alert alert-" + name).prependChild(title.addClass(Markup.ALERT_TITLE));
        if (fold != Fold.NEVER || COLOURED.contains(name)) {
            box.addClass(Markup.STYLED);
        }
        if (fold == Fold.NEVER) {
            return box.tagName("div").attr("role", "note");
        }
        title.tagName("summary");
        return box.tagName("details").attr("open", fold == Fold.OPEN);
    }

    private static void convertQuote(Element quote) {
        Element paragraph = quote.firstElementChild();
        if (paragraph == null || !(paragraph.firstChild() instanceof TextNode first)) {
            return;
        }
        Matcher marker = QUOTED.matcher(first.getWholeText());
        if (!marker.lookingAt()) {
            return;
        }
        Fold fold = marker.group(2) == null ? Fold.NEVER : marker.group(2).equals("+") ? Fold.OPEN : Fold.CLOSED;
        // Words after the marker are a title only where more lines follow; alone, they are the admonition itself.
        boolean hasMore = quote.childrenSize() > 1 || paragraph.wholeText().contains("\n");
        SourceRanges.keepFrom(first, marker.start(3));
        Element title = hasMore ? takeFirstLine(paragraph) : new Element("p");
        if (paragraph.childNodes().stream().allMatch(Siblings::isBlank)) {
            paragraph.remove();
        }
        style(quote, marker.group(1), title, fold);
    }

    private static Element takeFirstLine(Element paragraph) {
        Element line = new Element("p");
        for (org.jsoup.nodes.Node node : paragraph.childNodes()) {
            if (node instanceof TextNode text && text.getWholeText().contains("\n")) {
                int end = text.getWholeText().indexOf('\n');
                line.appendChild(SourceRanges.slice(text, 0, end));
                SourceRanges.keepFrom(text, end + 1);
                break;
            }
            line.appendChild(node);
        }
        line.select("> br").remove();
        return line.childNodes().stream().allMatch(Siblings::isBlank) ? line.empty() : line;
    }
}
