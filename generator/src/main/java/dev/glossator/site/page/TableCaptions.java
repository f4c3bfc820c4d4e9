package dev.glossator.site.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.glossator.base.html.PlainText;
import dev.glossator.base.html.Siblings;
import dev.glossator.input.markdown.syntax.AttributeList;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;

/** Finds each table's caption, in any of the ways that writers give one. */
final class TableCaptions {
    private static final Pattern PREFIX = Pattern.compile("\\s*[Tt]able:\\s+");
    private static final Pattern COMMENT = Pattern.compile("(?is)\\s*table:(.*)");
    private static final Pattern FINAL_COLON = Pattern.compile("\\s*[:：]\\s*$");

    private static final Evaluator CAPTIONED = Selector.evaluatorOf("table, figure");
    private static final Evaluator LAYOUT = Selector.evaluatorOf("[role=presentation], [role=none]");

    private TableCaptions() {}

    static Optional<CaptionedBlock> convert(Element table) {
        if (requireNonNull(table.parent()).closest(CAPTIONED) != null || table.is(LAYOUT)) {
            return Optional.empty();
        }
        List<Element> anchors = new ArrayList<>(CaptionedBlock.anchorsBefore(table));
        Element caption = Optional.ofNullable(table.selectFirst("> caption"))
                .or(() -> fromParagraph(table))
                .or(() -> fromComment(table))
                .or(() -> fromEmphasis(table))
                .orElseGet(() -> new Element("caption"));
        AttributeList.takeFromEnd(caption).ifPresent(attributes -> attributes.applyTo(table));
        table.prependChild(caption);
        if (anchors.isEmpty()) {
            anchors.addAll(CaptionedBlock.anchorsBefore(table)); // They may have stood before the caption.
        }
        // The wrapper scrolls, so that a wide table does not widen the page.
        Element wrapper = new Element("div").addClass("table-wrapper");
        table.before(wrapper);
        wrapper.appendChild(table);
        return Optional.of(
                new CaptionedBlock(ListSettings.TABLE, table, caption, headers(table), anchors, Optional.empty()));
    }

    /** A paragraph between two tables is the first one's only if the second has its own below it. */
    private static Optional<Element> fromParagraph(Element table) {
        return Siblings.before(table)
                .flatMap(TableCaptions::captionParagraph)
                .or(() -> captionBelow(table)
                        .filter(below -> Siblings.after(below)
                                .filter(next -> next.nameIs("table")
                                        && captionBelow(next).isEmpty())
                                .isEmpty()))
                .map(paragraph -> {
                    TextNode first = (TextNode) paragraph.childNode(0);
                    first.text(PREFIX.matcher(first.getWholeText()).replaceFirst(""));
                    return paragraph.tagName("caption");
                });
    }

    private static Optional<Element> captionBelow(Node table) {
        return Siblings.after(table).flatMap(TableCaptions::captionParagraph);
    }

    private static Optional<Element> captionParagraph(Node node) {
        return node instanceof Element paragraph
                        && paragraph.nameIs("p")
                        && paragraph.firstChild() instanceof TextNode first
                        && PREFIX.matcher(first.getWholeText()).lookingAt()
                ? Optional.of(paragraph)
                : Optional.empty();
    }

    private static Optional<Element> fromComment(Element table) {
        if (!(Siblings.before(table).orElse(table) instanceof Comment comment)) {
            return Optional.empty();
        }
        Matcher text = COMMENT.matcher(comment.getData());
        if (!text.matches()) {
            return Optional.empty();
        }
        comment.remove();
        return Optional.of(CaptionedBlock.generated("caption", text.group(1)));
    }

    /** A phrase that is a whole paragraph becomes the caption; one that ends a sentence is copied. */
    private static Optional<Element> fromEmphasis(Element table) {
        if (!(Siblings.before(table).orElse(table) instanceof Element paragraph) || !paragraph.nameIs("p")) {
            return Optional.empty();
        }
        Element phrase = paragraph.lastElementChild();
        if (phrase == null
                || !phrase.is("em, strong, i, b")
                || !FINAL_COLON.matcher(PlainText.of(paragraph)).find()) {
            return Optional.empty();
        }
        Optional<Node> rest = Siblings.after(phrase);
        if (rest.isPresent()
                && !(rest.get() instanceof TextNode colon
                        && FINAL_COLON.matcher(colon.getWholeText()).matches())) {
            return Optional.empty();
        }
        if (Siblings.before(phrase).isPresent()) {
            return Optional.of(CaptionedBlock.generated(
                    "caption", FINAL_COLON.matcher(PlainText.of(phrase)).replaceFirst("")));
        }
        if (phrase.lastChild() instanceof TextNode last) {
            last.text(FINAL_COLON.matcher(last.getWholeText()).replaceFirst(""));
        }
        paragraph.remove();
        return Optional.of(phrase.tagName("caption"));
    }

    private static String headers(Element table) {
        Element firstRow = table.selectFirst("tr");
        return firstRow == null
                ? ""
                : firstRow.select("> th").stream()
                        .map(PlainText::of)
                        .filter(text -> !text.isEmpty())
                        .collect(joining(", "));
    }
}
