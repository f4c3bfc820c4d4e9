package dev.glossator.index;

import dev.glossator.bib.Work;
import dev.glossator.config.SiteConfig;
import dev.glossator.csl.Labels;
import dev.glossator.language.Messages;
import dev.glossator.page.Body;
import dev.glossator.page.Page;
import dev.glossator.url.Address;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What a site cites, where it does so, and the lists that show it. Safe for any number of threads. */
public final class References {
    static final References NONE =
            new References(Address.of(""), Optional.empty(), Map.of(), Map.of(), List.of(), Set.of());

    private final Address address;
    private final Optional<Labels> labels;
    private final Map<String, Work> byCitedKey;
    private final Map<String, List<Backlink>> backlinks;
    private final List<PlacedList> lists;
    private final Set<Path> files;

    /** The first citation of a work in one section. */
    public record Backlink(Page page, Body.Cited place) {}

    /** Where a key leads, and the labels that it takes from there. */
    public record Destination(Work work, Labels labels, Address address) {}

    /**
     * @param byCitedKey by the keys as pages write them
     * @param backlinks by the works' own keys; every cited work has a list, if only an empty one
     */
    References(
            Address address,
            Optional<Labels> labels,
            Map<String, Work> byCitedKey,
            Map<String, List<Backlink>> backlinks,
            List<PlacedList> lists,
            Set<Path> files) {
        this.address = address;
        this.labels = labels;
        this.byCitedKey = byCitedKey;
        this.backlinks = backlinks;
        this.lists = lists;
        this.files = files;
    }

    static String anchor(String key) {
        return "ref-" + key.replaceAll("\\s", "_");
    }

    public Optional<Destination> find(String key, Address from) {
        return Optional.ofNullable(byCitedKey.get(key))
                .map(work -> Stream.concat(listsOn(from).stream(), lists.stream())
                        .filter(list -> list.serves(from)
                                && PlacedList.find(list.block(), list.works(), key)
                                        .filter(work::equals)
                                        .isPresent())
                        .findFirst()
                        .map(list -> new Destination(
                                work, list.labels(), list.page().address().at(list.anchor(work))))
                        .orElseGet(() -> inFullList(work)));
    }

    /** Every cited work, in the style's order. */
    public List<Destination> cited() {
        return labels.stream()
                .flatMap(all -> all.works().stream())
                .filter(work -> backlinks.containsKey(work.key()))
                .map(this::inFullList)
                .toList();
    }

    private Destination inFullList(Work work) {
        return new Destination(work, labels.orElseThrow(), address.at(anchor(work.key())));
    }

    /** In reading order. */
    public List<Backlink> backlinks(Work work) {
        return backlinks.getOrDefault(work.key(), List.of());
    }

    public List<PlacedList> listsOn(Address page) {
        return lists.stream().filter(list -> list.page().address().equals(page)).toList();
    }

    /** The works that the site cites or lists, each with the place that shows it. No other is published. */
    public List<Destination> published() {
        Map<String, Destination> all = new LinkedHashMap<>();
        cited().forEach(place -> all.put(place.work().key(), place));
        lists.forEach(list -> list.works()
                .forEach((key, work) -> all.putIfAbsent(
                        key,
                        new Destination(
                                work, list.labels(), list.page().address().at(list.anchor(work))))));
        return List.copyOf(all.values());
    }

    Optional<GeneratedPage> page(Messages messages) {
        return backlinks.isEmpty()
                ? Optional.empty()
                : Optional.of(new GeneratedPage.ReferenceList(address, messages.text("references.title")));
    }

    List<Address> outputFiles(SiteConfig config) {
        List<Address> own =
                published().stream().map(place -> fileOf(place.work(), config)).toList();
        return own.isEmpty()
                ? own
                : Stream.concat(Stream.of(collectionFile(config)), own.stream()).toList();
    }

    /** The files of styles and records that were read besides the site's own library. */
    public Set<Path> files() {
        return files;
    }

    /** The BibJSON file of all that is published. */
    public static Address collectionFile(SiteConfig config) {
        return Address.of(config.listsPath() + "/references.json");
    }

    public static Address fileOf(Work work, SiteConfig config) {
        return Address.of(config.listsPath() + "/references/" + work.fileName() + ".json");
    }
}
