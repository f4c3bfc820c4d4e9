package dev.glossator.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glossator.base.Parallel;
import dev.glossator.base.text.Output;
import dev.glossator.base.url.SitePaths;
import dev.glossator.render.hosting.HostingFiles;
import dev.glossator.render.theme.Theme;
import dev.glossator.render.view.Views;
import dev.glossator.site.index.SiteIndex;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Every file of a site but its search index, by output path. Nothing is rendered until it is asked for, so that
 * {@code build} need not hold the site in memory and {@code serve} need render only the page in view.
 */
public final class SiteFiles {
    private final Map<String, Supplier<byte[]>> rendered = new LinkedHashMap<>();
    private final Map<String, Path> copied = new LinkedHashMap<>();

    /** Lists the files of one language, with those at the root that it needs. The sitemap of several is not among them. */
    public SiteFiles(SiteModel model) {
        add(model);
    }

    /** Lists the files of the whole site. */
    public SiteFiles(Editions site) {
        site.all().forEach(this::add);
        HostingFiles.ofAllLanguages(site.all().stream().map(SiteModel::index).toList())
                .forEach(this::addText);
    }

    private void add(SiteModel model) {
        SiteIndex index = model.index();
        Theme theme = model.theme();
        Views views = model.views();
        String folder = model.config().site().folder();
        index.pages()
                .written()
                .forEach(page -> addText(folder + page.address().file(), () -> theme.render(views.of(page))));
        index.pages()
                .generated()
                .forEach(page -> addText(folder + page.address().file(), () -> theme.render(views.of(page))));
        HostingFiles.of(index).forEach((path, text) -> addText(folder + path, text));
        index.links()
                .assets()
                .forEach(file -> copied.put((file.isBorrowed() ? "" : folder) + file.outputPath(), file.file()));
        theme.files(views.codeLanguages(), views.constructs())
                .forEach((path, bytes) -> rendered.put(path, () -> bytes));
        if (!copied.containsKey(folder + Views.NOT_FOUND_FILE)) {
            addText(folder + Views.NOT_FOUND_FILE, () -> theme.render(views.notFound()));
        }
    }

    private void addText(String path, Supplier<String> text) {
        rendered.put(path, () -> text.get().getBytes(UTF_8));
    }

    public boolean has(String path) {
        return rendered.containsKey(path) || copied.containsKey(path);
    }

    public Map<String, Supplier<byte[]>> rendered() {
        return Collections.unmodifiableMap(rendered);
    }

    public Map<String, Path> copied() {
        return Collections.unmodifiableMap(copied);
    }

    /** @param onRendered runs after each file that is not just copied */
    public void writeTo(Output output, Runnable onRendered) {
        Parallel.forEach(rendered.entrySet(), file -> {
            output.write(file.getKey(), file.getValue().get());
            onRendered.run();
        });
        Parallel.forEach(copied.entrySet(), file -> output.copy(file.getKey(), file.getValue()));
    }

    /** Gives the page that an author wrote for a path in a language's folder, without listing the site's other files. */
    public static Optional<Supplier<byte[]>> writtenPage(SiteModel model, String path) {
        String route = SitePaths.route(SitePaths.name(path).equals("index.html") ? SitePaths.folder(path) : path);
        return model.index()
                .pages()
                .catalog()
                .pageAtRoute(route)
                .filter(page -> page.address().file().equals(path) && !path.equals(Views.NOT_FOUND_FILE))
                .map(page -> () -> model.theme().render(model.views().of(page)).getBytes(UTF_8));
    }
}
