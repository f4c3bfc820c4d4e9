package dev.glossator.base.html;

import static dev.glossator.base.text.TextTables.wordSet;

import java.util.Set;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Writes a tree node by node, for callers that need to know or to choose what goes where. jsoup only writes it whole. */
public final class HtmlWriter {
    private static final Set<String> VOID = wordSet("""
            area base basefont bgsound br col embed frame hr img input keygen link meta param source track
            wbr""");

    private final StringBuilder html = new StringBuilder();

    private enum Context {
        TEXT,
        DOUBLE_QUOTES,
        ANYWHERE
    }

    public int length() {
        return html.length();
    }

    /** Gives what was written since the last call. */
    public String take() {
        String written = html.toString();
        html.setLength(0);
        return written;
    }

    /** Writes an element's start tag, or all of any other node. */
    public void open(Node node) {
        if (node instanceof Element element) {
            startTag(element);
            html.append('>');
            if (element.nameIs("pre")
                    && element.firstChild() instanceof TextNode text
                    && text.getWholeText().startsWith("\n")) {
                html.append('\n'); // Parsers drop the first one.
            }
        } else if (node instanceof TextNode text) {
            html.append(escape(text.getWholeText(), Context.TEXT));
        } else if (node instanceof DataNode data) {
            html.append(data.getWholeData());
        } else if (node instanceof Comment comment) {
            html.append("<!--").append(comment.getData()).append("-->");
        } else {
            html.append(node.outerHtml());
        }
    }

    /** Writes a start tag without its closing bracket, so that more attributes can follow. */
    public void startTag(Element element) {
        html.append('<').append(element.tagName());
        if (element.attributesSize() > 0) {
            for (Attribute attribute : element.attributes()) {
                html.append(' ').append(attribute.getKey()).append("=\"");
                html.append(escape(attribute.getValue()));
                html.append('"');
            }
        }
    }

    public void close(Node node) {
        if (node instanceof Element element && !VOID.contains(element.normalName())) {
            html.append("</").append(element.tagName()).append('>');
        }
    }

    public void raw(String markup) {
        html.append(markup);
    }

    /** Makes text safe both between tags and in a double-quoted attribute. */
    public static String escape(String text) {
        return escape(text, Context.DOUBLE_QUOTES);
    }

    /** Makes it safe in a single-quoted attribute too. */
    public static String escapeAnywhere(String text) {
        return escape(text, Context.ANYWHERE);
    }

    private static String escape(String text, Context context) {
        StringBuilder escaped = null;
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            String entity = c > '>'
                    ? null
                    : switch (c) {
                        case '&' -> "&amp;";
                        case '<' -> "&lt;";
                        case '>' -> "&gt;";
                        case '"' -> context == Context.TEXT ? null : "&quot;";
                        case '\'' -> context == Context.ANYWHERE ? "&#39;" : null;
                        default -> null;
                    };
            if (entity != null) {
                escaped = (escaped == null ? new StringBuilder() : escaped)
                        .append(text, copied, i)
                        .append(entity);
                copied = i + 1;
            }
        }
        return escaped == null
                ? text
                : escaped.append(text, copied, text.length()).toString();
    }
}
