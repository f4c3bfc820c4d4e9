package dev.glossator.input.markdown.syntax;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import dev.glossator.base.html.Markup;
import dev.glossator.input.markdown.tree.Dialect;
import dev.glossator.input.markdown.tree.Grammar;
import dev.glossator.input.markdown.tree.InlineText;
import dev.glossator.input.markdown.tree.Syntax;
import dev.glossator.input.markdown.tree.SyntaxSpan;
import dev.glossator.input.markdown.tree.TreeBuilder;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** TeX between dollar signs or escaped brackets, or in a {@code math} block. Prices and shell variables stay text. */
public final class Maths implements Syntax {
    /** As in pandoc, no space stands just inside the signs. What looks like the middle of a path or a range is no formula. */
    private static final Pattern DOLLARS = Pattern.compile(
            "(?<![\\w$\\\\])\\$(?![\\s$])([^$`]{1,2000}+)(?<![\\s\\\\/:=,({\"-])\\$(?!(?!(?:th|s|st|nd|rd)\\b)[\\w{($])");

    /** Words after an amount, or the middle of a link, stand between two signs that have nothing to do with each other. */
    private static final Pattern NO_FORMULA =
            Pattern.compile("(?s)\\d[^=+^_\\\\{}*<>]*\\s\\p{L}{2}[^=^_\\\\]*|.*]\\(.*");

    private static final Pattern ON_GITHUB = Pattern.compile("\\$`([^`]{1,2000}+)`\\$");
    private static final Pattern DOUBLE_DOLLARS =
            Pattern.compile("(?s)(?<![\\w$])\\$\\$(?!\\$)([^`]{1,5000}?)\\$\\$(?![\\w$])");
    private static final Pattern BRACKETS =
            Pattern.compile("(?s)(\\\\{1,2})(?:\\(([^`]{1,2000}?)\\1\\)|\\[([^`]{1,2000}?)\\1])");
    private static final Pattern SURELY_TEX = Pattern.compile("\\\\[a-zA-Z]{2}|\\^|_\\{");
    private static final Pattern BLOCK = Pattern.compile(
            "(?s)\\$\\$(?:[^$`]++|\\$(?!\\$)){0,200}+\\$\\$ *+(?:\\{[^\\n]*+)?(?=\\n|\\z)|\\\\{1,2}\\[ *+\\n([^`]{0,9000}?)\\\\{1,2}] *+(?=\\n|\\z)|(\\\\begin\\{(?:align|equation|gather|alignat)\\*?}[^`]{0,9000}?\\\\end\\{(?:align|equation|gather|alignat)\\*?}) *+(?=\\n|\\z)");

    @Override
    public void extend(Grammar grammar) {
        grammar.inline(
                "$",
                text -> text.match(DOUBLE_DOLLARS)
                        .map(found -> formula(text, found, found.group(1), true))
                        .or(() -> text.match(ON_GITHUB)
                                .or(() -> text.match(DOLLARS))
                                .filter(found ->
                                        !NO_FORMULA.matcher(found.group(1)).matches())
                                .map(found -> formula(text, found, found.group(1), false))));
        // Many tools escape every bracket, so a single backslash needs other evidence.
        grammar.inline(
                "\\",
                text -> text.match(BRACKETS)
                        .filter(found -> found.group(1).length() == 2
                                ? grammar.dialect() == Dialect.MDBOOK
                                        || SURELY_TEX.matcher(found.group()).find()
                                : found.group(2) != null
                                        && (grammar.dialect() == Dialect.MKDOCS
                                                || SURELY_TEX
                                                        .matcher(found.group())
                                                        .find()))
                        .map(found -> formula(
                                text,
                                found,
                                Objects.toString(found.group(2), found.group(3))
                                        .replace(found.group(1).length() == 2 ? "\\\\\\\\" : "\0", "\\\\"),
                                found.group(2) == null)));
        grammar.block("$\\", line -> {
            Matcher found = BLOCK.matcher(line.source())
                    .region(line.offset(), line.source().length());
            return found.lookingAt()
                    ? Optional.of(line.verbatim(
                            found.end(),
                            lines -> (node, parent, tree) ->
                                    tree.append("p", node, parent).appendChild(element(withoutMarks(lines), true))))
                    : Optional.empty();
        });
    }

    @Override
    public void join(TreeBuilder tree) {
        tree.onSome(FencedCodeBlock.class, (block, parent) -> {
            boolean isMath = Set.of("math", "katex").contains(block.getInfo().toString());
            if (isMath) {
                tree.append("p", block, parent)
                        .appendChild(element(block.getContentChars().toString(), true));
            }
            return isMath;
        });
    }

    public static Element element(String tex, boolean isDisplayed) {
        return new Element("code")
                .attr("class", Markup.MATH + (isDisplayed ? " math-display" : ""))
                .text(tex.strip());
    }

    private static SyntaxSpan formula(InlineText text, MatchResult found, String tex, boolean isDisplayed) {
        return text.node(found.end(), (node, parent, tree) -> parent.appendChild(element(tex, isDisplayed)));
    }

    private static String withoutMarks(String block) {
        return block.strip().replaceAll("\\A(?:\\$\\$|\\\\{1,2}\\[)|(?:\\$\\$(?: *\\{.*)?|\\\\{1,2}])\\z", "");
    }
}
