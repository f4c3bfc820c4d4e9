package dev.glossator.input.markdown;

import dev.glossator.input.markdown.MarkdownSettings.Construct;
import dev.glossator.input.markdown.components.Components;
import dev.glossator.input.markdown.components.PageScripts;
import dev.glossator.input.markdown.components.ShortcodesInHtml;
import dev.glossator.input.markdown.syntax.Admonitions;
import dev.glossator.input.markdown.syntax.AttributeLists;
import dev.glossator.input.markdown.syntax.Autolinks;
import dev.glossator.input.markdown.syntax.CodeBlocks;
import dev.glossator.input.markdown.syntax.DefinitionLists;
import dev.glossator.input.markdown.syntax.Diagrams;
import dev.glossator.input.markdown.syntax.EmojiNames;
import dev.glossator.input.markdown.syntax.FencedBlocks;
import dev.glossator.input.markdown.syntax.Footnotes;
import dev.glossator.input.markdown.syntax.ForgivingHtml;
import dev.glossator.input.markdown.syntax.HeadingAnchors;
import dev.glossator.input.markdown.syntax.Keys;
import dev.glossator.input.markdown.syntax.Maths;
import dev.glossator.input.markdown.syntax.MystTerms;
import dev.glossator.input.markdown.syntax.Placeholders;
import dev.glossator.input.markdown.syntax.Strikeouts;
import dev.glossator.input.markdown.syntax.Tables;
import dev.glossator.input.markdown.syntax.Tabs;
import dev.glossator.input.markdown.syntax.TaskItems;
import dev.glossator.input.markdown.syntax.TextMarks;
import dev.glossator.input.markdown.syntax.WikiLinks;
import dev.glossator.input.markdown.tree.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Every piece of syntax that docs/writing/pages.md describes. Where two want the same text, the first takes it. */
final class Syntaxes {
    private Syntaxes() {}

    static List<Syntax> of(MarkdownSettings settings) {
        List<Syntax> all = new ArrayList<>(List.of(
                new ForgivingHtml(),
                new Placeholders(),
                new Tables(),
                new Strikeouts(),
                new Footnotes(),
                new DefinitionLists(),
                new TaskItems()));
        BiConsumer<Construct, Syntax> optional = (construct, syntax) -> {
            if (settings.has(construct)) {
                all.add(syntax);
            }
        };
        optional.accept(Construct.ADMONITIONS, new Admonitions());
        optional.accept(Construct.TABS, new Tabs());
        optional.accept(Construct.MATH, new Maths());
        optional.accept(Construct.DIAGRAMS, new Diagrams());
        optional.accept(Construct.COMPONENTS, new Components());
        optional.accept(Construct.COMPONENTS, new PageScripts());
        optional.accept(Construct.COMPONENTS, new ShortcodesInHtml());
        optional.accept(Construct.KEYS, new Keys());
        optional.accept(Construct.MARKS, new TextMarks());
        optional.accept(Construct.EMOJI, new EmojiNames());
        optional.accept(Construct.WIKI_LINKS, new WikiLinks());
        optional.accept(Construct.MYST_TERMS, new MystTerms());
        all.add(new FencedBlocks(settings.has(Construct.ADMONITIONS), settings.has(Construct.TABS)));
        all.add(new AttributeLists(settings.has(Construct.ATTRIBUTES)));
        all.add(new CodeBlocks(settings.has(Construct.CODE_LINES)));
        all.add(new HeadingAnchors());
        all.add(new Autolinks());
        return List.copyOf(all);
    }
}
