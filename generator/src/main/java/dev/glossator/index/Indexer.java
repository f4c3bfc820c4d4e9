package dev.glossator.index;

import static java.util.stream.Collectors.toSet;

import dev.glossator.config.SiteConfig;
import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.Problems;
import dev.glossator.diagnostic.Suggestions;
import dev.glossator.glossary.Definition;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Glossary;
import dev.glossator.glossary.GlossaryText;
import dev.glossator.language.Alphabet;
import dev.glossator.language.Messages;
import dev.glossator.page.Body;
import dev.glossator.page.Page;
import dev.glossator.source.SourceFile;
import dev.glossator.url.Address;
import dev.glossator.url.SitePaths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Derives a {@link SiteIndex}, step by step. */
final class Indexer {
    private final SiteFacts facts;
    private final SiteConfig config;
    private final Messages messages;
    private final Problems problems;
    private final Alphabet alphabet;
    private final Catalog catalog;
    private final FolderTree folders;
    private final Address home;

    Indexer(SiteFacts facts, Messages messages, Problems problems) {
        this.facts = facts;
        this.config = facts.config();
        this.messages = messages;
        this.problems = problems;
        this.alphabet = new Alphabet(config.lang());
        this.catalog = new Catalog(facts.pages());
        this.folders = new FolderTree(
                facts.pages().stream()
                        .filter(page -> !(page.role() instanceof Page.TermPage))
                        .toList(),
                config.urls(),
                alphabet);
        this.home = config.urls().address("index");
    }

    SiteIndex index() {
        String title = title();
        Map<String, List<NavNode>> terms = termsByGlossary();
        List<NavNode> byFolder = byFolder();
        Navigation navigation =
                new Navigation(listed().map(this::withGlossaries).orElse(byFolder), terms);
        List<Page> pages = inReadingOrder(navigation, new Navigation(byFolder, terms));
        Numbering numbering = new Numbering(pages, config.lists(), messages);
        Backlinks backlinks = new Backlinks(pages);

        ListPages listPages = new ListPages(config, messages);
        List<GeneratedPage> termIndex = listPages.termIndex(facts.lexicon().entries(), backlinks, alphabet);
        List<GeneratedPage> lists = Stream.concat(termIndex.stream().limit(1), listPages.itemLists(pages).stream())
                .toList();
        List<GeneratedPage> generated = new ArrayList<>(lists);
        termIndex.stream().skip(1).forEach(generated::add);
        generated.addAll(listPages.furtherUses(facts.lexicon().entries(), backlinks));
        generated.addAll(folderLists(title, navigation, generated));

        LinkResolver resolver = new LinkResolver(facts, catalog, numbering, generated);
        LinkGraph links = new LinkGraph(pages, facts.briefs().values(), resolver, problems);
        Redirects redirects = new Redirects(facts, resolver, problems);
        List<Redirect> configured = redirects.configured();
        List<SourceFile> assets = assets(links, configured);
        List<Redirect> aliases = redirects.claimAliases(claims(assets, generated, configured));
        reportUnknownGlossaries();
        return new SiteIndex(
                facts,
                title,
                home,
                alphabet,
                pages,
                generated,
                lists,
                assets,
                Stream.concat(configured.stream(), aliases.stream()).toList(),
                catalog,
                navigation,
                numbering,
                backlinks,
                listPages,
                new Relations(facts.lexicon(), problems),
                resolver,
                links);
    }

    /** Never the folder's name: the same site must give the same bytes wherever it lies. */
    private String title() {
        return config.title()
                .or(() -> catalog.pageAtRoute("index").map(Page::title))
                .or(() -> facts.summary().flatMap(Summary::title))
                .orElseGet(() -> messages.text("site.untitled"));
    }

    private List<NavNode> byFolder() {
        Stream<NavNode> homePage =
                catalog.pageAtRoute("index").map(page -> NavNode.page(page.title(), home, List.of())).stream();
        return Stream.concat(homePage, folders.children("").stream()).toList();
    }

    private Optional<List<NavNode>> listed() {
        if (!config.nav().isEmpty()) {
            List<String> bases = List.of(config.folders().toContentPath(""), "");
            return Optional.of(
                    new ListedNavigation(facts.tree(), catalog, folders, bases, problems).nodes(config.nav()));
        }
        return facts.summary()
                .map(summary -> new ListedNavigation(
                                facts.tree(),
                                catalog,
                                folders,
                                List.of(summary.file().folder()),
                                problems)
                        .nodes(summary.items()));
    }

