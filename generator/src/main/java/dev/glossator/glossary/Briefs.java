package dev.glossator.glossary;

import static java.util.stream.Collectors.joining;

import dev.glossator.base.html.Markup;
import dev.glossator.base.html.PlainText;
import dev.glossator.base.html.SourceLines;
import dev.glossator.base.language.Sentences;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Takes the sentence that defines a term out of its definition, with its formatting. */
final class Briefs {
    /** This matches a line that is another tool's directive, such as a shortcode or {@code r[rule.id]}. */
    private static final Pattern DIRECTIVE = Pattern.compile("\\{[{%].*[}%]}|\\w+\\[[\\w.-]+]|:::.*");

    private static final Set<String> KEPT_TAGS = Set.of(
            "a", "abbr", "b", "cite", "code", "del", "dfn", "em", "i", "kbd", "mark", "q", "rp", "rt", "ruby", "s",
            "samp", "small", "strong", "sub", "sup", "u", "var");

    private static final Pattern COLON_AT_END = Pattern.compile("\\h?[:：]\\s*$");
    private static final Pattern OPEN_END = Pattern.compile("[\\p{L},]\\s*+$");
    private static final int MOST_SENTENCES = 12;
    private static final int LONGEST_WITH_LIST = 200;

    private Briefs() {}

    /** A sentence of a paragraph, which is a copy of a block of the definition. */
    private record Sentence(Element block, Element paragraph, int start, int end, String text) {
        Element content() {
            return slice(paragraph, start, end);
        }
    }

    /** @param names those of the entry */
    static Element of(Element definition, List<String> names) {
        List<Sentence> all = blocks(definition)
                .flatMap(Briefs::sentences)
                .limit(MOST_SENTENCES)
                .toList();
        List<Sentence> prose =
                all.stream().filter(sentence -> !isRowOfLinks(sentence.block())).toList();
        List<Sentence> sentences = prose.isEmpty() ? all : prose;
        if (sentences.isEmpty()) {
            return new Element("span");
        }
        DefiningSentences wording = new DefiningSentences(names);
        int chosen = wording.choose(sentences.stream().map(Sentence::text).toList());
        Sentence last = sentences.get(chosen);
        Element brief = last.content();
        if (chosen + 1 < sentences.size()
                && wording.needsNext(last.text())
                && DefiningSentences.canDefine(sentences.get(chosen + 1).text())) {
            last = sentences.get(chosen + 1);
            append(brief, " ", last.content());
        }
        if (COLON_AT_END.matcher(last.text()).find()) {
            complete(brief, last.block());
        }
        return brief;
    }

    /** Tells whether a block has no words but those of links, and no full stop, as in "Reference | Tutorial". */
    private static boolean isRowOfLinks(Element block) {
        return block.ownText().chars().noneMatch(c -> Character.isLetter(c) || c == '.')
                && block.children().stream()
                        .allMatch(child -> child.nameIs("a") && !child.text().endsWith("."));
    }

    /** A sentence that ends in a colon gets the start of the list or quotation that it announces, or else a full stop. */
    private static void complete(Element brief, Element block) {
        Element next = block.nextElementSibling();
        Element list = next != null && next.is("ul, ol, blockquote") ? next : block.selectFirst("> ul, > ol");
        List<Element> items = list == null
                ? List.of()
                : list.children().stream()
                        .flatMap(item -> sentences(item).limit(1))
                        .map(Sentence::content)
                        .toList();
        for (int i = 0; i < items.size(); i++) {
            if (i > 0 && brief.text().length() + items.get(i).text().length() > LONGEST_WITH_LIST) {
                brief.appendText(" …");
                return;
            }
            append(brief, i == 0 || brief.text().matches(".*\\p{Po}") ? " " : "; ", items.get(i));
        }
        brief.nodeStream(TextNode.class)
                .filter(text -> !text.isBlank())
                .reduce((earlier, later) -> later)
                .ifPresent(end -> end.text(COLON_AT_END
                        .matcher(end.getWholeText())
                        .replaceFirst(colon -> colon.group().contains(":") ? "." : "。")));
    }

