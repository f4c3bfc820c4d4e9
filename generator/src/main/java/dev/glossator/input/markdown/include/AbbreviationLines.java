package dev.glossator.input.markdown.include;

import dev.glossator.base.html.MarkdownText;
import dev.glossator.base.yaml.YamlMap;
import dev.glossator.base.yaml.YamlNode;
import dev.glossator.input.files.PageSource;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lines such as {@code *[HTML]: Hypertext Markup Language} as terms of their page alone. */
public final class AbbreviationLines {
    private static final Pattern LINE = Pattern.compile(" {0,3}\\*\\[([^]]{1,200}+)] ?: *+(.*)");

    private AbbreviationLines() {}

    /** The lines stay, but blank, so that the others keep their numbers. Front matter's own terms come first. */
    public static PageSource asTerms(PageSource page) {
        if (!page.markdown().contains("*[")) {
            return page;
        }
        List<YamlNode.Field> terms = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        CodeFences fences = new CodeFences();
        for (SourceLine line : SourceLine.of(page.markdown(), index -> page.locate(page.firstLine() + index))) {
            Matcher found = LINE.matcher(line.text());
            boolean defines = !fences.isCode(line.text()) && found.matches();
            if (defines && !found.group(2).isBlank()) {
                YamlMap term = new YamlMap(line.origin())
                        .put("definition", MarkdownText.escape(found.group(2)))
                        .put("case", "sensitive");
                terms.add(new YamlNode.Field(line.origin(), found.group(1).strip(), term.node()));
            }
            text.append(defines ? "" : line.text()).append('\n');
        }
        // A list that every page shares defines far more than one page uses.
        Map<String, YamlNode.Field> used = new LinkedHashMap<>();
        terms.stream().filter(term -> text.indexOf(term.key()) >= 0).forEach(term -> used.put(term.key(), term));
        YamlNode own =
                YamlNode.mapOf("terms", new YamlNode.Mapping(page.file().location(), List.copyOf(used.values())));
        return new PageSource(
                page.file(),
                used.isEmpty() ? page.frontMatter() : page.frontMatter().over(own),
                text.toString(),
                page.firstLine(),
                page.outputFile(),
                page.inclusions());
    }
}
