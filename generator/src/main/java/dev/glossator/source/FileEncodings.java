package dev.glossator.source;

import dev.glossator.config.GlossaryConfig;
import dev.glossator.config.SiteConfig;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The encoding that the configuration gives each file: its glossary's, or else the site's. */
final class FileEncodings {
    private final Optional<Charset> ofSite;
    private final Map<Path, Charset> ofGlossaries = new LinkedHashMap<>();

    FileEncodings(SiteConfig config) {
        this.ofSite = config.encoding();
        for (GlossaryConfig glossary : config.glossaries().orElse(List.of())) {
            // A glob's files are those below its last plain folder.
            String fixed = glossary.file().replaceFirst("[^/]*[*?\\[{].*", "");
            glossary.encoding()
                    .ifPresent(charset -> Stream.of(
                                    config.folders().config(), config.folders().content())
                            .forEach(base ->
                                    ofGlossaries.putIfAbsent(base.resolve(fixed).normalize(), charset)));
        }
    }

    Optional<Charset> of(Path file) {
        return ofGlossaries.entrySet().stream()
                .filter(glossary -> file.startsWith(glossary.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> ofSite);
    }
}