    static void append(Element brief, String separator, Element more) {
        brief.appendText(separator).appendChildren(more.clone().childNodes());
    }

    private static Stream<Sentence> sentences(Element block) {
        Element paragraph = inline(block);
        List<Sentence> sentences = new ArrayList<>();
        if (!DIRECTIVE.matcher(PlainText.of(paragraph)).matches()) {
            String masked = maskedText(paragraph);
            String text = paragraph
                    .nodeStream(TextNode.class)
                    .map(TextNode::getWholeText)
                    .collect(joining());
            for (int start = 0, end;
                    sentences.size() < MOST_SENTENCES
                            && !masked.substring(start).isBlank();
                    start = end) {
                end = Sentences.end(masked, start, masked.length());
                sentences.add(
                        new Sentence(block, paragraph, start, end, PlainText.oneLine(text.substring(start, end))));
            }
        }
        return sentences.stream();
    }

    /** Gives a copy of an element's content that is fit to stand inside any line of any page. */
    static Element inline(Element source) {
        Element copy = new Element("span");
        copyInline(source, copy);
        return copy;
    }

    private static void copyInline(Element source, Element target) {
        for (Node child : source.childNodes()) {
            if (child instanceof TextNode text) {
                target.appendText(text.getWholeText());
            } else if (child instanceof Element element && !PlainText.isUnread(element)) {
                copyElement(element, target);
            }
        }
    }

    private static void copyElement(Element element, Element target) {
        if (KEPT_TAGS.contains(element.normalName()) && (!element.nameIs("a") || element.hasAttr("href"))) {
            Element kept = SourceLines.copy(element, target.appendElement(element.normalName()));
            Stream.of("href", "title", "lang", Markup.UNLESS_FOUND)
                    .filter(element::hasAttr)
                    .forEach(name -> kept.attr(name, element.attr(name)));
            if (element.hasClass(Markup.MATH)) {
                kept.addClass(Markup.MATH);
            }
            copyInline(element, kept);
        } else if (element.hasClass(Markup.PLACEHOLDER) && standsForWord(element)) {
            target.appendText("[" + element.attr("title") + "]");
        } else if (!element.is("ul, ol, pre, table")) {
            copyInline(element, target);
            target.appendText(PlainText.isBlock(element) || element.nameIs("br") ? " " : "");
        }
    }

    /** A sentence that goes on after a placeholder would have a gap without it. Before a capital, it may be an icon. */
    private static boolean standsForWord(Element placeholder) {
        boolean followsWord = placeholder.previousSibling() instanceof TextNode before
                && OPEN_END.matcher(before.getWholeText()).find();
        return placeholder.hasClass(Markup.STYLED)
                && placeholder.nextSibling() instanceof TextNode after
                && !after.isBlank()
                && (followsWord
                        || !Character.isUpperCase(after.getWholeText().strip().charAt(0)));
    }

    /** Gives running text before lists and quotations, and never a note or a caption. */
    private static Stream<Element> blocks(Element definition) {
        return Stream.of("> p", "p, li, dd")
                .flatMap(query -> definition.select(query).stream())
                .filter(block ->
                        block.closest("." + Markup.FOOTNOTES + ", ." + Markup.ALERT_TITLE + ", .tab-title, figure")
                                == null)
                .distinct();
    }

    /** Punctuation in code ends no sentence, and code may start one in lower case. */
    private static String maskedText(Element paragraph) {
        return paragraph
                .nodeStream(TextNode.class)
                .map(node -> node.parentNameIs("code")
                        ? "0".repeat(node.getWholeText().length())
                        : node.getWholeText())
                .collect(joining());
    }

    private static Element slice(Element paragraph, int start, int end) {
        Element copy = paragraph.clone();
        int offset = 0;
        for (TextNode node : copy.nodeStream(TextNode.class).toList()) {
            String text = node.getWholeText();
            int from = Math.min(text.length(), Math.max(0, start - offset));
            node.text(text.substring(from, Math.max(from, Math.min(text.length(), end - offset))));
            offset += text.length();
        }
        copy.select("> *").stream()
                .filter(element -> element.wholeText().isEmpty())
                .forEach(Element::remove);
        return copy;
    }
}
