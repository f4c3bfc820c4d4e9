package dev.glossator.index;

import dev.glossator.language.Alphabet;
import dev.glossator.page.Page;
import dev.glossator.source.SourceFile;
import dev.glossator.url.Address;
import java.util.List;

/**
 * The site as a whole.
 *
 * @param pages in reading order: as the navigation lists them, then the rest by folder
 * @param lists the generated lists that every page's sidebar leads to
 * @param assets the files to copy
 */
public record SiteIndex(
        SiteFacts facts,
        String title,
        Address home,
        Alphabet alphabet,
        List<Page> pages,
        List<GeneratedPage> generated,
        List<GeneratedPage> lists,
        List<SourceFile> assets,
        List<Redirect> redirects,
        Catalog catalog,
        Navigation navigation,
        Numbering numbering,
        Backlinks backlinks,
        ListPages listPages,
        Blog blog,
        Relations relations,
        References references,
        LinkResolver resolver,
        LinkGraph links) {}
