package dev.glossator.tools.lookup;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.MarkdownText;
import dev.glossator.base.html.PlainText;
import dev.glossator.base.language.Characters;
import dev.glossator.glossary.PortableEntry;
import dev.glossator.glossary.export.EntryStubs;
import dev.glossator.glossary.formats.Column;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jsoup.nodes.Element;

/**
 * A term to look up.
 *
 * @param abbreviation of the term, or empty
 */
public record WantedTerm(String term, String abbreviation) {
    public WantedTerm {
        term = PlainText.harmless(term);
        abbreviation = PlainText.harmless(abbreviation);
    }

    /** Reads what {@code terms discover --format json} printed. A form of an existing entry needs no definition. */
    public static List<WantedTerm> proposedIn(Path file, Problems problems) {
        Location location = Location.of(file.toString());
        try {
            JsonNode proposals = new ObjectMapper()
                    .readTree(file.toString().equals("-") ? System.in.readAllBytes() : Files.readAllBytes(file))
                    .path("proposals");
            if (proposals.isArray()) {
                return proposals
                        .valueStream()
                        .filter(proposal -> !proposal.has("formOf"))
                        .map(proposal -> new WantedTerm(
                                proposal.path("term").asText(),
                                proposal.path("abbreviation").asText()))
                        .filter(wanted -> !wanted.term().isEmpty())
                        .toList();
            }
        } catch (JsonProcessingException noProposalsEither) {
            // It is reported below.
        } catch (IOException e) {
            problems.cannotRead(location, "this file", e, "check --from");
            return List.of();
        }
        problems.report(
                location, Code.ARGUMENT, "this holds no proposals", "make them with \"terms discover --format json\"");
        return List.of();
    }

    /** Synonyms are left out: each would be linked wherever it stands, in whatever sense. */
    public PortableEntry draft(Candidate chosen) {

        // These start citations, formulas and templates where a site has turned those on.
        String definition = MarkdownText.of(new Element("body").text(Characters.capitalised(chosen.definition())))
                .replaceAll("(?<!\\\\)[@$]", "\\\\$0");
        return EntryStubs.entry(
                term,
                abbreviation,
                definition,
                Map.of(Column.DRAFT, true, Column.CREDIT, chosen.credit().fields()));
    }
}
