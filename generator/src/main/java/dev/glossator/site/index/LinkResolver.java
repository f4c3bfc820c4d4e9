package dev.glossator.site.index;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Problem;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.diagnostic.Suggestions;
import dev.glossator.base.url.Address;
import dev.glossator.base.url.Destination;
import dev.glossator.base.url.SitePaths;
import dev.glossator.base.url.UrlStyle;
import dev.glossator.glossary.Entry;
import dev.glossator.input.files.SourceFile;
import dev.glossator.input.settings.SiteSettings;
import dev.glossator.site.page.Body;
import dev.glossator.site.page.Page;
import dev.glossator.site.page.WrittenUrl;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Works out where the links and images in pages lead. Any number of threads may use it. */
public final class LinkResolver {
    private final SiteFacts facts;
    private final PageCatalog catalog;
    private final ItemNumbers numbering;
    private final HostSite host;
    private final Counterparts counterparts;
    private final String toRoot;
    private final UrlStyle urls;
    private final Set<Address> generatedFiles;
    private final Map<String, GeneratedPage> generated = new HashMap<>();

    /** A reference, in the file and, unless it is in a brief, on the page where it stands. */
    private record Request(WrittenUrl reference, Destination destination, String sourcePath, Optional<Page> page) {}

    LinkResolver(
            SiteFacts facts,
            SiteSettings site,
            SitePages pages,
            Set<Address> generatedFiles,
            HostSite host,
            Counterparts counterparts) {
        this.facts = facts;
        this.urls = site.urls();
        this.toRoot = site.toRoot();
        this.counterparts = counterparts;
        this.catalog = pages.catalog();
        this.numbering = pages.numbering();
        this.generatedFiles = generatedFiles;
        this.host = host;
        pages.generated().forEach(page -> generated.put(page.address().path(), page));
    }

    public LinkTarget resolve(WrittenUrl reference, String sourcePath, Optional<Page> page) {
        Request request = new Request(reference, Destination.parse(reference.url()), sourcePath, page);
        if (request.destination().isExternal()
                || reference.url().isBlank()
                || reference.url().equals("#")) {
            return new LinkTarget.External();
        }
        Optional<Entry> entry =
                reference.isLink() ? facts.termLinks().entryFor(reference.url(), sourcePath) : Optional.empty();
        if (entry.isPresent()) {
            return found(
                    entry.get().address().orElseThrow(), request, entry.get().title());
        }
        if (request.destination().isTerm()) {
            String name = Destination.termName(reference.url());
            return broken(
                    request,
                    Optional.empty(),
                    Code.UNKNOWN_TERM,
                    "no glossary defines \"" + name + "\"",
                    () -> facts.lexicon().remedyFor(name));
        }
        return request.destination().path().isEmpty() ? inSameFile(request) : inOtherFile(request);
    }

    /** Reports a {@code [[glossary]]} that names none. */
    void check(Body.GlossaryIndex placed, Problems problems) {
        List<String> paths =
                facts.glossaries().stream().map(text -> text.glossary().path()).toList();
        if (placed.path().isEmpty() ? paths.isEmpty() : !paths.contains(placed.path())) {
            problems.report(
                    placed.location(),
                    Code.BROKEN_LINK,
                    "there is no glossary" + (placed.path().isEmpty() ? "" : " at \"" + placed.path() + "\"")
                            + " to place here",
                    Suggestions.nearest(placed.path(), paths)
                            .map(Suggestions::didYouMean)
                            .orElse("add a glossary.md"));
        }
    }

    private LinkTarget inSameFile(Request request) {
        String id = request.destination().fragment();
        Optional<Page> own = request.page()
                .filter(page -> page.ids().contains(id))
                .or(() -> catalog.pageOfSource(request.sourcePath()));
        LinkTarget here = own.map(page -> inPage(page, request)).orElseGet(() -> missing(request));
        List<Page> elsewhere = catalog.pagesWithExplicitId(id);
        if (here instanceof LinkTarget.Found || elsewhere.isEmpty()) {
            return here;
        }
        return elsewhere.size() == 1
                ? inPage(elsewhere.get(0), request)
                : broken(
                        request,
                        Optional.empty(),
                        Code.BROKEN_ANCHOR,
                        "#" + id + " is not on this page, and is on " + elsewhere.size() + " others",
                        () -> "name the page too, as in "
                                + relative(request, elsewhere.get(0).source().path()) + "#" + id);
    }

    private LinkTarget inOtherFile(Request request) {
        String written = request.destination().path();
        Optional<String> source = facts.readings().locate(written, request.sourcePath());
        Optional<SourceFile> asset = source.flatMap(facts.tree()::find).filter(file -> !file.isPage());
        if (asset.isPresent()) {
            Address address = Address.of(asset.get().linkedPath())
                    .at(request.destination().fragment());
            return new LinkTarget.Found(address, request.destination().query(), SitePaths.name(written), asset);
        }
        return source.flatMap(catalog::pageOfSource)
                .or(() -> facts.termLinks()
                        .termPageAt(written, request.sourcePath())
                        .flatMap(entry -> catalog.pageAtRoute(
                                SitePaths.route(entry.address().orElseThrow().path()))))
                .map(page -> inPage(page, request))
                .or(() -> facts.readings().of(written, request.sourcePath()).stream()
                        .flatMap(path -> inOutput(SitePaths.route(path), request).stream())
                        .findFirst())
                .or(() -> fromOriginalPlace(request))
                .or(() -> inHost(request))
                .or(() -> inOtherLanguage(request))
                .orElseGet(() -> missing(request));
    }

