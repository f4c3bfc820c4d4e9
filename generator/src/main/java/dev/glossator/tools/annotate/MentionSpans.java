package dev.glossator.tools.annotate;

import static java.util.Objects.requireNonNull;

import dev.glossator.glossary.linking.Match;
import dev.glossator.glossary.linking.Mention;
import dev.glossator.glossary.linking.TextRun;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.Range;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/** Finds where in the source a mention can be wrapped, without moving or copying any tag of the page's own. */
final class MentionSpans {
    private final String source;
    private final Map<TextNode, Optional<TextPositions>> texts = new HashMap<>();

    record Stretch(int start, int end) {}

    MentionSpans(String source) {
        this.source = source;
    }

    /** Gives one stretch; or one for each piece, where formatting only partly overlaps it; or none, in broken markup. */
    List<Stretch> of(Mention mention) {
        Match match = mention.match();
        List<TextRun.Piece> pieces = mention.run().piecesOf(match.start(), match.end());
        List<Stretch> parts =
                pieces.stream().flatMap(piece -> of(piece, match).stream()).toList();
        if (parts.size() < pieces.size()) {
            return List.of();
        }
        if (parts.size() == 1) {
            return parts;
        }
        return whole(
                        pieces,
                        match,
                        new Stretch(
                                parts.get(0).start(),
                                parts.get(parts.size() - 1).end()))
                .map(List::of)
                .orElseGet(() ->
                        parts.stream().filter(part -> !textOf(part).isBlank()).toList());
    }

    private Optional<Stretch> of(TextRun.Piece piece, Match match) {
        return texts.computeIfAbsent(piece.node(), node -> TextPositions.of(node, source))
                .map(text -> new Stretch(
                        text.startOf(Math.max(match.start(), piece.start()) - piece.start()),
                        text.endOf(Math.min(match.end(), piece.end()) - piece.start() - 1)))
                .filter(stretch -> endTagsIn(stretch) == 0);
    }

    /** Widens the text's stretch to take in the tags of the formatting that starts or ends with it. */
    private Optional<Stretch> whole(List<TextRun.Piece> pieces, Match match, Stretch text) {
        TextRun.Piece head = pieces.get(0);
        TextRun.Piece tail = pieces.get(pieces.size() - 1);
        Node first = head.start() == match.start()
                ? outermost(head.node(), tail.node(), Node::previousSibling)
                : head.node();
        Node last = tail.end() == match.end() ? outermost(tail.node(), head.node(), Node::nextSibling) : tail.node();
        Node parent = requireNonNull(first.parent());
        if (!parent.equals(last.parent())) {
            return Optional.empty();
        }
        List<Range> written = new ArrayList<>();
        List<Node> nodes = parent.childNodes().subList(first.siblingIndex(), last.siblingIndex() + 1);
        nodes.forEach(node -> addRanges(node, written));
        if (!isUnbroken(written)) {
            return Optional.empty();
        }
        Stretch widened = new Stretch(
                first instanceof Element ? written.get(0).startPos() : text.start(),
                last instanceof Element ? written.get(written.size() - 1).endPos() : text.end());
        long closed = nodes.stream()
                .flatMap(node -> node.nodeStream(Element.class))
                .filter(element -> !element.tag().isEmpty() && !element.nameIs("a"))
                .count();
        return Optional.of(widened).filter(stretch -> endTagsIn(stretch) == closed);
    }

    /** Climbs for as long as the node is at its parent's edge, and the parent does not hold the other node. */
    private static Node outermost(Node node, Node other, Function<Node, @Nullable Node> beyond) {
        Node climbed = node;
        List<Element> aroundOther = Stream.iterate(other.parentElement(), Objects::nonNull, Element::parent)
                .toList();
        while (beyond.apply(climbed) == null && !aroundOther.contains(climbed.parentElement())) {
            climbed = requireNonNull(climbed.parent());
        }
        return climbed;
    }

    private static void addRanges(Node node, List<Range> ranges) {
        ranges.add(node.sourceRange());
        if (node instanceof Element element && !element.tag().isEmpty()) {
            element.childNodes().forEach(child -> addRanges(child, ranges));
            ranges.add(element.endSourceRange());
        }
    }

    /** Tells whether the source holds just these, in this order: then it nests as the tree does. */
    private static boolean isUnbroken(List<Range> ranges) {
        return ranges.stream().allMatch(HtmlSource::isWritten)
                && IntStream.range(1, ranges.size())
                        .allMatch(
                                i -> ranges.get(i - 1).endPos() == ranges.get(i).startPos());
    }

    /** A stray one would close the term early. */
    private int endTagsIn(Stretch stretch) {
        return textOf(stretch).split("</", -1).length - 1;
    }

    private String textOf(Stretch stretch) {
        return source.substring(stretch.start(), stretch.end());
    }
}
