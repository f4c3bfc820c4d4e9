package dev.glossator.input.markdown.syntax;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import dev.glossator.base.html.Markup;
import dev.glossator.input.markdown.tree.Syntax;
import dev.glossator.input.markdown.tree.TreeBuilder;
import java.util.Optional;
import org.jsoup.nodes.Element;

/** A {@code mermaid} block is a diagram. One with a title is a figure. */
public final class Diagrams implements Syntax {
    @Override
    public void join(TreeBuilder tree) {
        tree.onSome(FencedCodeBlock.class, (block, parent) -> {
            String info = block.getInfo().unescape();
            boolean isDiagram = info.contains("mermaid") && info.matches("(?:\\{ *\\.?)?mermaid(?![\\w-]).*");
            if (isDiagram) {
                AttributeList attributes = AttributeList.in(info.replaceFirst("\\.?mermaid", ""));
                attributes.applyTo(fill(
                        tree.append("div", block, parent),
                        block.getContentChars().toString(),
                        attributes.value("title").or(() -> attributes.value("caption"))));
            }
            return isDiagram;
        });
    }

    public static Element fill(Element diagram, String source, Optional<String> caption) {
        diagram.addClass(Markup.DIAGRAM)
                .appendElement("pre")
                .addClass("diagram-source")
                .text(source);
        caption.ifPresent(text -> diagram.tagName("figure")
                .appendElement("figcaption")
                .addClass("no-terms")
                .text(text));
        return diagram;
    }
}