    /** A relative link may start where another tool published its page, or at the root of its sources. */
    private Optional<LinkTarget> fromOriginalPlace(Request request) {
        return catalog.pageOfSource(request.sourcePath())
                .flatMap(page -> page.originalPaths().stream().findFirst())
                .flatMap(place -> Stream.of(SitePaths.folder(place), "")
                        .flatMap(start ->
                                inOutput(
                                        SitePaths.route(SitePaths.resolve(
                                                start, request.destination().path())),
                                        request)
                                        .stream())
                        .findFirst());
    }

    /** The glossary may lie among the host's sources, or apart from them and so name its pages from the root. */
    private Optional<LinkTarget> inHost(Request request) {
        String written = request.destination().path();
        return Stream.concat(
                        facts.readings().of(written, request.sourcePath()).stream(),
                        Stream.of(SitePaths.resolve("", written)))
                .flatMap(path -> host.find(path).stream())
                .findFirst()
                .map(address -> found(address.at(request.destination().fragment()), request, SitePaths.name(written)));
    }

    private Optional<LinkTarget> inOtherLanguage(Request request) {
        Destination destination = request.destination();
        return facts.readings().of(destination.path(), request.sourcePath()).stream()
                .flatMap(path -> counterparts.find(path).stream())
                .findFirst()
                .map(address -> new LinkTarget.Found(
                        new Address(toRoot + address.path(), destination.fragment()),
                        destination.query(),
                        SitePaths.name(destination.path()),
                        counterparts.fileAt(address)));
    }

    /** A link may also name a page by where it is published. */
    private Optional<LinkTarget> inOutput(String route, Request request) {
        return catalog.pageAtRoute(route)
                .map(page -> inPage(page, request))
                .or(() -> Stream.of(route, SitePaths.asFolder(route) + "index")
                        .flatMap(candidate -> Stream.ofNullable(
                                generated.getOrDefault(urls.address(candidate).path(), generated.get(candidate))))
                        .findFirst()
                        .map(page ->
                                found(page.address().at(request.destination().fragment()), request, page.title())))
                .or(() -> Optional.of(Address.of(route))
                        .filter(generatedFiles::contains)
                        .map(address -> found(address, request, route)));
    }

    private LinkTarget inPage(Page page, Request request) {
        String id = request.destination().fragment();
        if (id.isEmpty() || (id.equals("top") && !page.ids().contains(id))) {
            return found(page.address().at(id), request, page.title());
        }
        // GitHub finds a heading whatever the case of the fragment.
        for (String candidate : List.of(id, id.toLowerCase(Locale.ROOT))) {
            Optional<Page> holder = page.ids().contains(candidate)
                    ? Optional.of(page)
                    : catalog.pageOfMovedId(page.source().path(), candidate);
            if (holder.isPresent()) {
                return found(holder.get().address().at(candidate), request, textAt(holder.get(), candidate));
            }
        }
        if (!page.isBorrowed() && request.page().filter(Page::isBorrowed).isPresent()) {
            return found(page.address(), request, page.title()); // The heading has another id in the translation.
        }
        return broken(
                request,
                Optional.of(page.address().at(id)),
                Code.BROKEN_ANCHOR,
                page.source().location() + " has no heading or id #" + id,
                () -> Suggestions.remedy(id, page.ids(), "correct the link, or add {#" + id + "} to a heading there"));
    }

    private String textAt(Page page, String id) {
        return numbering.onPage(page).stream()
                .filter(numbered -> numbered.item().ids().contains(id))
                .map(numbered -> numbered.label().isEmpty() ? numbered.item().caption() : numbered.label())
                .findFirst()
                .or(() -> page.headings().stream()
                        .filter(heading -> heading.id().equals(id))
                        .map(Page.Heading::title)
                        .findFirst())
                .orElse(page.title());
    }

    private LinkTarget missing(Request request) {
        String written = request.destination().path();
        String path = facts.readings().of(written, request.sourcePath()).get(0);
        boolean isLink = request.reference().isLink();
        Optional<Address> address = written.startsWith("/") || written.contains(":")
                ? Optional.empty()
                : Optional.of(Address.of(path).at(request.destination().fragment()));
        Code code = isLink ? Code.BROKEN_LINK : Code.BROKEN_IMAGE;
        String what = (isLink ? "the link to \"" : "the file \"") + written + "\" ";
        if (facts.readings()
                .locate(written, request.sourcePath())
                .flatMap(facts.tree()::find)
                .isPresent()) {
            return broken(
                    request,
                    address,
                    code,
                    what + "leads to a page that is not published",
                    () -> "publish it, or build with --drafts");
        }
        if (SitePaths.leavesRoot(path)) {
            return broken(
                    request,
                    address,
                    code,
                    what + "lies outside the content folder",
                    () -> "move the file in, or use its full URL");
        }
        return broken(
                request,
                address,
                code,
                what + (isLink ? "leads nowhere" : "does not exist"),
                () -> facts.tree()
                        .similarTo(path)
                        .map(similar -> Suggestions.didYouMean(relative(request, similar)))
                        .orElse("correct the path, or add the file"));
    }

    private static String relative(Request request, String path) {
        return SitePaths.relative(SitePaths.folder(request.sourcePath()), path);
    }

    private static LinkTarget found(Address address, Request request, String text) {
        return new LinkTarget.Found(address, request.destination().query(), text, Optional.empty());
    }

    private static LinkTarget broken(
            Request request, Optional<Address> address, Code code, String fault, Supplier<String> remedy) {
        return new LinkTarget.Broken(
                address, () -> new Problem(request.reference().location(), code, fault, remedy.get()));
    }
}
