package dev.glossator.theme;

import dev.glossator.config.SiteConfig;
import dev.glossator.diagnostic.Problems;
import dev.glossator.index.SiteIndex;
import dev.glossator.language.Messages;
import dev.glossator.view.DefinitionView;
import dev.glossator.view.Fragments;
import dev.glossator.view.GlossaryView;
import dev.glossator.view.OutlineItem;
import dev.glossator.view.ReferencesView;
import dev.glossator.view.View;
import dev.glossator.view.Views;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A site's theme, as its files were when it was made. What it renders depends on nothing but those and the view. Safe
 * for any number of threads.
 */
public final class Theme implements Messages, Fragments {
    private final MessageBundle messages;
    private final ThemeAssets assets;
    private final SiteAssets siteAssets;
    private final Highlighter highlighter = new Highlighter();
    private final Templates templates;

    /** @param problems takes what is wrong with the theme's files now, and what goes wrong in rendering later */
    public Theme(SiteConfig config, Problems problems) {
        Layers files = Layers.builtIn(config.theme().name()).under(Layer.ofSite(config.folders(), problems));
        this.messages = new MessageBundle(
                files.in("messages"), config.lang(), config.theme().messages(), problems);
        this.assets = new ThemeAssets(files.in("assets"), problems);
        this.siteAssets = new SiteAssets(config.folders(), config.theme(), problems);
        this.templates = new Templates(
                files.in("templates"), new TemplateFunctions(messages, assets, highlighter), config.lang(), problems);
    }

    /** Renders a page of each kind, so that a mistake in the site's own templates shows before anything is written. */
    public void tryOut(SiteIndex index) {
        if (templates.hasSiteTemplates()) {
            new Views(index, this, this).samples().forEach(this::render);
        }
    }

    public String render(View view) {
        String root = view.page().root();
        Map<String, Object> model = new HashMap<>();
        model.put(TemplateFunctions.ROOT, root);
        model.put("site", view.site());
        model.put("theme", siteAssets.view(root, assets.path("favicon.svg")));
        model.put("page", view.page());
        model.put("navigation", view.navigation());
        model.put("meta", view.meta());
        Optional.ofNullable(view.details())
                .ifPresent(details -> model.put(view.kind().variable(), details));
        return templates.evaluate(view.kind().id() + ".peb", model);
    }

    /** The files that pages with code in these languages may load, by output path. */
    public SortedMap<String, byte[]> files(List<String> codeLanguages) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        Stream.of(assets.all(), siteAssets.all(), highlighter.scripts(codeLanguages))
                .flatMap(Collection::stream)
                .forEach(asset -> files.put(asset.path(), asset.bytes()));
        return files;
    }

    /** The list that popups draw from, apart from any page. */
    public String definitions(List<DefinitionView> definitions) {
        return templates.evaluate(
                "partials/definitions.peb",
                Map.of("page", Map.of("definitions", definitions), TemplateFunctions.ROOT, ""));
    }

    /** A script or a stylesheet in a sub-folder of the assets, joined with its imports. */
    public String bundle(String name) {
        return assets.bundle(name);
    }

    @Override
    public String text(String key, Object... arguments) {
        return messages.text(key, arguments);
    }

    @Override
    public String tableOfContents(List<OutlineItem> outline, String root) {
        return templates.evaluate("partials/toc.peb", Map.of("outline", outline, TemplateFunctions.ROOT, root));
    }

    @Override
    public String bibliography(ReferencesView references, String root) {
        return templates.evaluate(
                "partials/bibliography.peb", Map.of("references", references, TemplateFunctions.ROOT, root));
    }

    @Override
    public String glossaryIndex(GlossaryView glossary, String root) {
        return templates.evaluate(
                "partials/glossary-index.peb", Map.of("glossary", glossary, TemplateFunctions.ROOT, root));
    }
}
