package dev.glossator.tools.lookup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.pipeline.SiteConfig;
import dev.glossator.pipeline.TracedSite;
import dev.glossator.tools.http.WebClient;
import dev.glossator.tools.http.WebFailure;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Asks reference works about terms, and ranks their answers by how a site uses each term. */
public final class TermLookup {
    private final SiteConfig config;
    private final WebClient web;
    private final Problems problems;
    private final List<ReferenceWork> works = new ArrayList<>();

    /** @param candidates the likeliest first */
    public record Answer(WantedTerm wanted, List<Candidate> candidates) {
        public JsonNode toJson() {
            ObjectNode json = JsonNodeFactory.instance.objectNode().put("term", wanted.term());
            candidates.stream().map(Candidate::toJson).forEach(json.putArray("candidates")::add);
            return json;
        }
    }

    /** @param chosen none for all that can be asked */
    public TermLookup(
            SiteConfig config,
            List<LookupSource> chosen,
            Map<String, String> environment,
            WebClient web,
            Problems problems) {
        this.config = config;
        this.web = web;
        this.problems = problems;
        Locale lang = config.site().lang();
        for (LookupSource source : new LinkedHashSet<>(chosen.isEmpty() ? List.of(LookupSource.values()) : chosen)) {
            Optional<String> obstacle = source.obstacle(lang, environment);
            if (obstacle.isEmpty()) {
                works.add(source.open(lang, environment));
            } else if (!chosen.isEmpty()) {
                problems.report(
                        Location.of("--source"), Code.ARGUMENT, source + " " + obstacle.get(), "choose another source");
            }
        }
    }

    /** A term that is named again, in any letter case, is looked up once. */
    public List<Answer> lookUp(List<WantedTerm> terms) {
        // The site's own faults are for a build to report.
        SiteUsage usage = new SiteUsage(new TracedSite(config, new Problems()));
        Set<String> seen = new HashSet<>();
        return terms.stream()
                .filter(wanted -> seen.add(wanted.term().toLowerCase(Locale.ROOT)))
                .map(wanted -> new Answer(wanted, usage.rank(wanted.term(), ask(wanted.term()))))
                .toList();
    }

    /** A work that has failed is not asked again. The Free Dictionary repeats Wiktionary, and says more. */
    private List<Candidate> ask(String term) {
        Map<String, Candidate> byDefinition = new LinkedHashMap<>();
        for (ReferenceWork work : List.copyOf(works)) {
            try {
                work.define(term, url -> web.get(url, "application/json"))
                        .forEach(candidate -> byDefinition.merge(
                                candidate.definition(),
                                candidate,
                                (first, again) -> first.pronunciation().isEmpty()
                                                && first.synonyms().isEmpty()
                                        ? again
                                        : first));
            } catch (WebFailure failure) {
                failure.withAdvice("leave it out with --source").report(work.name(), term, problems);
                works.remove(work);
            }
        }
        byDefinition.remove("");
        return List.copyOf(byDefinition.values());
    }
}
