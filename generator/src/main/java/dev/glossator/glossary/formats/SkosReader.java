package dev.glossator.glossary.formats;

import static java.util.Objects.requireNonNull;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.yaml.YamlNode;
import dev.glossator.base.yaml.YamlValue;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads the concepts of a SKOS vocabulary in JSON-LD. */
public final class SkosReader {
    /** This starts the keys under which an export keeps what SKOS has no property for. */
    public static final String OWN_PREFIX = "glossator:";

    private static final List<Column> NAMES =
            List.of(Column.ABBREVIATIONS, Column.SYNONYMS, Column.ALIASES, Column.VARIATIONS, Column.AVOID);

    private final JsonLd data;
    private final Locale lang;
    private final Locale original;
    private final Problems problems;
    private final Map<String, String> titlesByAddress = new HashMap<>();

    SkosReader(YamlNode root, Locale lang, Locale original, Problems problems) {
        this.data = new JsonLd(root);
        this.lang = lang;
        this.original = original;
        this.problems = problems;
    }

    static boolean isLinkedData(YamlNode root) {
        return root.items().stream()
                .flatMap(top -> top.fields().stream())
                .anyMatch(field -> field.key().matches("@context|@graph|.*[:#]prefLabel"));
    }

    DataFile read() {
        List<YamlNode> concepts =
                data.resources().stream().filter(this::isConcept).toList();
        for (YamlNode concept : concepts) {
            data.address(concept)
                    .ifPresent(address ->
                            label(concept, lang).ifPresent(label -> titlesByAddress.put(address, label.text())));
        }
        Optional<String> title = data.resources().stream()
                .filter(resource -> types(resource).contains("ConceptScheme"))
                .flatMap(scheme -> first(scheme, lang.toLanguageTag(), "title", "prefLabel", "label").stream())
                .findFirst()
                .flatMap(YamlNode::asText);
        return new DataFile(
                title,
                Optional.empty(),
                concepts.stream().flatMap(concept -> record(concept).stream()).toList());
    }

    private Optional<TermRecord> record(YamlNode concept) {
        String tag = label(concept, lang).map(JsonLd.Literal::lang).orElse("");
        Optional<String> originalTitle = label(concept, original)
                .filter(any -> !lang.equals(original))
                .map(label -> TermRecord.tidy(label.text()));
        return TermRecord.of(concept.location(), parts(concept), problems).map(term -> term.in(tag, originalTitle));
    }

    private List<String> types(YamlNode resource) {
        return data.values(resource, "@type", "type").stream()
                .flatMap(type -> data.reference(type).stream())
                .map(data::localName)
                .toList();
    }

    /** An object with no more than an address and a type only points to a concept. */
    private boolean isConcept(YamlNode resource) {
        List<String> types = types(resource);
        return (types.contains("Concept") || types.contains("Term"))
                ? !data.values(resource, "prefLabel", "label", "definition", "altLabel")
                        .isEmpty()
                : types.isEmpty() && !data.values(resource, "prefLabel").isEmpty();
    }

    private Optional<JsonLd.Literal> label(YamlNode concept, Locale wanted) {
        List<JsonLd.Literal> labels = data.literals(concept, "prefLabel", "label");
        return Stream.concat(inLanguage(labels, wanted.toLanguageTag()).stream(), labels.stream())
                .findFirst();
    }

    private Map<Column, YamlNode> parts(YamlNode concept) {
        Map<Column, YamlNode> parts = new TreeMap<>();
        Optional<JsonLd.Literal> label = label(concept, lang);
        String tag =
                label.map(JsonLd.Literal::lang).filter(own -> !own.isEmpty()).orElse(lang.toLanguageTag());
        Set<Column> exported = addOwnKeys(concept, tag, parts);
        label.ifPresent(found -> parts.put(Column.TERM, scalar(found)));
        first(concept, tag, "definition", "description", "scopeNote", "comment")
                .ifPresent(text -> parts.put(Column.DEFINITION, text));
        first(concept, tag, "abstract").ifPresent(text -> parts.put(Column.BRIEF, text));
        addNames(Column.SYNONYMS, namesIn(concept, "altLabel", tag, exported), parts);
        addNames(Column.ALIASES, namesIn(concept, "hiddenLabel", tag, exported), parts);
        data.address(concept)
                .filter(address -> !exported.contains(Column.URI) && address.matches("(?i)(https?|urn):.*"))
                .ifPresent(address -> parts.putIfAbsent(Column.URI, new YamlNode.Scalar(concept.location(), address)));
        if (!exported.contains(Column.RELATED)) {
            parts.put(Column.RELATED, relations(concept));
        }
        return parts;
    }

