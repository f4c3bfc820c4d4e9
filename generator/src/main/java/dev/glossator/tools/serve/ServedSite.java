package dev.glossator.tools.serve;

import static java.util.Objects.requireNonNull;

import dev.glossator.base.Lazy;
import dev.glossator.base.url.PercentCoding;
import dev.glossator.pipeline.Editions;
import dev.glossator.pipeline.SiteFiles;
import dev.glossator.pipeline.SiteModel;
import dev.glossator.site.index.StandardFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** One good state of a site. Each file is made when it is asked for, and is byte for byte what a build would write. */
final class ServedSite {

    private final Map<String, Supplier<SiteFiles>> languages = new LinkedHashMap<>();
    private final Map<String, Supplier<SiteModel>> models;
    private final Supplier<SiteFiles> whole;
    private final String prefix;
    private final Map<String, FutureTask<Map<String, byte[]>>> searches = new LinkedHashMap<>();

    ServedSite(Editions site) {
        this.prefix = PercentCoding.decode(site.config().site().prefix());
        this.models = site.byFolder();
        models.forEach((folder, model) -> {
            languages.put(folder, new Lazy<>(() -> new SiteFiles(model.get())));
            searches.put(folder, new FutureTask<>(() -> {
                MemoryOutput output = new MemoryOutput();
                model.get().exportSearch(output);
                return output.files();
            }));
        });
        this.whole = languages.size() == 1 ? requireNonNull(languages.get("")) : new Lazy<>(() -> new SiteFiles(site));
    }

    /** Gives the folder of the language that a path belongs to. */
    String languageOf(String path) {
        String top = path.substring(0, path.indexOf('/') + 1);
        return languages.containsKey(top) ? top : "";
    }

    /** Most files are their own language's, which spares indexing the others. */
    private SiteFiles listing(String path) {
        SiteFiles own = requireNonNull(languages.get(languageOf(path))).get();
        return own.has(path) ? own : whole.get();
    }

    /** Gives the path of the configured URL, with a slash at both ends. */
    String prefix() {
        return prefix;
    }

    /** Builds each search index, unless that is done or under way. */
    void prepareSearch() {
        searches.values().forEach(FutureTask::run);
    }

    /** Tells whether there is such a file, not counting those of search. */
    boolean has(String path) {
        return writtenPage(path).isPresent()
                || (!isOfSearch(path) && listing(path).has(path));
    }

    /** The page in view after an edit need not wait until all files are listed. */
    private Optional<Supplier<byte[]>> writtenPage(String path) {
        String folder = languageOf(path);
        return SiteFiles.writtenPage(requireNonNull(models.get(folder)).get(), path.substring(folder.length()));
    }

    private boolean isOfSearch(String path) {
        return path.startsWith(languageOf(path) + StandardFiles.ASSETS + "search/");
    }

    /** Gives the file on disk that a build would copy to a path, if it can be read. */
    Optional<Path> source(String path) {
        return Optional.of(path)
                .filter(this::has)
                .map(any -> listing(path).copied().get(path))
                .filter(file -> Files.isRegularFile(file) && Files.isReadable(file));
    }

    /** Only what the site lists can be had, so no path leads anywhere else. */
    Optional<byte[]> read(String path) throws IOException {
        if (isOfSearch(path)) {
            return Optional.ofNullable(searchFiles(languageOf(path)).get(path));
        }
        Optional<Supplier<byte[]>> page = writtenPage(path);
        if (page.isPresent()) {
            return Optional.of(page.get().get());
        }
        SiteFiles files = listing(path);
        Supplier<byte[]> rendered = files.rendered().get(path);
        if (rendered != null) {
            return Optional.of(rendered.get());
        }
        Path copied = files.copied().get(path);
        return copied != null && Files.isRegularFile(copied)
                ? Optional.of(Files.readAllBytes(copied))
                : Optional.empty();
    }

    Set<String> paths() throws IOException {
        Set<String> paths = new HashSet<>(whole.get().rendered().keySet());
        paths.addAll(whole.get().copied().keySet());
        for (String folder : searches.keySet()) {
            paths.addAll(searchFiles(folder).keySet());
        }
        return paths;
    }

    private Map<String, byte[]> searchFiles(String folder) throws IOException {
        FutureTask<Map<String, byte[]>> search = requireNonNull(searches.get(folder));
        search.run();
        try {
            return search.get();
        } catch (ExecutionException e) {
            throw new IOException("the search index could not be built: " + e.getCause(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("stopped while waiting for the search index", e);
        }
    }
}
