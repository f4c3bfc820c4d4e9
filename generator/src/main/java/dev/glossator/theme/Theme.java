package dev.glossator.theme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.glossator.config.SiteConfig;
import dev.glossator.language.Messages;
import dev.glossator.view.Fragments;
import dev.glossator.view.GlossaryView;
import dev.glossator.view.OutlineItem;
import dev.glossator.view.View;
import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.loader.ClasspathLoader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A site's theme. Safe for any number of threads. */
public final class Theme implements Messages, Fragments {
    private static final String ROOT = "dev/glossator/themes/default/";

    private final PebbleEngine engine;
    private final Map<String, String> messages = new HashMap<>();

    public Theme(SiteConfig config) {
        ClasspathLoader loader = new ClasspathLoader(Theme.class.getClassLoader());
        loader.setPrefix(ROOT + "templates/");
        this.engine = new PebbleEngine.Builder()
                .loader(loader)
                .defaultLocale(config.lang())
                .build();
        Properties bundle = new Properties();
        try (InputStream in = requireNonNull(Theme.class.getResourceAsStream("/" + ROOT + "messages/en.properties"))) {
            bundle.load(new InputStreamReader(in, UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        bundle.stringPropertyNames().forEach(key -> messages.put(key, bundle.getProperty(key)));
    }

    @Override
    public String text(String key, Object... arguments) {
        return Pattern.compile("\\{(\\d)}")
                .matcher(messages.getOrDefault(key, key))
                .replaceAll(found -> Matcher.quoteReplacement(arguments[Integer.parseInt(found.group(1))].toString()));
    }

    public String render(View view) {
        Map<String, Object> model =
                new HashMap<>(Map.of("site", view.site(), "page", view.page(), "navigation", view.navigation()));
        Optional.ofNullable(view.details())
                .ifPresent(details -> model.put(view.page().kind(), details));
        return evaluate(view.page().kind() + ".peb", model);
    }

    @Override
    public String tableOfContents(List<OutlineItem> outline) {
        return evaluate("partials/toc.peb", Map.of("outline", outline));
    }

    @Override
    public String glossaryIndex(GlossaryView glossary) {
        return evaluate("partials/glossary-index.peb", Map.of("glossary", glossary));
    }

    private String evaluate(String template, Map<String, Object> model) {
        StringWriter html = new StringWriter();
        try {
            engine.getTemplate(template).evaluate(html, model);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return html.toString();
    }
}
