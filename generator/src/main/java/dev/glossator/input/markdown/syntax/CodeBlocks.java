package dev.glossator.input.markdown.syntax;

import com.vladsch.flexmark.ast.FencedCodeBlock;
import dev.glossator.base.html.Markup;
import dev.glossator.input.markdown.tree.Dialect;
import dev.glossator.input.markdown.tree.Syntax;
import dev.glossator.input.markdown.tree.TreeBuilder;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/**
 * What follows the language after a code block's fence: its title, id and classes, and what becomes of its lines.
 *
 * @param marksLines whether lines may be numbered, highlighted and hidden
 */
public record CodeBlocks(boolean marksLines) implements Syntax {
    /** The language stops short of what other tools append, as in {@code rust,ignore} and {@code js{1,3}}. */
    private static final Pattern LANGUAGE = Pattern.compile("(?:(?!:(?:no-)?line-numbers)[^\\s,{=\\[]){0,80}+(?!=)");

    private static final Pattern BRACKETED_TITLE = Pattern.compile("(?<![=\\[])\\[(.+)]");

    @Override
    public void join(TreeBuilder tree) {
        tree.after(
                FencedCodeBlock.class, (block, pre) -> applyInfo(block.getInfo().unescape(), pre, marksLines));
        if (tree.dialect() == Dialect.MKDOCS && tree.page().markdown().contains("`#!")) {
            // PyMdown lets code within a line name its language first.
            tree.beforeHtml(root -> root.select(":not(pre) > code")
                    .forEach(code -> code.text(code.wholeText().replaceFirst("^#![\\w+-]+ ", ""))));
        }
    }

    /** @param pre holds the code in a {@code code} element */
    public static void applyInfo(String info, Element pre, boolean marksLines) {
        Matcher first = LANGUAGE.matcher(info);
        String language = first.lookingAt() ? first.group() : "";
        String options = info.substring(language.length());
        if (!options.isEmpty()) {
            Optional<String> bracketed = BRACKETED_TITLE
                    .matcher(options.replaceAll("\\w+=(?:\\[[^]]*]|\"[^\"]*\")", ""))
                    .results()
                    .map(found -> found.group(1))
                    .findFirst();
            AttributeList attributes = AttributeList.in(
                    bracketed.map(title -> options.replace(title, "")).orElse(options));
            attributes.applyTo(pre);
            attributes
                    .value("title")
                    .or(() -> attributes.value("filename"))
                    .or(() -> bracketed)
                    .ifPresent(title -> pre.attr(Markup.CODE_TITLE, title));
            // Pandoc writes the language as a class: {.java}
            language = language.isEmpty()
                    ? attributes.classes().stream().findFirst().orElse("")
                    : language;
        }
        pre.child(0).classNames(language.isEmpty() ? Set.of() : Set.of("language-" + language));
        if (marksLines) {
            CodeLines.apply(pre, language, options);
        }
    }
}
