package dev.glossator.hosting;

import dev.glossator.glossary.GlossaryText;
import dev.glossator.glossary.exchange.GlossarifyWriter;
import dev.glossator.index.SiteFacts;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The files that glossaries name under {@code export}. Several glossaries may share one. */
final class GlossaryExports {
    private GlossaryExports() {}

    static Map<String, Supplier<String>> files(SiteFacts facts) {
        Map<String, List<GlossaryText>> byFile = new LinkedHashMap<>();
        for (GlossaryText text : facts.glossaries()) {
            text.glossary()
                    .interchange()
                    .exports()
                    .forEach(file -> byFile.computeIfAbsent(file, any -> new ArrayList<>())
                            .add(text));
        }
        String base = facts.config().url().orElse("");
        Map<String, Supplier<String>> files = new LinkedHashMap<>();
        byFile.forEach((file, glossaries) -> files.put(
                file,
                () -> GlossarifyWriter.write(
                        glossaries,
                        facts.config().lang(),
                        entry -> entry.address().orElseThrow().under(base))));
        return files;
    }
}
