package dev.glossator.tools.lookup;

import com.fasterxml.jackson.databind.JsonNode;
import dev.glossator.glossary.Credit;
import dev.glossator.tools.http.WebClient;
import dev.glossator.tools.http.WebFailure;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Merriam-Webster's Collegiate Dictionary or Thesaurus. Each has a key of its own. */
record MerriamWebster(boolean isThesaurus, String key) implements ReferenceWork {

    @Override
    public String name() {
        return isThesaurus ? "Merriam-Webster Thesaurus" : "Merriam-Webster";
    }

    /** For a word that it does not know it lists spellings, which have no senses. For a wrong key it sends a sentence. */
    @Override
    public List<Candidate> define(String term, Requests requests) throws WebFailure {
        URI url = URI.create("https://www.dictionaryapi.com/api/v3/references/%s/json/%s?key=%s"
                .formatted(isThesaurus ? "thesaurus" : "collegiate", WebClient.encode(term), WebClient.encode(key)));
        JsonNode reply;
        try {
            reply = requests.get(url).filter(JsonNode::isArray).orElseThrow(WebFailure::malformed);
        } catch (WebFailure failure) {
            throw failure.withAdvice("check that the key is for this work");
        }
        // It also gives the phrases that hold the word.
        return reply.valueStream()
                .filter(entry -> Candidate.texts(entry.at("/meta/stems")).anyMatch(term::equalsIgnoreCase))
                .flatMap(entry -> IntStream.range(0, entry.path("shortdef").size())
                        .mapToObj(sense -> candidate(term, entry, sense)))
                .toList();
    }

    private Candidate candidate(String term, JsonNode entry, int sense) {
        String page = "https://www.merriam-webster.com/" + (isThesaurus ? "thesaurus/" : "dictionary/")
                + WebClient.encode(term);
        return new Candidate(
                text(entry.path("fl")),
                text(entry.path("shortdef").path(sense)),
                entry.at("/meta/syns").path(sense).valueStream().map(this::text).toList(),
                text(entry.at("/hwi/prs/0/mw")),
                new Credit(name(), Optional.of(page), "© Merriam-Webster, Incorporated", Optional.empty()));
    }

    /** Drops tokens such as {@code {it}}, and the key, should a reply repeat it. */
    private String text(JsonNode value) {
        return value.asText().replaceAll("\\{/?[a-z_]+}", "").replace(key, "…");
    }
}
