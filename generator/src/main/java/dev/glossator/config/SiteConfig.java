package dev.glossator.config;

import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.Severity;
import dev.glossator.jbake.JBakeProject;
import dev.glossator.url.UrlStyle;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * A site's settings. docs/configuration.md describes each.
 *
 * @param url ends in a slash
 * @param glossaries empty if they are to be discovered
 * @param assets a folder whose files are copied to the site's root as they are
 * @param jbake how the content is written, if it is a JBake project's
 */
public record SiteConfig(
        Folders folders,
        boolean drafts,
        Optional<String> title,
        String description,
        Optional<String> url,
        Locale lang,
        Optional<Charset> encoding,
        List<String> exclude,
        HtmlPolicy html,
        UrlStyle urls,
        List<RedirectConfig> redirects,
        String listsPath,
        List<NavConfig> nav,
        Optional<List<GlossaryConfig>> glossaries,
        Linking linking,
        int backlinkDepth,
        boolean search,
        ThemeConfig theme,
        List<ListConfig> lists,
        List<TermIndexConfig> termIndexes,
        Map<Code, Severity> checks,
        BlogConfig blog,
        Optional<BibliographyConfig> bibliography,
        Imprint imprint,
        Optional<Path> assets,
        Optional<JBakeProject> jbake) {

    /** These settings for a site of some glossaries, without what speaks of other pages. */
    public SiteConfig forGlossariesAlone(
            Folders ownFolders, List<GlossaryConfig> chosen, Optional<String> ownTitle, Optional<String> ownUrl) {
        return new SiteConfig(
                ownFolders,
                drafts,
                ownTitle,
                description,
                ownUrl,
                lang,
                encoding,
                exclude,
                html,
                urls,
                List.of(),
                listsPath,
                List.of(),
                Optional.of(chosen),
                linking,
                backlinkDepth,
                false,
                theme,
                lists,
                TermIndexConfig.USUAL,
                checks,
                BlogConfig.NONE,
                bibliography,
                imprint,
                Optional.empty(),
                jbake);
    }
}
