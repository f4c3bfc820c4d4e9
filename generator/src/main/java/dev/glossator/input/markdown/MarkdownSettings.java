package dev.glossator.input.markdown;

import static java.util.stream.Collectors.toSet;

import dev.glossator.base.yaml.YamlValue;
import dev.glossator.input.markdown.include.IncludeFolders;
import dev.glossator.input.markdown.tree.Dialect;
import dev.glossator.input.settings.Folders;
import dev.glossator.input.settings.SiteLanguage;
import dev.glossator.input.settings.SiteLanguages;
import dev.glossator.input.settings.SiteSettings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.text.CaseUtils;

/**
 * How a site's Markdown is read.
 *
 * @param off the constructs that stay text
 * @param append files whose text is added to every page
 */
public record MarkdownSettings(
        HtmlPolicy html, Dialect dialect, Set<Construct> off, IncludeFolders includes, List<String> append) {
    public static final List<String> KEYS = List.of("html", "markdown");

    /** These serve text that belongs to no site. */
    public static final MarkdownSettings USUAL = new MarkdownSettings(
            HtmlPolicy.KEEP,
            Dialect.GLOSSATOR,
            Set.of(Construct.INCLUDES),
            new IncludeFolders(Path.of(""), Path.of(""), List.of(), false, SiteLanguages.NONE, Optional.empty()),
            List.of());

    /** What can be turned off, each by its key under {@code markdown}. */
    public enum Construct {
        ADMONITIONS,
        TABS,
        INCLUDES,
        CODE_LINES,
        MATH,
        DIAGRAMS,
        ATTRIBUTES,
        COMPONENTS,
        KEYS,
        MARKS,
        EMOJI,
        ABBREVIATIONS,
        WIKI_LINKS,
        MYST_TERMS;

        String key() {
            return CaseUtils.toCamelCase(name(), false, '_');
        }
    }

    public static MarkdownSettings read(YamlValue site, Folders folders, SiteSettings settings) {
        YamlValue yaml = site.get("markdown");
        Set<Construct> off = Set.of();
        if (yaml.isPresent()) {
            yaml.withOnlyKeys(Stream.concat(
                            Stream.of("dialect", "includePaths", "append"),
                            Stream.of(Construct.values()).map(Construct::key))
                    .toList());
            off = Stream.of(Construct.values())
                    .filter(construct -> !yaml.get(construct.key()).flag().orElse(true))
                    .collect(toSet());
        }
        HtmlPolicy html = site.get("html").choice(HtmlPolicy.class).orElse(HtmlPolicy.KEEP);
        return new MarkdownSettings(
                html,
                yaml.get("dialect").choice(Dialect.class).orElse(Dialect.GLOSSATOR),
                off,
                new IncludeFolders(
                        folders.site(),
                        folders.content(),
                        yaml.get("includePaths").texts(),
                        html == HtmlPolicy.KEEP,
                        settings.languages(),
                        settings.language().filter(SiteLanguage::isTranslation)),
                yaml.get("append").texts());
    }

    public boolean has(Construct construct) {
        return !off.contains(construct);
    }

    /** These settings for reading what an author wrote, and not what a build publishes. */
    public MarkdownSettings keepingHtml() {
        return new MarkdownSettings(HtmlPolicy.KEEP, dialect, off, includes, append);
    }
}
