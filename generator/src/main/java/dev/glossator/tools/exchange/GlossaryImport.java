package dev.glossator.tools.exchange;

import static dev.glossator.base.text.Counts.count;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.text.DecodedText;
import dev.glossator.base.yaml.YamlNode;
import dev.glossator.base.yaml.YamlValue;
import dev.glossator.glossary.Definition;
import dev.glossator.glossary.GlossarySettings;
import dev.glossator.glossary.GlossarySource;
import dev.glossator.glossary.GlossaryText;
import dev.glossator.glossary.PortableEntry;
import dev.glossator.glossary.export.EntryChange;
import dev.glossator.glossary.export.ExportedGlossary;
import dev.glossator.glossary.export.MergedGlossary;
import dev.glossator.glossary.formats.GlossaryFormat;
import dev.glossator.input.files.SourceFile;
import dev.glossator.input.settings.EncodingNames;
import dev.glossator.pipeline.SiteConfig;
import dev.glossator.pipeline.SiteGlossaries;
import dev.glossator.pipeline.output.ResultFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Merges a file's entries into one of a site's Markdown glossaries. */
public final class GlossaryImport {
    private final SiteConfig config;
    private final SiteGlossaries glossaries;
    private final Problems problems;

    /** A file to import, and how to read it. */
    public record Source(Path file, GlossarySettings settings) {}

    /** What an import would write, and where. */
    public record Plan(Path target, MergedGlossary merge, Charset charset) {
        public byte[] content() {
            return merge.text().getBytes(charset);
        }

        /** Tells whether the glossary now has the entries. */
        public boolean apply(Problems problems) {
            return !merge.changes() || ResultFile.write(target, content(), problems);
        }

        /**
         * Gives a line for each entry that was not there already as it is.
         *
         * @param inFull whether the parts that differ follow each
         */
        public List<String> lines(boolean inFull) {
            return Stream.of(
                            merge.added().stream().map(entry -> "added     " + entry.title()),
                            merge.replaced().stream().flatMap(change -> lines("replaced  ", change, inFull)),
                            merge.kept().stream().flatMap(change -> lines("kept      ", change, inFull)))
                    .flatMap(lines -> lines)
                    .toList();
        }

        private static Stream<String> lines(String verb, EntryChange change, boolean inFull) {
            return Stream.concat(
                    Stream.of(verb + change.after().title()),
                    inFull ? change.lines().stream().map("  "::concat) : Stream.empty());
        }

        private boolean keepsOldBytes() throws IOException {
            byte[] old = Files.exists(target) ? Files.readAllBytes(target) : new byte[0];
            return new String(old, charset).isBlank()
                    || Arrays.mismatch(old, content()) == (merge.changes() ? old.length : -1);
        }

        public boolean keepsDifferingEntries() {
            return !merge.kept().isEmpty();
        }

        public String summary() {
            return "%s: %s added, %s replaced, %s kept though they differ, %s the same."
                    .formatted(
                            Path.of("").toAbsolutePath().relativize(target.toAbsolutePath()),
                            count(merge.added().size(), "term"),
                            merge.replaced().size(),
                            merge.kept().size(),
                            merge.same());
        }
    }

    public GlossaryImport(SiteConfig config, Problems problems) {
        this.config = config;
        this.glossaries = new SiteGlossaries(config, problems);
        this.problems = problems;
    }

