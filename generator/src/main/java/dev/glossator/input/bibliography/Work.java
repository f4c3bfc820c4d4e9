package dev.glossator.input.bibliography;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.html.PlainText;
import dev.glossator.base.url.FileNames;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * A record, in both of the vocabularies that bibliographies use. One is as its file has it, and the other is derived.
 *
 * @param written as BibTeX, without what it inherits
 * @param bibtex with what it inherits through {@code crossref}
 * @param csl never to be changed
 * @param isFromBibtex whether its titles follow BibTeX's rule that capitals outside braces may be lowered
 */
public record Work(BibtexEntry written, BibtexEntry bibtex, ObjectNode csl, boolean isFromBibtex, Location location) {
    /** This is where a reference that nobody has taken apart may stand. */
    static final List<String> VERBATIM_FIELDS =
            List.of("verbatim", "citation", "unstructured", "raw", "text", "note", "howpublished");

    private static final int LONGEST_LABEL = 40;

    static Work ofBibtex(BibtexEntry written, BibtexEntry inheriting, boolean isFromBibtex, Location location) {
        String key = written.key().isEmpty() ? keyFor(written.fields()) : written.key();
        BibtexEntry bibtex = inheriting.withKey(key);
        return new Work(written.withKey(key), bibtex, new BibtexToCsl(bibtex).convert(), isFromBibtex, location);
    }

    public static Work ofCsl(ObjectNode item, Location location) {
        ObjectNode csl = item.deepCopy();
        String key = firstFilled(Stream.of("id", "citation-key").map(name -> text(item.path(name))))
                .orElseGet(() -> keyFor(item));
        BibtexEntry bibtex = new CslToBibtex(csl.put("id", key)).convert();
        return new Work(bibtex, bibtex, csl, false, location);
    }

    /** Makes it from the content, so that it does not depend on the records around it. */
    private static String keyFor(Object content) {
        return "ref-" + digest(content.toString());
    }

    private static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString().substring(0, 8);
    }

    static String bareDoi(String doi) {
        return doi.replaceFirst("(?i)^(?:https?://(?:dx\\.)?doi\\.org/|doi:\\s*)", "");
    }

    /** Some programs write a list where CSL has one value. */
    public static String text(JsonNode value) {
        return PlainText.oneLine(items(value).map(item -> item.asText("")).collect(joining(", ")));
    }

    /** A single value counts as a list of one. */
    public static Stream<JsonNode> items(JsonNode value) {
        return value.isArray() ? value.valueStream() : Stream.of(value);
    }

    public String key() {
        return bibtex.key();
    }

    /** Gives the key, or if a file cannot have that name, one that is made from it. */
    public String fileName() {
        String key = key();
        return key.matches("\\w[\\w.-]{0,99}") && !FileNames.isDevice(key)
                ? key
                : key.substring(0, Math.min(60, key.length())).replaceAll("\\W", "_") + "-" + digest(key);
    }

    /** Gives a CSL variable as plain text, or empty. */
    public String variable(String name) {
        return isAddress(name) ? text(csl.path(name)) : RichText.plain(text(csl.path(name)));
    }

    /** Tells whether a CSL variable holds no markup, whatever it looks like. */
    public static boolean isAddress(String variable) {
        return variable.equals("DOI") || variable.equals("URL");
    }

    /** Gives the work's own title, which for one of several volumes is not the set's. */
    public String title() {
        boolean isVolume = csl.has("volume-title") && !csl.has("container-title");
        return variable(isVolume ? "volume-title" : "title");
    }

    /** Gives the authors, or else the editors. */
    public List<Person> creators() {
        List<Person> authors = Person.ofCsl(csl.path("author"));
        return authors.isEmpty() ? Person.ofCsl(csl.path("editor")) : authors;
    }

    public Optional<Integer> year() {
        return WorkDate.year(csl.path("issued"));
    }

    public String doi() {
        return bareDoi(variable("DOI"));
    }

    public String verbatim() {
        return bibtex.text(VERBATIM_FIELDS.toArray(String[]::new)).orElse("");
    }

    /** Tells whether it names neither the work nor where it appeared. */
    public boolean needsReview() {
        return title().isEmpty() && variable("container-title").isEmpty();
    }

    /** Gives a few words that stand for it where no style applies. */
    public String shortName() {
        List<String> names = creators().stream().map(Person::family).toList();
        if (!names.isEmpty()) {
            return names.size() > 2 ? names.get(0) + " et al." : String.join(" & ", names);
        }
        String address = variable("URL").replaceFirst("^https?://(?:www\\.)?", "");
        return PlainText.shorten(
                firstFilled(Stream.of(title(), verbatim(), doi(), address)).orElse(key()), LONGEST_LABEL);
    }

    public static Optional<String> firstFilled(Stream<String> texts) {
        return texts.filter(text -> !text.isEmpty()).findFirst();
    }
}
