package dev.glossator.glossary.markdown;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Finds the bold names that follow a bold term, as in "<b>Oven</b> or <b>Kiln</b>". */
final class BoldSynonyms {
    /** In the outline of a line, this stands for a bold element, and {@link #OTHER} for any other. */
    private static final String BOLD = "\uE000";

    private static final String OTHER = "\uE001";
    private static final String MORE = "(?:\\h*+(?:,?\\h*+(?:or|and|aka)|[,=/|、，])\\h*+" + BOLD + ")*+";
    private static final Pattern NAMES = Pattern.compile("(?i)" + MORE
            + "(?:\\h*+\\((?:(?:also|formerly|previously)(?: known as| called)?|or|aka|a\\.k\\.a\\.)?\\h*+" + BOLD
            + MORE + "\\))?");

    private BoldSynonyms() {}

    /** Takes them out of the tree with the words that join them, and gives their elements. */
    static List<Element> takeAfter(Element term) {
        List<Node> following = new ArrayList<>();
        for (Node node = term.nextSibling(); node != null; node = node.nextSibling()) {
            following.add(node);
        }
        Matcher names =
                NAMES.matcher(following.stream().map(BoldSynonyms::outline).collect(joining()));
        int left = names.lookingAt() ? names.end() : 0;
        List<Element> synonyms = new ArrayList<>();
        for (int i = 0; left > 0; i++) {
            Node node = following.get(i);
            int length = outline(node).length();
            if (node instanceof TextNode text && length > left) {
                text.text(text.getWholeText().substring(left));
            } else {
                node.remove();
            }
            if (node instanceof Element bold) {
                synonyms.add(bold);
            }
            left -= length;
        }
        return synonyms;
    }

    private static String outline(Node node) {
        if (node instanceof TextNode text) {
            return text.getWholeText();
        }
        return node instanceof Element element && BoldTerm.isBold(element) ? BOLD : OTHER;
    }
}
