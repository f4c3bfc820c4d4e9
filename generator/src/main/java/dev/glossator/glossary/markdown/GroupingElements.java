package dev.glossator.glossary.markdown;

import dev.glossator.base.html.Headings;
import dev.glossator.base.html.Markup;
import dev.glossator.base.html.PlainText;
import dev.glossator.base.html.UniqueIds;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.select.Evaluator;
import org.jsoup.select.Selector;

/**
 * Takes a glossary's entries out of the elements that only group them. A box inside one definition, or in the
 * introduction, stays as it is.
 */
public final class GroupingElements {
    private static final Evaluator WRAPPER = Selector.evaluatorOf(
            ":is(div, section, article, main, details):not([hidden], .alert, ." + Markup.FOOTNOTES + ")");
    private static final int BELOW_ALL_LEVELS = 7;

    private final Collection<Integer> depths;
    private final Predicate<Element> listsTerms;
    private final int highestTerm;

    /** This is the level of the last heading if that may be a term, and otherwise 0. */
    private int openTerm;

    private boolean pastFirstHeading;

    private GroupingElements(Element root, Collection<Integer> depths, Predicate<Element> listsTerms) {
        this.depths = depths;
        this.listsTerms = listsTerms;
        List<Element> headings =
                root.children().stream().filter(Headings::isHeading).toList();
        this.highestTerm = headings.stream()
                .filter(heading -> mayBeTerm(heading, heading.equals(headings.get(0))))
                .mapToInt(Headings::level)
                .min()
                .orElse(BELOW_ALL_LEVELS);
    }

    /**
     * @param depths the heading levels that are entries, if the configuration names them
     * @param listsTerms whether an element's children are tables or lists of terms
     * @return the ids of the wrappers that are gone
     */
    public static List<String> open(Element root, Collection<Integer> depths, Predicate<Element> listsTerms) {
        return new GroupingElements(root, depths, listsTerms).openIn(root);
    }

    private List<String> openIn(Element root) {
        List<String> ids = new ArrayList<>();
        Deque<Node> waiting = new ArrayDeque<>(root.childNodes());
        root.empty();
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            if (node instanceof Element wrapper && wrapper.is(WRAPPER) && holdsEntries(wrapper)) {
                UniqueIds.idOf(wrapper).ifPresent(ids::add);
                List<Node> contents = takeContents(wrapper);
                for (int i = contents.size() - 1; i >= 0; i--) {
                    waiting.push(contents.get(i));
                }
                continue;
            }
            if (node instanceof Element heading && Headings.isHeading(heading)) {
                openTerm = mayBeTerm(heading, !pastFirstHeading) ? Headings.level(heading) : 0;
                pastFirstHeading = true;
            }
            root.appendChild(node);
        }
        return ids;
    }

    private boolean holdsEntries(Element wrapper) {
        List<Element> headings = wrapper.stream().filter(Headings::isHeading).toList();
        int deepest = openTerm > 0 ? openTerm : highestTerm;
        return headings.stream()
                        .filter(heading -> mayBeTerm(heading, !pastFirstHeading && heading.equals(headings.get(0))))
                        .map(Headings::level)
                        .anyMatch(level -> depths.isEmpty() ? level <= deepest : depths.contains(level))
                || (openTerm == 0
                        && highestTerm == BELOW_ALL_LEVELS
                        && wrapper.select(WRAPPER).stream().anyMatch(listsTerms));
    }

    private static boolean mayBeTerm(Element heading, boolean isFirst) {
        return !(isFirst && heading.nameIs("h1")) && !ListedTerms.isLetter(PlainText.of(heading));
    }

    /** A summary without a heading only names the group. */
    private static List<Node> takeContents(Element wrapper) {
        for (Element summary : wrapper.select("> summary")) {
            if (summary.stream().anyMatch(Headings::isHeading)) {
                summary.unwrap();
            } else {
                summary.remove();
            }
        }
        List<Node> contents = List.copyOf(wrapper.childNodes());
        wrapper.empty();
        return contents;
    }
}
