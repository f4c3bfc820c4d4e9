package dev.glossator.input.markdown.syntax;

import static java.util.Objects.requireNonNull;

import com.vladsch.flexmark.ast.Heading;
import com.vladsch.flexmark.ast.Paragraph;
import dev.glossator.base.html.Headings;
import dev.glossator.base.html.Siblings;
import dev.glossator.input.markdown.tree.Dialect;
import dev.glossator.input.markdown.tree.Syntax;
import dev.glossator.input.markdown.tree.TreeBuilder;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * An {@link AttributeList} at the end of a heading, after an image or other inline markup, or below a block.
 *
 * @param everywhere false for headings and images alone
 */
public record AttributeLists(boolean everywhere) implements Syntax {

    @Override
    public void join(TreeBuilder tree) {
        tree.after(Heading.class, (heading, element) -> {
            if (heading.getText().indexOf("\\{") < 0 || tree.dialect() == Dialect.MDX) {
                AttributeList.takeFromEnd(element).ifPresent(attributes -> attributes.applyTo(element));
            }
        });
        tree.inlines().beforeText((text, parent) -> {
            // At the end of a heading or a cell, an id belongs to that and not to its last word.
            if (text.getWholeText().startsWith("{")
                    && parent.lastChild() instanceof Element before
                    && (before.nameIs("img")
                            || (everywhere
                                    && !before.nameIs("br")
                                    && !(text.getWholeText().contains("#")
                                            && (Headings.isHeading(parent)
                                                    || parent.is("td, th, dt")
                                                    || before.is("strong")))))) {
                AttributeList.applyLeading(text, before);
            }
        });
        if (everywhere) {
            tree.after(Paragraph.class, AttributeLists::applyBelow);
        }
    }

    /** A list that is a paragraph of its own belongs to the block above. */
    private static void applyBelow(Paragraph paragraph, Element block) {
        if (block.lastChild() instanceof TextNode last
                && last.getWholeText().endsWith("}")
                && paragraph.getChars().indexOf("\\{") < 0) {
            AttributeList.takeLastLine(block).ifPresent(attributes -> {
                Element above = block.previousElementSibling();
                boolean isAlone = above != null
                        && block.nameIs("p")
                        && block.childNodes().stream().allMatch(Siblings::isBlank);
                attributes.applyTo(isAlone && requireNonNull(above).id().isEmpty() ? above : block);
                if (isAlone && block.id().isEmpty()) {
                    block.remove();
                }
            });
        }
    }
}
