package dev.glossator.config;

import dev.glossator.yaml.YamlValue;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a site, or one page, says for those who would cite it.
 *
 * @param authors as in BibTeX: "First Last", "Last, First", or an organisation in braces
 * @param date ISO 8601: a year, a month or a day
 */
public record Imprint(boolean visualMeta, List<String> authors, Optional<String> date) {
    private static final Pattern ISO_DATE =
            Pattern.compile("\\d{4}(?:-(?:0[1-9]|1[0-2])(?:-(?:0[1-9]|[12]\\d|3[01]))?)?");

    static Imprint read(YamlValue site) {
        Optional<String> date = site.get("date").text();
        if (date.isPresent() && !isIsoDate(date.get())) {
            site.get("date")
                    .reject("cannot read the date \"" + date.get() + "\"", "write it as 2024, 2024-03 or 2024-03-01");
        }
        return new Imprint(site.get("visualMeta").flag().orElse(false), authors(site.get("author")), date);
    }

    public static boolean isIsoDate(String text) {
        return ISO_DATE.matcher(text).matches();
    }

    /** One name or a list, each as text or as a map. */
    public static List<String> authors(YamlValue value) {
        return value.items().stream()
                .map(Imprint::author)
                .filter(name -> !name.isBlank())
                .toList();
    }

    private static String author(YamlValue author) {
        if (!author.isMap()) {
            return author.text().orElse("");
        }
        return author.get("organization")
                .text()
                .map(name -> "{" + name + "}")
                .or(() -> author.get("name").text())
                .orElseGet(() -> {
                    author.reject("this author has no name", "give \"name\" or \"organization\"");
                    return "";
                });
    }
}
