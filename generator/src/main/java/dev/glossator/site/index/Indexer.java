package dev.glossator.site.index;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.language.Alphabet;
import dev.glossator.base.language.Messages;
import dev.glossator.base.url.Address;
import dev.glossator.base.url.SitePaths;
import dev.glossator.input.files.FileKind;
import dev.glossator.input.files.SourceFile;
import dev.glossator.input.settings.Folders;
import dev.glossator.input.settings.SiteSettings;
import dev.glossator.site.page.Brief;
import dev.glossator.site.page.Page;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Derives a {@link SiteIndex} from a site's facts. Given a later state of the same site under the same settings, it repeats the costly steps
 * only if their inputs differ. One thread at a time may use it.
 */
public final class Indexer {

    private final CachedStep<PageCatalog.Keys> pageKeys = new CachedStep<>();
    private final CachedStep<Map<String, List<String>>> itemLabels = new CachedStep<>();
    private final CachedStep<SiteOutline> outlines = new CachedStep<>();
    private final CachedStep<List<TermIndexContents>> filedNames = new CachedStep<>();
    private final CachedStep<List<Redirect>> claimedAliases = new CachedStep<>();
    private final LinkFollower follower = new LinkFollower();
    private final SiteSettings site;
    private final Folders folders;
    private final IndexSettings settings;
    private final HostSite host;
    private final Alphabet alphabet;
    private Backlinks backlinks = Backlinks.none();

    public Indexer(SiteSettings site, Folders folders, IndexSettings settings, HostSite host) {
        this.site = site;
        this.folders = folders;
        this.settings = settings;
        this.host = host;
        this.alphabet = new Alphabet(site.lang());
    }

    public SiteIndex index(SiteFacts facts, Counterparts counterparts, Messages messages, Problems problems) {
        PageCatalog catalog = catalogOf(facts.pages(), problems);
        SiteOutline outline = outlines.get(
                shapeOf(facts, messages),
                problems,
                own -> new SiteOutline(site, folders, settings, facts, catalog, alphabet, messages));
        SiteInfo info = new SiteInfo(
                site, outline.title(), host.find("").orElseGet(() -> site.urls().address("index")), alphabet);
        List<Page> written = outline.inReadingOrder(facts.pages());
        backlinks = backlinks.among(
                Stream.concat(host.pages().stream(), written.stream().filter(Page::isListed))
                        .toList());
        SiteTerms terms = new SiteTerms(
                facts.lexicon(),
                facts.glossaries(),
                facts.briefs(),
                backlinks,
                new EntryRelations(facts.lexicon(), problems),
                new ListPages(settings, site.urls(), messages));

        List<Brief> briefs = terms.entries().stream()
                .map(entry -> requireNonNull(facts.briefs().get(entry.key())))
                .toList();
        Feature.Context context =
                new Feature.Context(info, written, briefs, catalog, facts.tree(), outline.folderLists(), messages);
        List<Feature.Part> features = facts.features().stream()
                .map(feature -> feature.index(context, problems))
                .toList();

        ItemNumbers numbering = numberingOf(written, messages, problems);
        List<List<GeneratedPage>> termIndexes = termIndexes(facts, terms.listPages(), problems);
        List<GeneratedPage> lists = new ArrayList<>(placed(features, FeaturePage.Place.FIRST));
        termIndexes.forEach(index -> index.stream().limit(1).forEach(lists::add));
        lists.addAll(terms.listPages().itemLists(numbering));
        lists.addAll(placed(features, FeaturePage.Place.LAST));
        List<GeneratedPage> letters =
                termIndexes.stream().flatMap(index -> index.stream().skip(1)).toList();
        List<GeneratedPage> generated = withFolderLists(
                List.of(
                        lists,
                        letters,
                        terms.listPages().furtherUses(terms.entries(), backlinks),
                        placed(features, FeaturePage.Place.NONE)),
                outline.folderLists());

        SitePages pages =
                new SitePages(written, generated, lists, catalog, outline.navigation(lists, problems), numbering);
        List<Feature.OutputFile> files =
                features.stream().flatMap(feature -> feature.files().stream()).toList();
        return new SiteIndex(
                info,
                pages,
                terms,
                links(facts, counterparts, outline, pages, files, problems),
                features,
                counterparts);
    }

    private PageCatalog catalogOf(List<Page> pages, Problems problems) {
        List<?> inputs = List.of(new PageAspect(pages, PageCatalog.Keys::inputsOf));
        return new PageCatalog(pages, pageKeys.get(inputs, problems, none -> new PageCatalog.Keys(pages)));
    }

    private ItemNumbers numberingOf(List<Page> pages, Messages messages, Problems problems) {
        List<?> inputs = List.of(messages, new PageAspect(pages, ItemNumbers::inputsOf));
        return new ItemNumbers(
                pages, itemLabels.get(inputs, problems, none -> ItemNumbers.labels(pages, settings.lists(), messages)));
    }

