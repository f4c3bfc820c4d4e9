package dev.glossator.sitetests;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * The site in src/test/resources/specimen, built once in each theme that a test asks for, and hosted under a sub-path.
 * Register it with {@code @RegisterExtension} on a static field.
 */
final class Specimen implements BeforeAllCallback {
    /** One of each kind, and those with unusual bodies. */
    static final List<String> PAGES = List.of(
            "guide/markup.html",
            "guide/terms.html",
            "guide/arabic.html",
            "guide/index.html",
            "glossary.html",
            "glossary/cache.html",
            "lists/uses/glossary/node/2.html",
            "lists/terms.html",
            "lists/figures.html",
            "lists/tables.html",
            "lists/references.html",
            "archive.html",
            "tags/index.html",
            "404.html");

    private static final Path SOURCE = Checkout.ROOT.resolve("site-tests/src/test/resources/specimen");
    private static final int SECTIONS_BEYOND_A_TERM_PAGE = 54;

    private ExtensionContext.Store store;

    private record Hosted(Path folder, StaticHost host) implements AutoCloseable {
        @Override
        public void close() {
            host.close();
        }
    }

    @Override
    public void beforeAll(ExtensionContext tests) {
        store = tests.getRoot().getStore(ExtensionContext.Namespace.create(Specimen.class));
    }

    Path folder(String theme) {
        return hosted(theme).folder();
    }

    String url(String theme, String path) {
        return hosted(theme).host().url(path);
    }

    String url(String path) {
        return url("default", path);
    }

    String fileUrl(String path) {
        return folder("default").resolve(path).toUri().toString();
    }

    private Hosted hosted(String theme) {
        return store.getOrComputeIfAbsent(theme, Specimen::build, Hosted.class);
    }

    private static Hosted build(String theme) {
        try (Stream<Path> files = Files.walk(SOURCE)) {
            Path scratch = Files.createTempDirectory(Checkout.ROOT.resolve("site-tests/target"), "specimen");
            Path site = scratch.resolve("site");
            for (Path file : files.toList()) {
                Files.copy(file, site.resolve(SOURCE.relativize(file)));
            }
            SiteFiles.write(
                    site,
                    "content/guide/long.md",
                    IntStream.rangeClosed(1, SECTIONS_BEYOND_A_TERM_PAGE)
                            .mapToObj(i -> "## Step " + i + "\n\nRestart a node.\n\n")
                            .collect(joining("", "# Long\n\n", "")));
            Path output = Run.build(site, scratch.resolve("out"), "--set", "theme.name=" + theme);
            return new Hosted(output, new StaticHost(output));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
