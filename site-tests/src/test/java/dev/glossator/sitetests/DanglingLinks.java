package dev.glossator.sitetests;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Follows every URL in a built site, knowing nothing of how it was built. */
final class DanglingLinks {
    private final Path site;
    private final Map<Path, Set<String>> ids = new HashMap<>();
    private final Map<Path, List<String>> urls = new TreeMap<>();

    private DanglingLinks(Path site) {
        this.site = site;
    }

    /** Each URL that leads nowhere, but for the authors' own that the build marked as broken. */
    static List<String> in(Path site) throws IOException {
        DanglingLinks check = new DanglingLinks(site);
        try (Stream<Path> files = Files.walk(site)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".html")).toList()) {
                check.read(file);
            }
        }
        assertThat(check.urls).as("pages in " + site).isNotEmpty();
        List<String> dangling = new ArrayList<>();
        check.urls.forEach((page, all) -> all.stream()
                .filter(url -> !check.arrives(page, URI.create(url)))
                .forEach(url -> dangling.add(site.relativize(page) + " -> " + url)));
        return dangling;
    }

    private void read(Path file) throws IOException {
        Document page = Jsoup.parse(file);
        ids.put(
                file,
                page.select("[id], a[name]").stream()
                        .flatMap(element -> Stream.of(element.id(), element.attr("name")))
                        .collect(toSet()));
        page.select(".page-body [data-broken]").removeAttr("href").removeAttr("src");
        urls.put(
                file,
                page.select("[href], [src]").stream()
                        .map(element -> element.hasAttr("href") ? element.attr("href") : element.attr("src"))
                        .filter(url -> !url.matches("(?s)([a-zA-Z][\\w+.-]*:|//).*"))
                        .toList());
    }

    private boolean arrives(Path page, URI url) {
        Path file = url.getPath().isEmpty()
                ? page
                : page.resolveSibling(url.getPath()).normalize();
        if (url.getPath().endsWith("/")) {
            file = file.resolve("index.html");
        }
        String id = Objects.toString(url.getFragment(), "");
        return file.startsWith(site)
                && Files.isRegularFile(file)
                && (id.isEmpty() || !ids.containsKey(file) || ids.get(file).contains(id));
    }
}
