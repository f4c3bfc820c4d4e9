package dev.glossator.glossary;

import dev.glossator.base.yaml.YamlValue;
import dev.glossator.input.settings.Folders;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The settings under {@code glossaries}.
 *
 * @param listed empty if the glossaries are to be discovered
 */
public record GlossaryList(Optional<List<GlossarySettings>> listed) {
    public static GlossaryList read(YamlValue yaml) {
        List<GlossarySettings> listed =
                yaml.items().stream().map(GlossarySettings::read).toList();
        return new GlossaryList(yaml.isPresent() ? Optional.of(listed) : Optional.empty());
    }

    public List<GlossarySettings> all() {
        return listed.orElse(List.of());
    }

    /** Gives the files and folders whose glossary names an encoding. */
    public Map<Path, Charset> encodings(Folders folders) {
        Map<Path, Charset> encodings = new LinkedHashMap<>();
        for (GlossarySettings glossary : all()) {
            String fixed = GlossaryFinder.beforeGlob(glossary.file());
            glossary.encoding()
                    .ifPresent(charset -> Stream.of(folders.config(), folders.content())
                            .forEach(base ->
                                    encodings.putIfAbsent(base.resolve(fixed).normalize(), charset)));
        }
        return encodings;
    }
}