    /** A glossary is always within reach, even if its author did not list it. */
    private List<NavNode> withGlossaries(List<NavNode> listed) {
        Navigation without = new Navigation(listed, Map.of());
        Stream<NavNode> unlisted = facts.pages().stream()
                .filter(page -> page.role() instanceof Page.GlossaryHome
                        && without.placeOf(page.address()).isEmpty())
                .map(page -> NavNode.page(page.title(), page.address(), List.of()));
        return Stream.concat(listed.stream(), unlisted).toList();
    }

    private Map<String, List<NavNode>> termsByGlossary() {
        Map<String, List<NavNode>> terms = new HashMap<>();
        for (GlossaryText text : facts.glossaries()) {
            if (text.glossary().kind() == Glossary.Kind.PAGES) {
                terms.put(
                        config.urls().address(text.route()).path(),
                        text.definitions().stream()
                                .map(Definition::entry)
                                .sorted(Comparator.comparing(Entry::title, alphabet))
                                .map(entry -> NavNode.page(
                                        entry.title(), entry.address().orElseThrow(), List.of()))
                                .toList());
            }
        }
        return terms;
    }

    private List<Page> inReadingOrder(Navigation navigation, Navigation byFolder) {
        Map<String, Integer> ranks = new HashMap<>();
        Stream.concat(navigation.paths().stream(), byFolder.paths().stream())
                .forEach(path -> ranks.putIfAbsent(path, ranks.size()));
        return facts.pages().stream()
                .sorted(Comparator.comparingInt(
                        page -> ranks.getOrDefault(page.address().path(), Integer.MAX_VALUE)))
                .toList();
    }

    private List<GeneratedPage> folderLists(String siteTitle, Navigation navigation, List<GeneratedPage> others) {
        Set<String> taken = Stream.concat(
                        facts.pages().stream().map(Page::address),
                        others.stream().map(GeneratedPage::address))
                .map(Address::file)
                .collect(toSet());
        List<GeneratedPage> lists = new ArrayList<>();
        for (String folder : folders.foldersWithoutIndex()) {
            Address address = config.urls().address(folder + "index");
            boolean isCopied = facts.tree().find(address.file()).isPresent()
                    && !config.folders().contentIsWholeSite();
            if (!taken.contains(address.file()) && !isCopied) {
                lists.add(
                        folder.isEmpty()
                                ? new GeneratedPage.Folder(address, siteTitle, navigation.top())
                                : new GeneratedPage.Folder(
                                        address, folders.node(folder).title(), folders.children(folder)));
            }
        }
        return lists;
    }

    private List<SourceFile> assets(LinkGraph links, List<Redirect> redirects) {
        Set<String> wanted = new HashSet<>(StandardFiles.REPLACEABLE);
        redirects.forEach(
                redirect -> redirect.target().flatMap(Target.Found::asset).ifPresent(file -> wanted.add(file.path())));
        boolean onlyReferred = config.folders().contentIsWholeSite();
        return facts.tree().files().stream()
                .filter(file -> !file.isMarkdown())
                .filter(file -> links.isReferredTo(file)
                        || wanted.contains(file.path())
                        || !(onlyReferred || SitePaths.leavesRoot(file.path())))
                .toList();
    }

    private OutputClaims claims(List<SourceFile> assets, List<GeneratedPage> generated, List<Redirect> redirects) {
        OutputClaims claims = new OutputClaims(config.url().isPresent(), problems);
        facts.pages().forEach(claims::add);
        assets.forEach(claims::add);
        generated.forEach(claims::add);
        claims.addStandardFiles();
        redirects.forEach(claims::add);
        return claims;
    }

    private void reportUnknownGlossaries() {
        List<String> paths =
                facts.glossaries().stream().map(text -> text.glossary().path()).toList();
        facts.pages().stream()
                .flatMap(page -> page.body().parts(Body.GlossaryIndex.class))
                .filter(hole -> hole.path().isEmpty() ? paths.isEmpty() : !paths.contains(hole.path()))
                .forEach(hole -> problems.report(
                        hole.location(),
                        Code.BROKEN_LINK,
                        "there is no glossary" + (hole.path().isEmpty() ? "" : " at \"" + hole.path() + "\"")
                                + " to place here",
                        Suggestions.nearest(hole.path(), paths)
                                .map(Suggestions::didYouMean)
                                .orElse("add a glossary.md")));
    }
}
