package dev.glossator.glossary;

import dev.glossator.config.CaseRule;
import dev.glossator.config.Limits;
import dev.glossator.config.RedirectConfig;
import dev.glossator.diagnostic.Location;
import dev.glossator.yaml.YamlValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What an author says about an entry besides its title and definition.
 *
 * @param brief Markdown
 * @param link false if mentions are never linked
 */
public record Attributes(
        List<Name> names,
        Optional<String> brief,
        List<Relation> related,
        List<String> tags,
        Optional<String> uri,
        Optional<CaseRule> caseRule,
        Optional<Boolean> inflect,
        Optional<Limits> limits,
        boolean link) {

    static final List<String> KEYS = List.of(
            "abbreviations",
            "synonyms",
            "aliases",
            "variations",
            "brief",
            "related",
            "tags",
            "uri",
            "case",
            "inflect",
            "limits",
            "link");

    static final Attributes NONE = new Attributes(
            List.of(),
            Optional.empty(),
            List.of(),
            List.of(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            true);

    /**
     * A relation as it was written.
     *
     * @param type such as "is a kind of"; empty for a plain "see also"
     * @param target another entry's name or id
     */
    public record Relation(String type, String target, Location location) {}

    static Attributes read(YamlValue yaml) {
        List<Name> names = new ArrayList<>();
        yaml.get("abbreviations").names().forEach(text -> names.add(new Name(text, Name.Kind.ABBREVIATION)));
        yaml.get("synonyms").names().forEach(text -> names.add(new Name(text, Name.Kind.SYNONYM)));
        yaml.get("aliases").names().stream()
                .filter(text -> !RedirectConfig.isSurelyUrl(text))
                .forEach(text -> names.add(new Name(text, Name.Kind.ALIAS)));
        yaml.get("variations").names().forEach(text -> names.add(new Name(text, Name.Kind.VARIATION)));
        return new Attributes(
                List.copyOf(names),
                yaml.get("brief").text(),
                relations(yaml.get("related")),
                yaml.get("tags").names(),
                yaml.get("uri").text(),
                yaml.get("case").choice(CaseRule.class),
                yaml.get("inflect").flag(),
                Limits.read(yaml.get("limits")),
                yaml.get("link").flag().orElse(true));
    }

    Attributes withBriefOr(Optional<String> otherwise) {
        return new Attributes(names, brief.or(() -> otherwise), related, tags, uri, caseRule, inflect, limits, link);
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
