package dev.glossator.site.page;

import dev.glossator.base.html.Markup;
import dev.glossator.base.html.PlainText;
import dev.glossator.base.html.UniqueIds;
import dev.glossator.base.url.Destination;
import dev.glossator.base.url.PercentCoding;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.EntryCatalog;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;

/** Finds the entries that one page's own links lead to, and remembers what it was asked. */
final class AuthoredLinks {
    private final TermLinks site;
    private final EntryCatalog ownTerms;
    private final String sourcePath;
    private final Map<String, Optional<Entry>> answers = new HashMap<>();

    private final Map<String, Optional<String>> names = new HashMap<>();

    AuthoredLinks(TermLinks site, EntryCatalog ownTerms, String sourcePath) {
        this.site = site;
        this.ownTerms = ownTerms;
        this.sourcePath = sourcePath;
    }

    /** {@code [Cache](term:)} names its entry by its text, and {@code [](term:cache)} takes its text from the entry. */
    void complete(Element content) {
        for (Element link : content.getElementsByTag("a")) {
            if (link.attr("href").equals(Markup.TERM)) {
                link.attr("href", Markup.TERM + PercentCoding.encodePath(PlainText.of(link)));
            } else if (link.childNodeSize() == 0) {
                entryFor(link).ifPresent(entry -> link.text(entry.title()));
            }
        }
    }

    void resolveNames(Element content) {
        NamedLinks.resolve(
                content, name -> names.computeIfAbsent(name, unknown -> site.addressOf(unknown, sourcePath)));
    }

    /** Gives the address for each name that was looked up. */
    Map<String, Optional<String>> names() {
        return Map.copyOf(names);
    }

    Optional<Entry> entryFor(Element link) {
        String url = link.attr("href");
        if (url.isEmpty() || Destination.parse(url).isExternal()) {
            return Optional.empty();
        }
        Optional<Entry> own =
                url.startsWith(Markup.TERM) ? ownTerms.named(Destination.termName(url), sourcePath) : Optional.empty();
        return own.or(() -> answers.computeIfAbsent(
                url,
                unknown -> site.entryOffPage(unknown, sourcePath)
                        .flatMap(
                                entry -> staysOnPage(link) ? site.entryFor(unknown, sourcePath) : Optional.of(entry))));
    }

    private static boolean staysOnPage(Element link) {
        Destination destination = Destination.parse(link.attr("href"));
        return destination.path().isEmpty()
                && link.root().stream()
                        .flatMap(element -> UniqueIds.idOf(element).stream())
                        .anyMatch(destination.fragment()::equalsIgnoreCase);
    }

    /** Gives the key of the entry for each URL that was looked up among the site's terms. */
    Map<String, Optional<String>> answers() {
        return answers.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, answer -> answer.getValue().map(Entry::key)));
    }
}
