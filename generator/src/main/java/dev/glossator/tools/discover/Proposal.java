package dev.glossator.tools.discover;

import static dev.glossator.base.text.Counts.count;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.html.MarkdownText;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.PortableEntry;
import dev.glossator.glossary.export.EntryStubs;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Something to add to the glossary.
 *
 * @param abbreviation of the term, or empty
 * @param entry the one that it is an unlinked form of
 * @param score comparable within one run only
 */
public record Proposal(
        Kind kind,
        String term,
        String abbreviation,
        Optional<Entry> entry,
        int mentions,
        int pages,
        double score,
        Example example) {
    /** How it was found. */
    public enum Kind {
        /** It is written out beside its abbreviation. */
        ABBREVIATION,
        /** It is never written out. */
        ACRONYM,
        PHRASE,
        /** It is another way of writing an entry's name. */
        FORM;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public record Example(Location location, String sentence) {}

    /** Gives Markdown entries to paste. A form belongs in an entry that exists, so it gives {@link #advice} and no stub. */
    public static String stubs(List<Proposal> proposals) {
        return EntryStubs.of(proposals.stream()
                .filter(proposal -> proposal.entry.isEmpty())
                .map(Proposal::stub)
                .toList());
    }

    public Optional<String> advice() {
        return entry.map(known -> known.location() + ": add \"" + term + "\" to the aliases of \"" + known.title()
                + "\" (" + counts() + ")");
    }

    public String summary() {
        String what = entry.map(known -> "form of \"" + known.title() + "\"").orElse(kind.id());
        return term + (abbreviation.isEmpty() ? "" : " (" + abbreviation + ")") + ": " + what + ", " + counts();
    }

    public ObjectNode toJson() {
        ObjectNode item =
                JsonNodeFactory.instance.objectNode().put("term", term).put("kind", kind.id());
        if (!abbreviation.isEmpty()) {
            item.put("abbreviation", abbreviation);
        }
        entry.ifPresent(known -> item.putObject("formOf")
                .put("id", known.id())
                .put("glossary", known.glossary().path())
                .put("term", known.title()));
        item.put("mentions", mentions).put("pages", pages);
        item.putObject("example")
                .put("file", example.location().file())
                .put("line", example.location().line())
                .put("sentence", example.sentence());
        return item;
    }

    private PortableEntry stub() {

        String definition = "TODO: " + counts() + ", as in " + example.location() + ": “" + example.sentence() + "”";
        return EntryStubs.entry(term, abbreviation, MarkdownText.escape(definition), Map.of());
    }

    private String counts() {
        return count(mentions, "mention") + " in " + count(pages, "page");
    }
}
