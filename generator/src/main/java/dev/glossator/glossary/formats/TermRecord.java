package dev.glossator.glossary.formats;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.PlainText;
import dev.glossator.base.yaml.YamlNode;
import dev.glossator.base.yaml.YamlValue;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * An entry as a data file holds it.
 *
 * @param definition Markdown, not yet sanitised
 * @param attributes under the keys that a Markdown glossary uses
 * @param storedTitle the title, or the value that a workbook stores for it, such as a date's serial number
 * @param lang the tag that a file in several languages gives its title, or empty
 * @param original the title that such a file has for it in the original language, if this is a translation
 */
public record TermRecord(
        Location location,
        String title,
        Optional<String> id,
        String definition,
        YamlNode attributes,
        String storedTitle,
        String lang,
        Optional<String> original) {
    /** This matches an id that can follow a heading. A bare number is a row's, and would make a poor address. */
    private static final Pattern ID = Pattern.compile("(?!\\d+$)[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_:.-]*");

    /** This matches a terminal's colour codes, and the characters that no page may hold. */
    private static final Pattern CONTROLS = Pattern.compile("\\e\\[[\\d;]*m|[\\p{Cntrl}&&[^\\s]]");

    /** Gives nothing, after reporting it, if there is no term. Parts that no {@link Column} names are left out. */
    static Optional<TermRecord> of(Location location, Map<Column, YamlNode> parts, Problems problems) {
        Function<Column, List<String>> texts = column -> YamlValue.of(
                        parts.getOrDefault(column, new YamlNode.Absent(location)), Code.ENTRY_ATTRIBUTE, problems)
                .texts();
        String title = tidy(String.join(", ", texts.apply(Column.TERM)));
        if (title.isEmpty()) {
            problems.report(
                    location,
                    Code.SKIPPED_ENTRY,
                    "this entry has no term, so it was skipped",
                    "add the term, or remove the entry");
            return Optional.empty();
        }
        String written = String.join("\n\n", texts.apply(Column.DEFINITION))
                .replaceAll("\r\n?", "\n")
                .strip();
        String definition = CONTROLS.matcher(written).replaceAll("");
        if (definition.isEmpty() && !parts.containsKey(Column.BRIEF) && !parts.containsKey(Column.ID)) {
            problems.report(location, Code.ENTRY_ATTRIBUTE, "\"" + title + "\" has no definition", "add one");
        }
        Optional<String> id = texts.apply(Column.ID).stream()
                .map(String::strip)
                .filter(TermRecord::isId)
                .findFirst();
        return Optional.of(new TermRecord(
                location, title, id, definition, Column.attributes(location, parts), title, "", Optional.empty()));
    }

    TermRecord storedAs(String value) {
        return new TermRecord(location, title, id, definition, attributes, value, lang, original);
    }

    TermRecord in(String tag, Optional<String> originalTitle) {
        return new TermRecord(location, title, id, definition, attributes, storedTitle, tag, originalTitle);
    }

    public TermRecord withId(String other) {
        return new TermRecord(location, title, Optional.of(other), definition, attributes, storedTitle, lang, original);
    }

    public static boolean isId(String text) {
        return ID.matcher(text).matches();
    }

    /** Gives one line of composed characters, without the invisible ones that pasting leaves at its ends. */
    static String tidy(String text) {
        String spaced = CONTROLS.matcher(text)
                .replaceAll("")
                .replaceAll("\\h", " ")
                .replaceAll("^[\\u200B\\uFEFF]+|[\\u200B\\uFEFF]+$", "");
        return Normalizer.normalize(PlainText.oneLine(spaced), Normalizer.Form.NFC);
    }
}
