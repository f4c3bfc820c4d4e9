package dev.glossator.input.markdown.syntax;

import static dev.glossator.base.text.TextTables.pairs;
import static java.util.stream.Collectors.joining;

import com.vladsch.flexmark.ext.emoji.internal.EmojiShortcuts;
import dev.glossator.input.markdown.tree.Grammar;
import dev.glossator.input.markdown.tree.InlineText;
import dev.glossator.input.markdown.tree.Syntax;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** {@code :smile:} is an emoji. An icon's name, such as {@code :material-check:}, becomes a like sign or is left out. */
public final class EmojiNames implements Syntax {
    private static final Pattern NAME =
            Pattern.compile("(?<![A-Za-z0-9]|(?<![\\w+]{2}):):([a-z0-9_+-]{2,80}+):(?![A-Za-z0-9])");
    private static final Pattern ICON =
            Pattern.compile("(?:material|octicons|fontawesome(?:-[a-z]+)?|simple|lucide)-(.+?)(?:-\\d\\d)?");
    private static final Pattern ATTRIBUTES = Pattern.compile("\\{[^{}\\n]{1,200}+}");

    /** In a table these are often all that a cell says. */
    private static final Map<String, String> SIGNS = pairs("""
            check(box-marked)?(-.*)? ✓  (close|x|xmark|cancel)(-.*)? ✕  (arrow|chevron)-right.* →  (arrow|chevron)-left.* ←
            minus(-.*)? –  plus(-.*)? +  heart(-.*)? ♥  star(-.*)? ★  alert(-.*)? ⚠""");

    @Override
    public void extend(Grammar grammar) {
        grammar.inline(
                ":",
                text -> text.match(NAME)
                        .flatMap(found -> icon(found.group(1))
                                .or(() -> emoji(found.group(1)))
                                .map(sign -> {
                                    int end = new InlineText(text.text(), found.end(), text.document())
                                            .match(ATTRIBUTES)
                                            .map(MatchResult::end)
                                            .orElse(found.end());
                                    return text.node(end, (node, parent, tree) -> parent.appendText(sign));
                                })));
    }

    private static Optional<String> icon(String name) {
        Matcher icon = ICON.matcher(name);
        return icon.matches()
                ? Optional.of(SIGNS.entrySet().stream()
                        .filter(sign -> icon.group(1).matches(sign.getKey()))
                        .map(Map.Entry::getValue)
                        .findAny()
                        .orElse(""))
                : Optional.empty();
    }

    /** The table is read when the first name is looked up. */
    private static Optional<String> emoji(String name) {
        return Optional.ofNullable(EmojiShortcuts.getEmojiFromShortcut(name))
                .map(emoji -> emoji.unicodeChars)
                .map(points -> Stream.of(points.split(" "))
                        .map(point -> Character.toString(Integer.parseInt(point.substring("U+".length()), 16)))
                        .collect(joining()));
    }
}
