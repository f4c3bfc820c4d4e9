package dev.glossator.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.glossator.bundle.ScriptBundle;
import dev.glossator.url.SitePaths;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The script and the styles that search with the exported index. */
final class BrowserCode implements ScriptBundle.Sources {
    private static final String FOLDER = "/dev/glossator/themes/default/search/";

    private BrowserCode() {}

    static String script() {
        return ScriptBundle.of("main.js", new BrowserCode());
    }

    static String styles() {
        return new BrowserCode().read("search.css");
    }

    @Override
    public String read(String name) {
        try (InputStream resource = requireNonNull(BrowserCode.class.getResourceAsStream(FOLDER + name), name)) {
            return new String(resource.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String resolve(String importer, String written) {
        return SitePaths.resolve(SitePaths.folder(importer), written);
    }
}
