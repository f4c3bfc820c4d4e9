package dev.glossator.hosting;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.glossator.bib.BibJsonWriter;
import dev.glossator.bib.LibraryFormat;
import dev.glossator.config.SiteConfig;
import dev.glossator.index.References;
import dev.glossator.index.SiteIndex;
import dev.glossator.url.Address;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The published records as BibJSON: one file of them all, and one for each that links to it. */
final class ReferenceFiles {
    private ReferenceFiles() {}

    static Map<String, Supplier<String>> files(SiteIndex index) {
        SiteConfig config = index.facts().config();
        List<References.Destination> published = index.references().published();
        Map<String, Supplier<String>> files = new LinkedHashMap<>();
        for (References.Destination place : published) {
            Address collection = References.collectionFile(config);
            Address file = References.fileOf(place.work(), config);
            files.putIfAbsent(collection.file(), () -> write(published, metadata(index)));
            files.put(
                    file.file(),
                    () -> write(
                            List.of(place),
                            metadata(index)
                                    .put("source", url(collection, file, config))
                                    .put("url", url(place.address(), file, config))));
        }
        return files;
    }

    private static ObjectNode metadata(SiteIndex index) {
        return JsonNodeFactory.instance.objectNode().put("label", index.title());
    }

    private static String url(Address target, Address from, SiteConfig config) {
        return config.url().map(target::under).orElseGet(() -> target.from(from));
    }

    private static String write(List<References.Destination> places, ObjectNode metadata) {
        return LibraryFormat.print(BibJsonWriter.collection(
                places.stream()
                        .map(place -> BibJsonWriter.record(place.work().bibtex().published()))
                        .toList(),
                metadata));
    }
}