    /** Adds what an export keeps for one language or for all. Gives the parts that it keeps for any. */
    private static Set<Column> addOwnKeys(YamlNode concept, String tag, Map<Column, YamlNode> parts) {
        Set<Column> exported = EnumSet.noneOf(Column.class);
        for (YamlNode.Field field : concept.fields()) {
            if (field.key().startsWith(OWN_PREFIX)) {
                String key = field.key().substring(OWN_PREFIX.length());
                Optional<Column> column = Column.labelled(LanguageColumns.plain(key));
                column.ifPresent(exported::add);
                column.filter(any -> LanguageColumns.tagOf(key).isEmpty()
                                || LanguageColumns.tagOf(key).equalsIgnoreCase(tag))
                        .ifPresent(known -> parts.put(known, field.value()));
            }
        }
        return exported;
    }

    /** In an export, a tag with a title of its own is another language of the site, as pt-BR may be beside pt. */
    private List<JsonLd.Literal> namesIn(YamlNode concept, String property, String tag, Set<Column> exported) {
        List<String> others = data.literals(concept, "prefLabel").stream()
                .map(JsonLd.Literal::lang)
                .filter(other -> exported.contains(Column.ID) && !other.isEmpty() && !other.equals(tag))
                .toList();
        return inLanguage(data.literals(concept, property), tag).stream()
                .filter(name -> !others.contains(name.lang()))
                .toList();
    }

    /** A label that one of Glossator's own lists holds is already of a more exact kind. */
    private void addNames(Column column, List<JsonLd.Literal> labels, Map<Column, YamlNode> parts) {
        List<String> known = NAMES.stream()
                .filter(parts::containsKey)
                .flatMap(kind ->
                        YamlValue.of(requireNonNull(parts.get(kind)), Code.ENTRY_ATTRIBUTE, problems).texts().stream())
                .toList();
        labels.stream()
                .filter(label -> !known.contains(label.text()))
                .forEach(label -> parts.merge(
                        column, new YamlNode.Sequence(label.location(), List.of(scalar(label))), Column::joined));
    }

    /** Concepts of other vocabularies have no entry to lead to. */
    private YamlNode relations(YamlNode concept) {
        List<YamlNode.Field> relations = new ArrayList<>();
        for (String type : List.of("broader", "narrower", "related")) {
            for (YamlNode value : data.values(concept, type)) {
                Location where = value.location();
                String key = type.equals("related") ? "" : type;
                data.address(value)
                        .map(titlesByAddress::get)
                        .map(title -> new YamlNode.Field(where, key, YamlNode.listOf(where, Stream.of(title))))
                        .ifPresent(relations::add);
            }
        }
        return new YamlNode.Mapping(concept.location(), relations);
    }

    /** Gives those with this very tag, then those of its language, then those with none. */
    private static List<JsonLd.Literal> inLanguage(List<JsonLd.Literal> literals, String tag) {
        String language = Locale.forLanguageTag(tag).getLanguage();
        return literals.stream()
                .filter(literal -> !literal.text().isBlank())
                .filter(literal -> literal.lang().isEmpty()
                        || Locale.forLanguageTag(literal.lang()).getLanguage().equals(language))
                .sorted(Comparator.<JsonLd.Literal, Boolean>comparing(
                                literal -> !literal.lang().equalsIgnoreCase(tag))
                        .thenComparing(literal -> literal.lang().isEmpty()))
                .toList();
    }

    private Optional<YamlNode> first(YamlNode resource, String tag, String... properties) {
        return inLanguage(data.literals(resource, properties), tag).stream()
                .findFirst()
                .map(SkosReader::scalar);
    }

    private static YamlNode scalar(JsonLd.Literal literal) {
        return new YamlNode.Scalar(literal.location(), literal.text());
    }
}
