package dev.glossator.page;

import dev.glossator.config.Imprint;
import dev.glossator.config.SiteConfig;
import dev.glossator.diagnostic.Problems;
import dev.glossator.source.PageSource;
import dev.glossator.yaml.YamlValue;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;

/**
 * What puts a page into the lists of tags and of posts.
 *
 * @param isPost whether it is in the archive and the feed; a post need not have a date
 */
public record Filing(List<String> tags, Optional<OffsetDateTime> date, boolean isPost) {
    /** For a term page, whose tags are its entry's. */
    static final Filing NONE = new Filing(List.of(), Optional.empty(), false);

    static Filing read(PageSource source, SiteConfig config, Problems problems) {
        YamlValue settings = source.settings(problems);
        // A year or a month is enough to cite a page by, and makes no post of it.
        boolean isOnlyToCite = Byline.isWanted(settings, config)
                && settings.get("date")
                        .text()
                        .filter(text -> Imprint.isIsoDate(text) && text.length() < "2024-03-01".length())
                        .isPresent();
        Optional<OffsetDateTime> date = isOnlyToCite ? Optional.empty() : source.date(config.lang(), problems);
        String type =
                settings.get("type").isText() ? settings.get("type").text().orElseThrow() : "";
        return new Filing(
                settings.get("tags").names().stream().distinct().toList(),
                date,
                type.equals("post") || (date.isPresent() && !type.equals("page")));
    }
}
