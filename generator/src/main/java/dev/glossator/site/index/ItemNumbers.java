package dev.glossator.site.index;

import static java.util.Objects.requireNonNull;

import dev.glossator.base.language.Messages;
import dev.glossator.base.url.Address;
import dev.glossator.site.page.ListSettings;
import dev.glossator.site.page.ListedItem;
import dev.glossator.site.page.Page;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Numbers the items of every list. */
public final class ItemNumbers {
    private final List<Page> pages;
    private final Map<String, List<String>> labelsByRoute;

    /** @param label such as "Figure 3"; empty in a list without numbers */
    public record Numbered(Page page, ListedItem item, String label) {
        public Address address() {
            return page.address().at(item.ids().get(0));
        }
    }

    /** @param pages in reading order */
    ItemNumbers(List<Page> pages, Map<String, List<String>> labelsByRoute) {
        this.pages = pages;
        this.labelsByRoute = labelsByRoute;
    }

    /** Gives all that the labels take from a page. */
    static List<?> inputsOf(Page page) {
        return List.of(page.route(), page.items().stream().map(ListedItem::list).toList());
    }

    /** Gives the labels of each page's items, by its route. */
    static Map<String, List<String>> labels(List<Page> pages, List<ListSettings> lists, Messages messages) {
        Map<String, ListSettings> settings = new HashMap<>();
        lists.forEach(list -> settings.put(list.cssClass(), list));
        Map<String, List<String>> byRoute = new HashMap<>();
        Map<String, Integer> onSite = new HashMap<>();
        for (Page page : pages) {
            Map<String, Integer> onPage = new HashMap<>();
            for (ListedItem item : page.items()) {
                ListSettings list = requireNonNull(settings.get(item.list()));
                String label = switch (list.numbering()) {
                    case SITE -> label(list, onSite.merge(item.list(), 1, Integer::sum), messages);
                    case PAGE -> label(list, onPage.merge(item.list(), 1, Integer::sum), messages);
                    case NONE -> "";
                };
                byRoute.computeIfAbsent(page.route(), route -> new ArrayList<>())
                        .add(label);
            }
        }
        return byRoute;
    }

    private static String label(ListSettings list, int number, Messages messages) {
        String word = list.label().isEmpty() ? messages.text("list." + list.cssClass() + ".label") : list.label();
        return messages.text("list.numbered", word, number);
    }

    public List<Numbered> inList(ListSettings list) {
        return holding(list)
                .flatMap(page -> onPage(page).stream())
                .filter(numbered -> numbered.item().list().equals(list.cssClass()))
                .toList();
    }

    boolean hasItems(ListSettings list) {
        return holding(list).findAny().isPresent();
    }

    private Stream<Page> holding(ListSettings list) {
        return pages.stream()
                .filter(page -> !page.items().isEmpty()
                        && page.isListed()
                        && page.items().stream().anyMatch(item -> item.list().equals(list.cssClass())));
    }

    /** The items come in the order of {@link Page#items()}. */
    public List<Numbered> onPage(Page page) {
        List<String> labels = labelsByRoute.getOrDefault(page.route(), List.of());
        return IntStream.range(0, page.items().size())
                .mapToObj(i -> new Numbered(page, page.items().get(i), labels.get(i)))
                .toList();
    }

    /** Gives the label of one of {@link Page#items()}. */
    public String label(Page page, int item) {
        return requireNonNull(labelsByRoute.get(page.route())).get(item);
    }
}
