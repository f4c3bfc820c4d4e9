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
        if (split) {
            filled.forEach(letter -> pages.addAll(pagesOf(letter, letters, title, route, backlinks)));
        }
        return pages;
    }

    /** The first page keeps the letter's own address. On each, the bar has the numbers of the others after the letter. */
    private List<GeneratedPage> pagesOf(
            GeneratedPage.IndexLetter whole,
            List<GeneratedPage.IndexLetter> letters,
            String title,
            String route,
            Backlinks backlinks) {
        Alphabet.Letter<IndexName> letter = whole.letter();
        List<GeneratedPage.IndexLetter> bar = new ArrayList<>(letters);
        List<List<IndexName>> portions = portions(letter.items(), backlinks);
        int first = letters.indexOf(whole);
        for (int i = 1; i < portions.size(); i++) {
            String number = Integer.toString(i + 1);
            bar.add(
                    first + i,
                    new GeneratedPage.IndexLetter(
                            new Alphabet.Letter<>(number, letter.id(), portions.get(i)),
                            urls.address(route + "/" + letter.id() + "/" + number)));
        }
        List<GeneratedPage> pages = new ArrayList<>();
        for (int i = 0; i < portions.size(); i++) {
            Address address = bar.get(first + i).address();
            Alphabet.Letter<IndexName> shown = new Alphabet.Letter<>(letter.label(), letter.id(), portions.get(i));
            pages.add(new GeneratedPage.TermIndex(
                    address,
                    title + ": " + letter.label() + (i == 0 ? "" : " (" + (i + 1) + ")"),
                    bar,
                    List.of(new GeneratedPage.IndexLetter(shown, address))));
        }
        return pages;
    }

    /** Shares a letter's names evenly among as few pages as hold them. */
    private static List<List<IndexName>> portions(List<IndexName> names, Backlinks backlinks) {
        ToIntFunction<IndexName> links = name -> name.isCrossReference() ? 1 : links(name.entry(), backlinks);
        double total = names.stream().mapToInt(links).sum();
        double share = total / Math.ceil(total / LINKS_ON_A_LETTERS_PAGE);
        Map<Integer, List<IndexName>> portions = new TreeMap<>();
        int before = 0;
        for (IndexName name : names) {
            portions.computeIfAbsent((int) (before / share), key -> new ArrayList<>())
                    .add(name);
            before += links.applyAsInt(name);
        }
        return List.copyOf(portions.values());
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
