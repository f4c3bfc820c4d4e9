package dev.glossator.source;

import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.Problems;
import dev.glossator.text.TextFiles;
import dev.glossator.yaml.YamlNode;
import dev.glossator.yaml.YamlParser;
import dev.glossator.yaml.YamlValue;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Markdown file, split at the end of its front matter.
 *
 * @param firstLine the line of the file on which {@code markdown} starts
 */
public record PageSource(SourceFile file, YamlNode frontMatter, String markdown, int firstLine) {
    private static final Pattern OPENING = Pattern.compile("---[ \\t]*\\n");
    private static final Pattern CLOSING = Pattern.compile("(?md)^(?:---|\\.\\.\\.)[ \\t]*(?:\\n|\\z)");
    private static final Pattern STARTS_WITH_KEY = Pattern.compile(
            "(?:[ \\t]*+(?:#.*+)?\\n)*+[ \\t]*+(?:\\{|[\"']?[\\p{L}\\p{N}_.-]++[\"']?[ \\t]*:(?:\\s|$))");

    public static Optional<PageSource> read(SourceFile file, Problems problems) {
        return TextFiles.read(file.file(), file.location(), problems).map(text -> split(file, text, problems));
    }

    /** The source of a page that has no file of its own. */
    public static PageSource empty(SourceFile file) {
        return new PageSource(file, new YamlNode.Absent(file.location()), "", 1);
    }

    /** Front matter as settings. Other tools keep their own keys there, so unknown ones are no mistake. */
    public YamlValue settings(Problems problems) {
        return YamlValue.withKeysInAnyCase(frontMatter, Code.FRONT_MATTER, problems);
    }

    public Optional<String> title(Problems problems) {
        return settings(problems).get("title").text().map(String::strip).filter(title -> !title.isEmpty());
    }

    public boolean isDraft(Problems problems) {
        return settings(problems).get("draft").flag().orElse(false);
    }

    private static PageSource split(SourceFile file, String text, Problems problems) {
        PageSource plain = new PageSource(file, new YamlNode.Absent(file.location()), text, 1);
        Matcher opening = OPENING.matcher(text);
        if (!opening.lookingAt()) {
            return plain;
        }
        // Without a key to follow, the dashes are a thematic break.
        boolean hasKeys = STARTS_WITH_KEY
                .matcher(text)
                .region(opening.end(), text.length())
                .lookingAt();
        Matcher closing = CLOSING.matcher(text);
        if (!closing.find(opening.end())) {
            if (hasKeys) {
                problems.report(
                        file.location().atLine(1),
                        Code.FRONT_MATTER,
                        "the front matter is never closed, so it shows as text",
                        "end it with a line of three dashes");
            }
            return plain;
        }
        String yaml = text.substring(opening.end(), closing.start());
        if (!hasKeys && !yaml.isBlank()) {
            return plain;
        }
        YamlNode fields = YamlParser.parseFields(yaml, file.location().atLine(2), Code.FRONT_MATTER, problems);
        return new PageSource(
                file, fields, text.substring(closing.end()), (int) yaml.lines().count() + 3);
    }
}