    private static List<GeneratedPage> placed(List<Feature.Part> features, FeaturePage.Place place) {
        return features.stream()
                .flatMap(feature -> feature.pages().stream())
                .filter(page -> page.place() == place)
                .map(GeneratedPage.class::cast)
                .toList();
    }

    private SiteLinks links(
            SiteFacts facts,
            Counterparts counterparts,
            SiteOutline outline,
            SitePages pages,
            List<Feature.OutputFile> files,
            Problems problems) {
        Set<Address> fileAddresses =
                files.stream().map(Feature.OutputFile::address).collect(toSet());
        List<?> targets = List.of(
                outline,
                fileAddresses,
                counterparts.linkTargets(),
                pages.generated().stream().map(GeneratedPage::address).toList());
        LinkResolver resolver = new LinkResolver(facts, site, pages, fileAddresses, host, counterparts);
        LinkGraph graph = follower.follow(pages.written(), facts.briefs().values(), targets, resolver, problems);
        List<Redirect> configured = new Redirects(settings.redirects(), site, resolver, problems).configured();
        List<SourceFile> assets = Stream.concat(
                        assets(facts, graph, configured).stream(),
                        counterparts.files().stream().filter(graph::isReferredTo))
                .toList();
        List<Redirect> aliases =
                claimedAliases.get(List.of(targets, assets, configured, aliasesOf(facts)), problems, own -> {
                    OutputClaims claims = new OutputClaims(site, own);
                    facts.pages().forEach(claims::add);
                    assets.stream().filter(file -> !file.isBorrowed()).forEach(claims::add);
                    pages.generated().forEach(claims::add);
                    files.forEach(claims::add);
                    claims.addStandardFiles();
                    configured.forEach(claims::add);
                    Redirects redirects = new Redirects(settings.redirects(), site, resolver, own);
                    return Stream.concat(
                                    redirects.claimAliases(facts.pages(), claims).stream(),
                                    redirects.claimFormer(settings.formerFolder(), pages, claims).stream())
                            .toList();
                });
        return new SiteLinks(
                resolver,
                graph,
                Stream.concat(configured.stream(), aliases.stream()).toList(),
                assets);
    }

    /** Gives each index its first page, and then those of its letters. */
    private List<List<GeneratedPage>> termIndexes(SiteFacts facts, ListPages listPages, Problems problems) {
        return filedNames
                .get(
                        List.of(facts.termLinks()),
                        problems,
                        own -> TermIndexContents.of(settings.termIndexes(), folders, facts, alphabet, own))
                .stream()
                .map(contents -> listPages.termIndex(contents, backlinks))
                .toList();
    }

    private static PageAspect aliasesOf(SiteFacts facts) {
        return new PageAspect(facts.pages(), page -> page.meta().aliases());
    }

    /** The reader keeps its termLinks for as long as the configuration, the set of files and the glossaries stay. */
    private static List<?> shapeOf(SiteFacts facts, Messages messages) {
        return List.of(
                facts.termLinks(), messages, facts.summary(), new PageAspect(facts.pages(), SiteOutline::inputsOf));
    }

    /** A folder's list gives way to any other page. Other clashes stay, to be reported. */
    private static List<GeneratedPage> withFolderLists(
            List<List<GeneratedPage>> lists, List<GeneratedPage> folderLists) {
        List<GeneratedPage> pages = lists.stream().flatMap(List::stream).toList();
        Set<Address> taken = pages.stream().map(GeneratedPage::address).collect(toSet());
        return Stream.concat(pages.stream(), folderLists.stream().filter(folder -> !taken.contains(folder.address())))
                .toList();
    }

    private List<SourceFile> assets(SiteFacts facts, LinkGraph links, List<Redirect> redirects) {
        Set<String> wanted = new HashSet<>(StandardFiles.REPLACEABLE);
        redirects.forEach(redirect ->
                redirect.target().flatMap(LinkTarget.Found::asset).ifPresent(file -> wanted.add(file.path())));
        // An earlier export may lie among the sources.
        Set<String> exports = facts.glossaries().stream()
                .flatMap(text -> text.glossary().exchange().exports().stream())
                .collect(toSet());
        boolean onlyReferred = folders.contentIsWholeSite();
        return facts.tree().files().stream()
                .filter(file -> !file.isPage() && !exports.contains(file.outputPath()))
                .filter(file -> links.isReferredTo(file)
                        || file.isAsset()
                        || wanted.contains(file.path())
                        || !(onlyReferred || file.kind() == FileKind.DATA || SitePaths.leavesRoot(file.path())))
                .toList();
    }
}
