package dev.glossator.site.index;

import dev.glossator.base.language.Alphabet;
import dev.glossator.base.language.Messages;
import dev.glossator.base.url.Address;
import dev.glossator.base.url.SitePaths;
import dev.glossator.base.url.UrlStyle;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Glossary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Plans the generated pages under {@code listsPath}. */
public final class ListPages {
    /** The back-of-book index lists this many sections for one term before "more". */
    public static final int SECTIONS_PER_TERM = 20;
    /** The links in the back-of-book index above which it is split by letter. */
    private static final int LINKS_ON_ONE_PAGE = 2000;
    /** A letter with more links goes on over further pages, since each new use of a rare term changes a whole page. */
    private static final int LINKS_ON_A_LETTERS_PAGE = 500;

    private final IndexSettings config;
    private final UrlStyle urls;
    private final Messages messages;

    ListPages(IndexSettings config, UrlStyle urls, Messages messages) {
        this.config = config;
        this.urls = urls;
        this.messages = messages;
    }

    List<GeneratedPage> itemLists(ItemNumbers numbering) {
        return config.lists().stream()
                .filter(numbering::hasItems)
                .<GeneratedPage>map(list -> new GeneratedPage.ItemList(
                        list.path().map(urls::address).orElseGet(() -> address(list.pageName())),
                        list.title().isEmpty() ? messages.text("list." + list.cssClass() + ".title") : list.title(),
                        list))
                .toList();
    }

    /** The index's first page, then any pages for single letters. */
    List<GeneratedPage> termIndex(TermIndexContents contents, Backlinks backlinks) {
        List<Entry> entries = contents.entries();
        String route = contents.config().path().orElse(config.listsPath() + "/terms");
        Address first = urls.address(route);
        if (entries.isEmpty()) {
            return List.of();
        }
        boolean split =
                entries.stream().mapToInt(entry -> links(entry, backlinks)).sum() > LINKS_ON_ONE_PAGE;
        List<GeneratedPage.IndexLetter> letters = contents.letters().stream()
                .map(letter -> new GeneratedPage.IndexLetter(
                        letter, split ? urls.address(route + "/" + letter.id()) : first.at("letter-" + letter.id())))
                .toList();
        List<GeneratedPage.IndexLetter> filled = letters.stream()
                .filter(each -> !each.letter().items().isEmpty())
                .toList();
        String title = contents.config().title().orElseGet(() -> messages.text("terms.title"));
        List<GeneratedPage> pages = new ArrayList<>(
                List.of(new GeneratedPage.TermIndex(first, title, letters, split ? List.of() : filled)));
        for (GeneratedPage.IndexLetter letter : split ? filled : List.<GeneratedPage.IndexLetter>of()) {
            List<GeneratedPage.IndexLetter> parts = parts(letter, route, backlinks);
            List<GeneratedPage.IndexLetter> bar = letters.stream()
                    .flatMap(each -> each.equals(letter) ? parts.stream() : Stream.of(each))
                    .toList();
            parts.forEach(part -> pages.add(new GeneratedPage.TermIndex(
                    part.address(), title + ": " + part.letter().label(), bar, List.of(part))));
        }
        return pages;
    }

    /** Shares a letter's names evenly among as few pages as hold them. The first keeps the letter's label and address. */
    private List<GeneratedPage.IndexLetter> parts(GeneratedPage.IndexLetter whole, String route, Backlinks backlinks) {
        Alphabet.Letter<IndexName> letter = whole.letter();
        ToIntFunction<IndexName> links = name -> name.isCrossReference() ? 1 : links(name.entry(), backlinks);
        double total = letter.items().stream().mapToInt(links).sum();
        double share = total / Math.ceil(total / LINKS_ON_A_LETTERS_PAGE);
        Map<Integer, List<IndexName>> names = new TreeMap<>();
        int before = 0;
        for (IndexName name : letter.items()) {
            names.computeIfAbsent(1 + (int) (before / share), key -> new ArrayList<>())
                    .add(name);
            before += links.applyAsInt(name);
        }
        List<GeneratedPage.IndexLetter> parts = new ArrayList<>();
        names.forEach((number, part) -> parts.add(new GeneratedPage.IndexLetter(
                new Alphabet.Letter<>(letter.label() + (number == 1 ? "" : "\u202f" + number), letter.id(), part),
                number == 1 ? whole.address() : urls.address(route + "/" + letter.id() + "/" + number))));
        return parts;
    }

    private static int links(Entry entry, Backlinks backlinks) {
        return 1 + Math.min(SECTIONS_PER_TERM, backlinks.count(entry));
    }

    /** Pages for the backlinks that a term page has no room for, or that an entry with no page has nowhere else. */
    List<GeneratedPage> furtherUses(List<Entry> entries, Backlinks backlinks) {
        List<GeneratedPage> pages = new ArrayList<>();
        for (Entry entry : entries) {
            int portions = backlinks.count(entry) > SECTIONS_PER_TERM ? backlinks.portionCount(entry) : 0;
            for (int portion = hasOwnPage(entry) ? 1 : 0; portion < portions; portion++) {
                pages.add(new GeneratedPage.TermUses(
                        usesOf(entry, portion), messages.text("uses.title", entry.title()), entry, portion));
            }
        }
        return pages;
    }

    /** Where one portion of an entry's backlinks is listed. */
    public Address usesOf(Entry entry, int portion) {
        return portion == 0 && hasOwnPage(entry)
                ? entry.address().orElseThrow().at("glossator-uses")
                : address(
                        "uses/" + SitePaths.asFolder(entry.glossary().path()) + entry.fileName() + "/" + (portion + 1));
    }

    private static boolean hasOwnPage(Entry entry) {
        return entry.glossary().kind() == Glossary.Kind.PAGES;
    }

    private Address address(String name) {
        return urls.address(config.listsPath() + "/" + name);
    }
}
