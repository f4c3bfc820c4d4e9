package dev.glossator.input.markdown.syntax;

import static dev.glossator.base.text.TextTables.pairs;

import dev.glossator.input.files.FileTitles;
import dev.glossator.input.markdown.tree.Grammar;
import dev.glossator.input.markdown.tree.Syntax;
import java.util.Map;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** {@code ++ctrl+alt+del++} shows keys. */
public final class Keys implements Syntax {
    private static final String KEY = "(?:[\\w-]{1,30}+|\"[^\"\\n]{1,30}+\")";
    private static final Pattern KEYS =
            Pattern.compile("(?<![\\w+])\\+\\+(" + KEY + "(?:\\+" + KEY + "){0,9}+)\\+\\+(?!\\w)");
    private static final Pattern ONE = Pattern.compile(KEY);
    private static final Map<String, String> SIGNS = pairs(
            "up ↑  down ↓  left ←  right →  plus +  minus -  comma ,  period .  slash /  backslash \\  control Ctrl");

    @Override
    public void extend(Grammar grammar) {
        grammar.inline(
                "+",
                text -> text.match(KEYS)
                        .map(found -> text.node(found.end(), (node, parent, tree) -> {
                            Element keys = parent.appendElement("span").addClass("keys");
                            ONE.matcher(found.group(1))
                                    .results()
                                    .forEach(key -> (keys.childNodeSize() == 0 ? keys : keys.appendText("+"))
                                            .appendElement("kbd")
                                            .text(label(key.group())));
                        })));
    }

    private static String label(String key) {
        return key.startsWith("\"")
                ? key.replace("\"", "")
                : SIGNS.getOrDefault(key.replace("arrow-", ""), FileTitles.of(key));
    }
}
