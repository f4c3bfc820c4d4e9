package dev.glossator.site.page;

import dev.glossator.base.html.Markup;
import dev.glossator.base.url.Address;
import dev.glossator.base.url.Destination;
import dev.glossator.base.url.PercentCoding;
import dev.glossator.base.url.SitePaths;
import dev.glossator.base.url.UrlStyle;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.EntryCatalog;
import dev.glossator.input.files.LinkPaths;
import java.util.Optional;

/** Recognises the links by which an author leads to a glossary entry. */
public final class TermLinks {
    private final EntryCatalog lexicon;
    private final LinkPaths readings;
    private final UrlStyle urls;

    public TermLinks(EntryCatalog lexicon, LinkPaths readings, UrlStyle urls) {
        this.lexicon = lexicon;
        this.readings = readings;
        this.urls = urls;
    }

    public Optional<Entry> entryFor(String url, String sourcePath) {
        Destination destination = Destination.parse(url);
        if (destination.isTerm()) {
            return lexicon.named(Destination.termName(url), sourcePath);
        }
        if (destination.isExternal()) {
            return Optional.empty();
        }
        Optional<String> file = readings.locate(destination.path(), sourcePath);
        if (file.isPresent()) {
            return lexicon.writtenAt(file.get(), destination.fragment());
        }
        return destination.fragment().isEmpty()
                ? termPageAt(destination.path(), sourcePath)
                : onIndexPage(destination, sourcePath)
                        .or(() -> termPageAt(destination.path(), sourcePath)
                                .filter(entry -> entry.id().equals(destination.fragment())));
    }

    /** Works like {@link #entryFor}, for a page that has no such id itself: a bare {@code #id} may then be an entry's. */
    public Optional<Entry> entryOffPage(String url, String sourcePath) {
        return entryFor(url, sourcePath)
                .or(() -> url.startsWith("#")
                        ? lexicon.withExplicitId(Destination.parse(url).fragment())
                        : Optional.empty());
    }

    /** Gives the address of the file, or else of the entry, that a wiki link or the like names. */
    public Optional<String> addressOf(String name, String sourcePath) {
        if (name.startsWith(Markup.TERM)) {
            return entryFor(name, sourcePath).map(entry -> name);
        }
        String path = Destination.parse("/" + name).path().substring(1);
        String hash = name.replaceFirst("[^#]*", "");
        if (path.isEmpty()) {
            return Optional.of(hash);
        }
        return readings.named(path, sourcePath)
                .map(file -> Address.of(file.path()).from(Address.of(sourcePath)) + hash)
                .or(() -> lexicon.named(path, sourcePath).map(entry -> Markup.TERM + PercentCoding.encodePath(path)));
    }

    /** A glossary in a data file has no Markdown source, but links may name its A–Z index as if it had. */
    private Optional<Entry> onIndexPage(Destination destination, String sourcePath) {
        return readings.of(destination.path(), sourcePath).stream()
                .map(reading -> SitePaths.route(reading) + "/" + destination.fragment())
                .flatMap(key -> lexicon
                        .named(key, sourcePath)
                        .filter(entry -> entry.key().equals(key))
                        .stream())
                .findFirst();
    }

    /** The entry whose page a path that is no source file's leads to. */
    public Optional<Entry> termPageAt(String path, String sourcePath) {
        return readings.of(path, sourcePath).stream()
                .flatMap(reading -> lexicon.publishedAt(urls.address(SitePaths.route(reading))).stream())
                .findFirst()
                .or(() -> atRoot(path, sourcePath));
    }

    /** Sites that were nothing but a glossary link to a term as {@code /cache/}. */
    private Optional<Entry> atRoot(String path, String sourcePath) {
        String id = SitePaths.name(path);
        boolean isAtRoot = path.startsWith("/")
                && readings.of(path, sourcePath).stream()
                        .map(SitePaths::withoutSlash)
                        .anyMatch(id::equals);
        return isAtRoot
                ? lexicon.named(id, sourcePath).filter(entry -> entry.id().equals(id))
                : Optional.empty();
    }
}
