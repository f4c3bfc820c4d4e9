package dev.glossator.tools.lookup;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glossator.tools.http.WebClient;
import dev.glossator.tools.http.WebFailure;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Gives the opening of an article, or of each article that a disambiguation page offers. */
record Wikipedia(Wiki wiki) implements ReferenceWork {
    /** This is how many extracts one request may ask for. */
    private static final int MOST_CHOICES = 20;

    @Override
    public String name() {
        return wiki.project();
    }

    @Override
    public List<Candidate> define(String term, Requests requests) throws WebFailure {
        // No title has these: the API would read a list of titles, or drop the end of "C#".
        if (term.matches(".*[|#].*")) {
            return List.of();
        }
        List<JsonNode> pages = pages(term, requests);
        if (!pages.isEmpty() && isDisambiguation(pages.get(0))) {
            String choices = choices(term, pages.get(0).path("title").asText(), requests);
            pages = choices.isEmpty() ? List.of() : pages(choices, requests);
        }
        return pages.stream()
                .filter(page -> !isDisambiguation(page))
                .map(page -> new Candidate(
                        page.path("title").asText(),
                        page.path("extract").asText(),
                        List.of(),
                        "",
                        wiki.credit(page.path("title").asText())))
                .toList();
    }

    private List<JsonNode> pages(String titles, Requests requests) throws WebFailure {
        return wiki.ask(
                        "query",
                        "prop=extracts%7Cpageprops&ppprop=disambiguation&exintro=1&explaintext=1&exsentences=2&exlimit=max&titles="
                                + WebClient.encode(titles),
                        requests)
                .path("pages")
                .valueStream()
                .toList();
    }

    private static boolean isDisambiguation(JsonNode page) {
        return page.path("pageprops").has("disambiguation");
    }

    /** A page also links to words that only describe its choices, so titles that resemble the term come first. */
    private String choices(String term, String page, Requests requests) throws WebFailure {
        return wiki.ask("query", "prop=links&plnamespace=0&pllimit=max&titles=" + WebClient.encode(page), requests)
                .at("/pages/0/links")
                .valueStream()
                .map(link -> link.path("title").asText())
                .sorted(Comparator.comparing(title -> !resembles(title, term)))
                .limit(MOST_CHOICES)
                .collect(joining("|"));
    }

    private static boolean resembles(String title, String term) {
        String initials = title.replaceAll("\\(.*|(?<=\\p{L})\\p{L}+|\\P{L}", "");
        return title.toLowerCase(Locale.ROOT).contains(term.toLowerCase(Locale.ROOT))
                || initials.equalsIgnoreCase(term);
    }
}
