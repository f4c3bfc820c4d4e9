package dev.glossator.page;

import dev.glossator.diagnostic.Problems;
import dev.glossator.source.PageSource;
import dev.glossator.yaml.YamlValue;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What puts a page into the lists of tags and of posts.
 *
 * @param isPost whether it is in the archive and the feed; a post need not have a date
 */
public record Filing(List<String> tags, Optional<OffsetDateTime> date, boolean isPost) {
    /** For a term page, whose tags are its entry's. */
    static final Filing NONE = new Filing(List.of(), Optional.empty(), false);

    static Filing read(PageSource source, Locale lang, Problems problems) {
        YamlValue settings = source.settings(problems);
        Optional<OffsetDateTime> date = source.date(lang, problems);
        String type =
                settings.get("type").isText() ? settings.get("type").text().orElseThrow() : "";
        return new Filing(
                settings.get("tags").names().stream().distinct().toList(),
                date,
                type.equals("post") || (date.isPresent() && !type.equals("page")));
    }
}
