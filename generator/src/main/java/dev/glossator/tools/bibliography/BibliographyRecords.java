package dev.glossator.tools.bibliography;

import static dev.glossator.base.text.Counts.count;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.features.citations.BibliographyFiles;
import dev.glossator.features.citations.CitationSettings;
import dev.glossator.features.citations.citing.BibliographySettings;
import dev.glossator.input.bibliography.Library;
import dev.glossator.input.bibliography.LibraryFormat;
import dev.glossator.input.bibliography.Person;
import dev.glossator.input.bibliography.Work;
import dev.glossator.input.settings.Folders;
import dev.glossator.pipeline.SiteConfig;
import dev.glossator.tools.exchange.ExportedFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The records of a site's bibliography, cited or not. */
public record BibliographyRecords(Library library) {
    /**
     * Gives nothing, after reporting why, if the site has no bibliography or it cannot be read.
     *
     * @param output the file that they will be exported to, if any, which must be none of those that they come from
     */
    public static Optional<BibliographyRecords> read(SiteConfig config, @Nullable Path output, Problems problems) {
        Optional<BibliographySettings> bibliography =
                config.feature(CitationSettings.class).bibliography();
        if (bibliography.isEmpty()) {
            problems.report(
                    Location.of(Folders.CONFIG_FILE),
                    Code.CONFIG,
                    "this site has no bibliography",
                    "add \"bibliography: {files: [refs.bib]}\", or give --set bibliography=refs.bib");
        }
        BibliographyFiles files = new BibliographyFiles(config.sources());
        Optional<Library> library = bibliography.map(settings -> files.read(settings, problems));
        // An entry that could not be read would be gone from it.
        if (output != null && files.paths().stream().anyMatch(file -> isSame(file, output))) {
            problems.report(
                    Location.of(output.toString()),
                    Code.CONFIG,
                    "this is a file that the export is read from",
                    "name another file");
        }
        return library.filter(any -> !problems.hasErrors()).map(BibliographyRecords::new);
    }

    private static boolean isSame(Path file, Path other) {
        try {
            return Files.isSameFile(file, other);
        } catch (IOException notThere) {
            return false;
        }
    }

    /** @param format null for the one that the output's name tells */
    public ExportedFile export(@Nullable LibraryFormat format, @Nullable Path output) {
        String name = output == null ? "" : output.toString().toLowerCase(Locale.ROOT);
        LibraryFormat byName = name.endsWith(".bibjson")
                ? LibraryFormat.BIBJSON
                : name.endsWith(".json") ? LibraryFormat.CSL_JSON : LibraryFormat.BIBTEX;
        String text = Objects.requireNonNullElse(format, byName).write(library);
        return new ExportedFile(text.getBytes(UTF_8), count(library.works().size(), "record"));
    }

    /** Gives each record's key and description. */
    public List<List<String>> rows() {
        return library.works().stream()
                .map(work -> List.of(work.key(), describe(work)))
                .toList();
    }

    static String describe(Work work) {
        String title = Work.firstFilled(Stream.of(
                        work.title(),
                        work.variable("container-title"),
                        work.verbatim(),
                        work.doi(),
                        work.variable("URL")))
                .orElse("");
        return Stream.of(
                        work.creators().isEmpty() ? "" : work.shortName(),
                        work.year().map(year -> "(" + year + ")").orElse(""),
                        title,
                        work.needsReview() ? "[needs review]" : "")
                .filter(part -> !part.isEmpty())
                .collect(joining(" "));
    }

    public JsonNode toJson() {
        ArrayNode records = JsonNodeFactory.instance.arrayNode();
        for (Work work : library.works()) {
            ObjectNode record = records.addObject()
                    .put("key", work.key())
                    .put("type", work.bibtex().type());
            work.creators().stream().map(Person::inverted).forEach(record.putArray("authors")::add);
            record.put("year", work.year().orElse(null))
                    .put("title", work.title())
                    .put("doi", work.doi())
                    .put("url", work.variable("URL"))
                    .put("needsReview", work.needsReview())
                    .put("file", work.location().file())
                    .put("line", work.location().line());
        }
        return records;
    }
}
