package dev.glossator.glossary.formats;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.diagnostic.Suggestions;
import dev.glossator.base.yaml.JsonTree;
import dev.glossator.base.yaml.YamlNode;
import dev.glossator.base.yaml.YamlParser;
import dev.glossator.input.bibliography.VisualMeta;
import dev.glossator.input.files.SourceFile;
import dev.glossator.input.settings.SiteSettings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** What a glossary that is kept as data holds. */
public record DataFile(Optional<String> title, Optional<Locale> lang, List<TermRecord> records) {
    static DataFile of(List<TermRecord> records) {
        return new DataFile(Optional.empty(), Optional.empty(), records);
    }

    /**
     * Gives nothing, after reporting why, if the file cannot be read at all.
     *
     * @param format any but one of Markdown's
     * @param lang which labels to take from a table or a vocabulary in several languages
     * @param original the language that the site translates from, or else {@code lang}
     */
    public static Optional<DataFile> read(
            SourceFile file, GlossaryFormat format, Locale lang, Locale original, Problems problems) {
        Location start = file.location().atLine(1);
        if (format == GlossaryFormat.XLSX) {
            return new XlsxReader(file).read(lang, problems).map(DataFile::of);
        }
        return file.text(problems).flatMap(text -> switch (format) {
            case CSV, TSV -> Optional.of(of(CsvReader.read(text, format == GlossaryFormat.TSV, lang, start, problems)));
            case YAML -> parseYaml(text, start, problems).map(tree -> readTree(tree, format, lang, original, problems));
            case JSON, SKOS ->
                JsonTree.parse(text, start, Code.GLOSSARY_SYNTAX, problems)
                        .map(tree -> readTree(tree, format, lang, original, problems));
            default ->
                format == GlossaryFormat.VISUAL_META || VisualMeta.isIn(text)
                        ? VisualMetaTerms.read(text, file.location(), problems)
                        : Optional.of(of(TextLineReader.read(text, start, problems)));
        });
    }

    private static Optional<YamlNode> parseYaml(String text, Location start, Problems problems) {
        Problems syntax = new Problems();
        YamlNode tree = YamlParser.parse(text, start, Code.GLOSSARY_SYNTAX, syntax);
        problems.addAll(syntax.inFileOrder());
        return syntax.hasErrors() ? Optional.empty() : Optional.of(tree);
    }

    private static DataFile readTree(
            YamlNode tree, GlossaryFormat format, Locale lang, Locale original, Problems problems) {
        return format == GlossaryFormat.SKOS || SkosReader.isLinkedData(tree)
                ? new SkosReader(tree, lang, original, problems).read()
                : new YamlOrJsonReader(lang, problems).read(tree);
    }

    /**
     * Keeps the entries that are in one of a site's languages.
     *
     * @param takesUnmarked whether those that name none of the site's languages count too
     */
    public DataFile in(SiteSettings site, boolean takesUnmarked) {
        return !site.languages().areSeveral()
                ? this
                : new DataFile(
                        title,
                        lang,
                        records.stream()
                                .filter(term -> site.languages()
                                        .nearest(term.lang())
                                        .map(language -> language.locale().equals(site.lang()))
                                        .orElse(takesUnmarked && !term.lang().equals(LanguageColumns.OTHER)))
                                .toList());
    }

    static void reportUnknown(String label, Location location, Problems problems) {
        List<String> keys = Stream.of(Column.values()).map(Column::key).toList();
        String usual = "name it after an attribute, or start its name with _ to leave it out quietly";
        String fault = "\"" + label + "\" is no part of an entry, so it was left out";
        problems.report(
                location, Code.ENTRY_ATTRIBUTE, fault, Suggestions.remedy(label.toLowerCase(Locale.ROOT), keys, usual));
    }
}
