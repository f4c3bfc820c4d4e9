package dev.glossator.glossary.markdown;

import dev.glossator.base.html.PlainText;
import dev.glossator.base.html.Siblings;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/**
 * A list item or paragraph of the form "<b>Term</b>: definition".
 *
 * @param names its title, and then its synonyms
 */
public record BoldTerm(List<String> names, List<String> anchors, Element definition) {
    private static final Pattern SEPARATOR =
            Pattern.compile("(\\h*[(（][^()（）]+[)）])?\\h*(?:[:：–—=\\n]|--?(?=\\s))\\s*");
    private static final Pattern FINAL_SEPARATOR = Pattern.compile("\\h*[:：]$|\\h+[-–—]$|(?<=\\p{Ll}{3})\\.$");

    /** Leaves the block as it is; the definition is a copy. Gives nothing unless the term has a definition. */
    public static Optional<BoldTerm> of(Element block) {
        return opening(block).filter(term -> term.definition().hasText());
    }

    /** Works as {@link #of}, but the term may stand alone, for the blocks after it to define. */
    static Optional<BoldTerm> opening(Element block) {
        // In "**A** = **B** and more", the second bold words start the definition.
        return opening(block, true).or(() -> opening(block, false));
    }

    public String title() {
        return names.get(0);
    }

    private static Optional<BoldTerm> opening(Element block, boolean withSynonyms) {
        Element definition = EntryParts.asDefinition(block);
        Element paragraph = definition.firstElementChild();
        List<Node> visible = paragraph == null ? List.of() : Siblings.visibleChildren(paragraph);
        if (paragraph == null || visible.isEmpty() || !(visible.get(0) instanceof Element bold) || !startsBold(bold)) {
            return Optional.empty();
        }
        boolean mayStandAlone = isBold(bold);
        List<Element> labels = new ArrayList<>(List.of(bold));
        if (withSynonyms) {
            labels.addAll(mayStandAlone ? List.of() : BoldSynonyms.takeAfter(bold.child(0)));
            labels.addAll(BoldSynonyms.takeAfter(bold));
        }
        return takeTerm(labels, paragraph, definition)
                .filter(term -> (mayStandAlone && labels.size() == 1) || definition.hasText());
    }

    /** @param labels the first is still in the paragraph */
    private static Optional<BoldTerm> takeTerm(List<Element> labels, Element paragraph, Element definition) {
        Element bold = labels.get(0);
        List<Node> visible = Siblings.visibleChildren(paragraph);
        boolean separated = visible.size() == 1
                || FINAL_SEPARATOR
                        .matcher(PlainText.of(labels.get(labels.size() - 1)))
                        .find();
        List<String> names = new ArrayList<>();
        labels.forEach(
                label -> names.add(FINAL_SEPARATOR.matcher(PlainText.of(label)).replaceFirst("")));
        List<Node> lead = new ArrayList<>(paragraph.childNodes().subList(0, bold.siblingIndex() + 1));
        if (bold.nextSibling() instanceof TextNode after) {
            Matcher separator = SEPARATOR.matcher(after.getWholeText());
            boolean found = separator.lookingAt();
            separated |= found;
            names.set(0, names.get(0) + (found ? Objects.toString(separator.group(1), "") : ""));
            after.text(
                    after.getWholeText().substring(found ? separator.end() : 0).stripLeading());
        }
        if (visible.size() > 1 && visible.get(1).nameIs("br")) {
            separated = true;
            lead.add(visible.get(1));
        }
        List<String> anchors = EntryParts.anchors(
                Stream.concat(lead.stream(), labels.stream().skip(1)).toList());
        lead.forEach(Node::remove);
        if (Siblings.visibleChildren(paragraph).isEmpty()
                && paragraph.childNodes().stream().noneMatch(Comment.class::isInstance)) {
            paragraph.remove();
        }
        return separated && !names.get(0).isEmpty()
                ? Optional.of(new BoldTerm(names, anchors, definition))
                : Optional.empty();
    }

    /** Also recognises a link that holds more than its bold term, such as other names or a qualifier. */
    static boolean startsBold(Element element) {
        return isBold(element)
                || (element.nameIs("a") && element.firstChild() instanceof Element inner && isBold(inner));
    }

    /** Recognises bold itself, or a link or an anchor around bold text. */
    static boolean isBold(Element element) {
        boolean wrapsBold =
                element.childNodeSize() == 1 && element.firstChild() instanceof Element inner && isBold(inner);
        return element.hasText() && (element.is("strong, b, dfn") || (element.is("a, span, em") && wrapsBold));
    }
}