    /**
     * Writes nothing. Gives a plan for each of the site's languages that the file has entries in, or none at all, after
     * reporting why, if some cannot be merged without loss.
     */
    public List<Plan> plan(Source source, Optional<Path> into, MergedGlossary.Update update) {
        Map<GlossaryImport, GlossaryText> incoming = new LinkedHashMap<>();
        glossaries.read(source.file(), source.settings(), problems).ifPresent(text -> incoming.put(this, text));
        for (SiteConfig translation : config.translations()) {
            GlossaryImport other = new GlossaryImport(translation, problems);
            other.glossaries
                    .readMarked(source.file(), source.settings(), problems)
                    .ifPresent(text -> incoming.put(other, text));
        }
        incoming.values().removeIf(text -> text.definitions().isEmpty());
        if (incoming.isEmpty() && config.site().isTranslation() && !problems.hasErrors()) {
            String tag = config.site().lang().toLanguageTag();
            problems.report(
                    source.settings().location(),
                    Code.EMPTY_GLOSSARY,
                    "no entry in " + tag + " was found in this file",
                    "fill in its column \"term@" + tag + "\", or check --lang");
        }
        if (incoming.isEmpty() || problems.hasErrors()) {
            return List.of();
        }
        List<Plan> plans =
                into
                        .or(() -> defaultTarget(
                                Optional.of(source.file().toAbsolutePath().normalize())))
                        .stream()
                        .flatMap(target -> incoming.entrySet().stream().flatMap(each -> {
                            GlossaryImport language = each.getKey();
                            Path own = language.equals(this) ? target : language.glossaries.translationOf(target);
                            return language.tryMerge(language.exported(each.getValue()), own, update, true).stream();
                        }))
                        .toList();
        return plans.size() == incoming.size() ? plans : List.of();
    }

    private ExportedGlossary exported(GlossaryText text) {
        ExportedGlossary export =
                ExportedGlossary.of(List.of(text), config.site().lang());
        return config.site().isTranslation() && export.title().isEmpty()
                ? new ExportedGlossary(glossaries.defaultTitle(), export.lang(), export.siteLang(), export.entries())
                : export;
    }

    /** Plans to add the entries that are new, and to leave every byte that the glossary has. */
    public Optional<Plan> append(ExportedGlossary incoming, Optional<Path> into) {
        return into.or(() -> defaultTarget(Optional.empty()))
                .flatMap(target -> tryMerge(incoming, target, MergedGlossary.Update.KEEP, false));
    }

    private Optional<Plan> tryMerge(
            ExportedGlossary incoming, Path target, MergedGlossary.Update update, boolean mayRecode) {
        try {
            Optional<Plan> plan = merge(incoming, target, update);
            if (mayRecode || plan.isEmpty() || plan.get().keepsOldBytes()) {
                return plan;
            }
            problems.report(
                    locate(target),
                    Code.UNWRITABLE_FILE,
                    "this file's encoding cannot hold the new text, so nothing was changed",
                    "save it as UTF-8");
        } catch (IOException e) {
            problems.cannotRead(locate(target), "this file", e, "check --into");
        }
        return Optional.empty();
    }

    /** A new glossary.md would hide a glossary of another format, so that takes the user's word. */
    private Optional<Path> defaultTarget(Optional<Path> imported) {
        List<Path> others = glossaries.sources().stream()
                .map(glossaries::fileOf)
                .filter(other -> !imported.equals(Optional.of(other)))
                .toList();
        if (others.isEmpty()) {
            return Optional.of(inOwnLanguage(config.folders().content().resolve("glossary.md")));
        }
        if (others.size() == 1 && isMarkdown(others.get(0))) {
            return Optional.of(inOwnLanguage(others.get(0)));
        }
        problems.report(
                locate(others.get(0)),
                Code.CONFIG,
                others.size() == 1 ? "this glossary is no Markdown file" : "this is one of several glossaries",
                "name the file to import into with --into");
        return Optional.empty();
    }

    /** A translation never writes to a glossary that it only borrows. */
    private Path inOwnLanguage(Path glossary) {
        return config.site().isTranslation()
                        && !config.site()
                                .languages()
                                .of(glossary)
                                .equals(config.site().language())
                ? glossaries.translationOf(glossary)
                : glossary;
    }

