package dev.glossator.tools.lookup;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glossator.base.html.PlainText;
import dev.glossator.tools.http.WebClient;
import dev.glossator.tools.http.WebFailure;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Gives a word's senses. Only the English edition has an API for them, so the others' pages are read. */
record Wiktionary(Wiki wiki) implements ReferenceWork {

    @Override
    public String name() {
        return wiki.project();
    }

    /** Titles differ by letter case here, and a glossary's capital is mostly only a heading's. */
    @Override
    public List<Candidate> define(String term, Requests requests) throws WebFailure {
        List<Candidate> senses = new ArrayList<>();
        for (String title : new LinkedHashSet<>(List.of(term.toLowerCase(wiki.lang()), term))) {
            senses.addAll(
                    wiki.lang().getLanguage().equals("en") ? fromApi(title, requests) : fromPage(title, requests));
        }
        return senses;
    }

    private List<Candidate> fromApi(String title, Requests requests) throws WebFailure {
        Optional<JsonNode> reply = requests.get(wiki.url("/api/rest_v1/page/definition/" + Wiki.segment(title)));
        if (reply.isPresent() && !reply.get().isObject()) {
            throw WebFailure.malformed();
        }
        return reply.stream()
                .flatMap(usages -> usages.path("en").valueStream())
                .flatMap(usage -> usage.path("definitions")
                        .valueStream()
                        .map(sense -> new Candidate(
                                usage.path("partOfSpeech").asText().toLowerCase(Locale.ROOT),
                                text(Jsoup.parseBodyFragment(
                                                sense.path("definition").asText())
                                        .body()),
                                List.of(),
                                "",
                                wiki.credit(title))))
                .toList();
    }

    /** Editions lay a page out as they like, but each has a heading for the language, and the senses as its first numbered list. */
    private List<Candidate> fromPage(String title, Requests requests) throws WebFailure {
        if (title.contains("#")) {
            return List.of();
        }
        String html = wiki.ask("parse", "prop=text&disableeditsection=1&page=" + WebClient.encode(title), requests)
                .path("text")
                .asText();
        String language = wiki.lang().getDisplayLanguage(wiki.lang()).toLowerCase(wiki.lang());
        List<Element> section = Jsoup.parseBodyFragment(html).select("h1, h2, ol, dl, .IPA, .API").stream()
                .dropWhile(element -> !element.is("h1, h2")
                        || !element.text().toLowerCase(wiki.lang()).contains(language))
                .skip(1)
                .takeWhile(element -> !element.is("h1, h2"))
                .toList();
        String pronunciation = section.stream()
                .filter(element -> !element.is("ol, dl"))
                .map(Element::text)
                .findFirst()
                .orElse("");
        return section.stream()
                .filter(list ->
                        list.nameIs("ol") || (list.nameIs("dl") && list.text().matches("\\[?1\\b.*")))
                .limit(1)
                .flatMap(list -> list.select("> li, > dd").stream())
                .map(sense -> new Candidate(
                        "",
                        text(sense).replaceFirst("^\\[\\w{1,3}] *", ""),
                        List.of(),
                        pronunciation,
                        wiki.credit(title)))
                .toList();
    }

    /** Leaves out examples, sub-senses and references. */
    private static String text(Element sense) {
        Element copy = sense.clone();
        copy.select("ol, ul, dl, .reference, .example-fullblock").remove();
        return PlainText.of(copy);
    }
}
