package dev.glossator.site.index;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.glossator.base.Lazy;
import dev.glossator.base.url.Address;
import dev.glossator.base.url.SitePaths;
import dev.glossator.glossary.Entry;
import dev.glossator.input.files.SourceFile;
import dev.glossator.input.files.SourceTree;
import dev.glossator.input.settings.SiteLanguage;
import dev.glossator.input.settings.SiteLanguages;
import dev.glossator.site.page.Page;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Joins a site's languages: it finds a page or an entry of one in the others. Any number of threads may use it. */
public final class Counterparts {
    /** This serves a site in one language. */
    public static final Counterparts NONE = new Counterparts(SiteLanguages.NONE, List.of(), List.of());

    private final SiteLanguages languages;
    private final Map<SiteLanguage, Contents> contents = new LinkedHashMap<>();

    /** The page or file of each route and address, from the site's root, by the language's tag and that path. */
    private final Map<String, Address> linkTargets = new HashMap<>();

    /** The files that are no pages, by their paths from the site's root, as another language would borrow them. */
    private final Map<String, SourceFile> files = new TreeMap<>();

    /**
     * A page in one language.
     *
     * @param address from the site's root
     * @param isTranslated false if the original stands in for it
     */
    public record Counterpart(SiteLanguage language, Address address, boolean isTranslated) {}

    /** @param generated is asked only about a page that has no source, since a preview indexes a language on demand */
    private record Contents(
            SiteFacts facts,
            Map<String, Page> pages,
            Map<String, Entry> ownEntries,
            Supplier<Set<Address>> generated) {}

    /** The facts and the indexes are in the order of the languages. */
    public Counterparts(SiteLanguages languages, List<SiteFacts> facts, List<Supplier<SiteIndex>> indexes) {
        this.languages = languages;
        for (int i = 0; i < facts.size(); i++) {
            add(languages.all().get(i), facts.get(i), indexes.get(i));
        }
    }

    private void add(SiteLanguage language, SiteFacts facts, Supplier<SiteIndex> index) {
        Map<String, Page> pages = new HashMap<>();
        for (Page page : facts.pages()) {
            pages.put(idOf(page), page);
            pages.put(idOf(page.address()), page);
            Address address = fromRoot(language, page.address());
            linkTargets.put(linkKey(language, page.route()), address);
            linkTargets.putIfAbsent(
                    linkKey(language, SitePaths.route(page.address().path())), address);
        }
        for (SourceFile file : facts.tree().files()) {
            if (!file.isPage() && !file.isBorrowed()) {
                String path = language.folder() + file.outputPath();
                files.put(path, file.as(path, language.locale()).borrowed());
                linkTargets.putIfAbsent(linkKey(language, SitePaths.route(file.outputPath())), Address.of(path));
            }
        }
        Map<String, Entry> entries = new HashMap<>();
        facts.glossaries().stream()
                .flatMap(text -> text.definitions().stream())
                .filter(definition -> !definition.isBorrowed())
                .forEach(definition -> entries.put(definition.entry().key(), definition.entry()));
        contents.put(
                language,
                new Contents(
                        facts,
                        pages,
                        entries,
                        new Lazy<>(() -> index.get().pages().generated().stream()
                                .map(GeneratedPage::address)
                                .collect(toSet()))));
    }

    /** Pages are the same across languages by their entry or glossary, or else by their route. */
    private static String idOf(Page page) {
        if (page.role() instanceof Page.TermPage term) {
            return "/entry/" + term.entry().key();
        }
        return page.role() instanceof Page.GlossaryHome home
                ? "/glossary/" + home.glossary().path()
                : page.route();
    }

    private static String idOf(Address address) {
        return "/address/" + address.path();
    }

    private static String withoutIndex(String route) {
        return SourceTree.isNamedLikeIndex(SitePaths.name(route))
                ? SitePaths.withoutSlash(SitePaths.folder(route))
                : route;
    }

    private static String linkKey(SiteLanguage language, String route) {
        return language.tag() + "/" + withoutIndex(route);
    }

    public static Address fromRoot(SiteLanguage language, Address address) {
        return new Address(SitePaths.resolve(language.folder(), address.path()), address.fragment());
    }

    /** Gives none for a site in one language. */
    public List<SiteLanguage> languages() {
        return List.copyOf(contents.keySet());
    }

    public SiteFacts factsOf(SiteLanguage language) {
        return requireNonNull(contents.get(language)).facts();
    }

    /** Gives a page in each language that has it, its own among them. */
    public List<Counterpart> of(Page page) {
        return withId(idOf(page), page.address());
    }

    public List<Counterpart> ofGenerated(Address page) {
        return withId(idOf(page), page);
    }

    /** One language may have written a page that another generates, so the address decides where the id does not. */
    private List<Counterpart> withId(String id, Address usual) {
        List<Counterpart> found = new ArrayList<>();
        contents.forEach((language, own) -> {
            Optional<Page> written =
                    Optional.ofNullable(own.pages().getOrDefault(id, own.pages().get(idOf(usual))));
            written.map(Page::address)
                    .or(() -> Optional.of(usual).filter(own.generated().get()::contains))
                    .ifPresent(address -> found.add(new Counterpart(
                            language,
                            fromRoot(language, address),
                            written.filter(Page::isBorrowed).isEmpty())));
        });
        return found;
    }

    /** Gives what search engines are told of a page's counterparts, by {@code hreflang}: nothing unless two are its own. */
    public static Map<String, Address> alternates(List<Counterpart> counterparts) {
        List<Counterpart> translated =
                counterparts.stream().filter(Counterpart::isTranslated).toList();
        if (translated.size() < 2) {
            return Map.of();
        }
        Map<String, Address> alternates = new LinkedHashMap<>();
        translated.forEach(each -> alternates.put(each.language().tag(), each.address()));
        alternates.put("x-default", translated.get(0).address());
        return alternates;
    }

    /** Gives an entry in each language that has its own words for it. */
    public Map<SiteLanguage, Entry> of(Entry entry) {
        Map<SiteLanguage, Entry> found = new LinkedHashMap<>();
        contents.forEach((language, own) ->
                Optional.ofNullable(own.ownEntries().get(entry.key())).ifPresent(there -> found.put(language, there)));
        return found;
    }

    /** Finds the page or file that a link such as {@code /de/guide/}, {@code ../de/guide.md} or {@code guide.de.md} names. Its address is from the site's root. */
    Optional<Address> find(String linked) {
        String path = SitePaths.inside(linked);
        String top = path.replaceFirst("/.*", "");
        return languages
                .ofSuffix(path)
                .map(language -> linkKey(language, SitePaths.route(languages.withoutSuffix(path))))
                .or(() -> languages
                        .called(top)
                        .map(language -> linkKey(language, SitePaths.route(path.replaceFirst("[^/]*/?", "")))))
                .map(linkTargets::get);
    }

    Optional<SourceFile> fileAt(Address fromRoot) {
        return Optional.ofNullable(files.get(fromRoot.path()));
    }

    Collection<SourceFile> files() {
        return files.values();
    }

    /** Gives all that {@link #find} depends on. */
    public Map<String, Address> linkTargets() {
        return Collections.unmodifiableMap(linkTargets);
    }
}