    private Optional<Plan> merge(ExportedGlossary incoming, Path target, MergedGlossary.Update update)
            throws IOException {
        Location location = locate(target);
        if (!isMarkdown(target)) {
            problems.report(
                    location, Code.CONFIG, "entries can only be imported into a Markdown file", "end its name in .md");
            return Optional.empty();
        }
        if (!Files.exists(target)) {
            MergedGlossary merge = MergedGlossary.of(
                    Optional.empty(), List.of(), incoming, update, config.site().isTranslation());
            return Optional.of(new Plan(target, merge, UTF_8));
        }
        GlossarySettings settings = glossaries
                .sourceAt(target)
                .map(GlossarySource::settings)
                .orElseGet(() -> GlossarySettings.defaults(location, ""));
        DecodedText old = DecodedText.of(
                Files.readAllBytes(target),
                settings.encoding().or(config.sources()::encoding),
                config.site().lang(),
                location,
                problems);
        List<Definition> existing = definitions(target, settings);
        MergedGlossary merge = MergedGlossary.of(
                Optional.of(old.text()),
                existing,
                incoming,
                update,
                config.site().isTranslation());
        Charset charset = old.charset().newEncoder().canEncode(merge.text()) ? old.charset() : UTF_8;
        Plan plan = new Plan(target, merge, charset);
        return readsBack(plan, existing, settings) ? Optional.of(plan) : Optional.empty();
    }

    /** New headings can change how the rest of a file is read, so the result is tried first. */
    private boolean readsBack(Plan plan, List<Definition> existing, GlossarySettings settings) throws IOException {
        Path trial = Files.createTempFile("glossary", ".md");
        try {
            Set<String> found = definitions(Files.write(trial, plan.content()), settings).stream()
                    .map(definition -> folded(definition.entry().title()))
                    .collect(toSet());
            Map<String, String> newTitles = new HashMap<>();
            plan.merge()
                    .replaced()
                    .forEach(change ->
                            newTitles.put(change.before().id(), change.after().title()));
            Optional<String> lost = Stream.concat(
                            existing.stream()
                                    .filter(old -> plan.merge().replaced().isEmpty()
                                            || old.markdown().isPresent())
                                    .map(old -> newTitles.getOrDefault(
                                            old.entry().id(), old.entry().title())),
                            plan.merge().added().stream().map(PortableEntry::title))
                    .filter(title -> !found.contains(folded(title)))
                    .findFirst();
            lost.ifPresent(title -> problems.report(
                    locate(plan.target()),
                    Code.UNWRITABLE_FILE,
                    "after the import, \"" + title + "\" would not be read as an entry here, so nothing was changed",
                    "import into a new file with --into, and list both under \"glossaries\""));
            return lost.isEmpty();
        } finally {
            Files.delete(trial);
        }
    }

    /** The glossary's own faults are for a build to report. */
    private List<Definition> definitions(Path file, GlossarySettings settings) {
        return glossaries
                .read(file, settings, new Problems())
                .map(GlossaryText::definitions)
                .orElse(List.of());
    }

    private static String folded(String title) {
        return title.toLowerCase(Locale.ROOT);
    }

    private boolean isMarkdown(Path file) {
        return new SourceFile(String.valueOf(file.getFileName()), file, locate(file)).isMarkdown();
    }

    private Location locate(Path file) {
        return config.folders().locate(file.toAbsolutePath().normalize());
    }

    /** Gives a file to import, with the values of {@code --from} and {@code --encoding}. */
    public static Source source(Path file, @Nullable String format, @Nullable String encoding, Problems problems) {
        GlossarySettings settings = GlossarySettings.defaults(Location.of(file.toString()), file.toString())
                .readAs(
                        option("--from", format, problems).choice(GlossaryFormat.class),
                        EncodingNames.read(option("--encoding", encoding, problems)));
        if (!Files.isRegularFile(file)) {
            problems.report(settings.location(), Code.CONFIG, "there is no such file", "name the file to import");
        }
        return new Source(file, settings);
    }

    private static YamlValue option(String name, @Nullable String value, Problems problems) {
        Location location = Location.of(name);
        return YamlValue.of(
                value == null ? new YamlNode.Absent(location) : new YamlNode.Scalar(location, value),
                Code.CONFIG,
                problems);
    }
}
