package dev.glossator.glossary;

import static dev.glossator.base.text.TextTables.words;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.Sanitizer;
import dev.glossator.base.yaml.YamlNode;
import dev.glossator.base.yaml.YamlValue;
import dev.glossator.input.settings.MovedPage;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What an author says about an entry besides its title and definition.
 *
 * @param avoid names that pages should not use for it
 * @param brief Markdown
 * @param link false if mentions are never linked
 * @param except phrases in which its names are no mentions
 * @param draft true if it is published only with the drafts
 * @param reading how its title is read, and how another name is, as in {@code name=reading}
 */
public record EntryAttributes(
        List<Name> names,
        List<String> avoid,
        Optional<String> brief,
        List<Relation> related,
        List<String> tags,
        Optional<String> uri,
        Optional<CaseRule> caseRule,
        Optional<Boolean> inflect,
        Optional<LinkLimits> limits,
        boolean link,
        List<String> except,
        Optional<Boolean> senses,
        boolean draft,
        Optional<Credit> credit,
        List<String> reading) {

    static final List<String> KEYS = words("""
            abbreviations synonyms aliases variations avoid brief related tags uri case inflect limits link except senses
            draft credit reading""");

    static final EntryAttributes NONE = read(new YamlNode.Absent(Location.of("")), new Problems());

    /**
     * A relation as it was written.
     *
     * @param type such as "is a kind of"; empty for a plain "see also"
     * @param target another entry's name or id
     */
    public record Relation(String type, String target, Location location) {}

    static EntryAttributes read(YamlNode attributes, Problems problems) {
        return read(YamlValue.of(attributes, Code.ENTRY_ATTRIBUTE, problems));
    }

    static EntryAttributes read(YamlValue yaml) {
        List<Name> names = new ArrayList<>();
        yaml.get("abbreviations").names().forEach(text -> names.add(new Name(text, Name.Kind.ABBREVIATION)));
        yaml.get("synonyms").names().forEach(text -> names.add(new Name(text, Name.Kind.SYNONYM)));
        yaml.get("aliases").names().stream()
                .filter(text -> !MovedPage.isSurelyUrl(text))
                .forEach(text -> names.add(new Name(text, Name.Kind.ALIAS)));
        yaml.get("variations").names().forEach(text -> names.add(new Name(text, Name.Kind.VARIATION)));
        return new EntryAttributes(
                List.copyOf(names),
                yaml.get("avoid").names(),
                yaml.get("brief").text(),
                relations(yaml.get("related")),
                yaml.get("tags").names(),
                uri(yaml.get("uri")),
                yaml.get("case").choice(CaseRule.class),
                yaml.get("inflect").flag(),
                LinkLimits.read(yaml.get("limits")),
                yaml.get("link").flag().orElse(true),
                yaml.get("except").names(),
                yaml.get("senses").flag(),
                yaml.get("draft").flag().orElse(false),
                Credit.read(yaml.get("credit")),
                reading(yaml.get("reading")));
    }

    EntryAttributes withBrief(Optional<String> other) {
        return with(names, other, uri);
    }

    EntryAttributes withUriOr(Optional<String> otherwise) {
        return with(names, brief, uri.or(() -> otherwise));
    }

    EntryAttributes withSynonyms(List<String> more) {
        Stream<Name> synonyms = more.stream().map(text -> new Name(TitleNames.unquoted(text), Name.Kind.SYNONYM));
        return with(Stream.concat(synonyms, names.stream()).toList(), brief, uri);
    }

    private EntryAttributes with(List<Name> names, Optional<String> brief, Optional<String> uri) {
        return new EntryAttributes(
                names, avoid, brief, related, tags, uri, caseRule, inflect, limits, link, except, senses, draft, credit,
                reading);
    }

    /** Front matter may have this key for another tool, with any kind of value. */
    private static List<String> reading(YamlValue value) {
        return value.items().stream().allMatch(YamlValue::isText) ? value.names() : List.of();
    }

    /** Refuses an unsafe address, since a theme may link to it. */
    static Optional<String> uri(YamlValue value) {
        Optional<String> uri = value.text();
        if (uri.isPresent() && !Sanitizer.isSafeUrl(uri.get())) {
            value.reject(
                    "this \"" + value.key() + "\" is no address that a page may link to",
                    "start it with https: or urn:");
            return Optional.empty();
        }
        return uri;
    }

    private static List<Relation> relations(YamlValue related) {
        List<Relation> relations = new ArrayList<>();
        for (YamlValue item : related.items()) {
            for (YamlValue targets : item.isMap() ? item.fields() : List.of(item)) {
                String type = item.isMap() ? targets.key() : "";
                targets.names().forEach(target -> relations.add(new Relation(type, target, targets.location())));
            }
        }
        return List.copyOf(relations);
    }
}
