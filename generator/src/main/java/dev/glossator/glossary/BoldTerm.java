package dev.glossator.glossary;

import dev.glossator.html.PlainText;
import dev.glossator.html.SourceLines;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** A list item or paragraph of the form "<b>Term</b>: definition". */
record BoldTerm(String title, Element definition) {
    private static final Pattern SEPARATOR = Pattern.compile("\\s*(?:[:：–—]|-(?=\\s))\\s*");
    private static final Pattern FINAL_COLON = Pattern.compile("\\s*[:：]$");

    /** Leaves the block as it is; the definition is a copy. */
    static Optional<BoldTerm> of(Element block) {
        Element definition = new Element("body");
        Element copy = block.clone();
        if (copy.firstChild() instanceof Element first && first.nameIs("p")) {
            definition.appendChildren(List.copyOf(copy.childNodes()));
        } else {
            Element paragraph = SourceLines.set(definition.appendElement("p"), SourceLines.of(block));
            for (Node node : List.copyOf(copy.childNodes())) {
                boolean endsParagraph =
                        definition.childNodeSize() > 1 || (node instanceof Element inner && PlainText.isBlock(inner));
                (endsParagraph ? definition : paragraph).appendChild(node);
            }
        }
        if (!(definition.child(0).firstChild() instanceof Element bold) || !bold.is("strong, b") || !bold.hasText()) {
            return Optional.empty();
        }
        String title = PlainText.of(bold);
        boolean separated = FINAL_COLON.matcher(title).find();
        if (bold.nextSibling() instanceof TextNode after) {
            Matcher separator = SEPARATOR.matcher(after.getWholeText());
            separated |= separator.lookingAt();
            after.text(after.getWholeText()
                    .substring(separator.lookingAt() ? separator.end() : 0)
                    .stripLeading());
        }
        bold.remove();
        return separated
                ? Optional.of(new BoldTerm(FINAL_COLON.matcher(title).replaceFirst(""), definition))
                : Optional.empty();
    }
}
