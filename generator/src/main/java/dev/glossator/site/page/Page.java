package dev.glossator.site.page;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Severity;
import dev.glossator.base.url.Address;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Glossary;
import dev.glossator.glossary.linking.TermMarkup;
import dev.glossator.input.files.SourceFile;
import dev.glossator.input.settings.MovedPage;
import dev.glossator.search.SearchPage;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * All that is kept of a page once its tree is dropped.
 * @param includedFiles the other files that it was made from
 * @param originalPaths those by which another tool knows it
 * @param titleId the id of the heading that is its title and so heads no section, or empty
 * @param ids every id in the body
 * @param explicitIds those that a link from another page may use without naming this one
 * @param definitions the entries that it marks, in the order of {@link TermMarkup#definitionId}
 * @param ownBriefs of the terms that it defines for itself, by key
 * @param termLinks how many terms it marks
 * @param facts what features keep of it
 */
public record Page(
        SourceFile source,
        Set<Path> includedFiles,
        Role role,
        String route,
        List<String> originalPaths,
        Address address,
        Meta meta,
        Body body,
        List<Heading> headings,
        String titleId,
        Set<String> ids,
        Set<String> explicitIds,
        List<ListedItem> items,
        List<String> codeLanguages,
        List<TermUse> uses,
        List<Entry> definitions,
        Map<String, Brief> ownBriefs,
        int termLinks,
        DoubtfulMentions doubts,
        List<SearchPage.Section> text,
        SearchHints searchHints,
        TermDependencies dependencies,
        List<Record> facts)
        implements BacklinkSource {

    /** What a page is for. */
    public sealed interface Role {
        /** The language of the glossary that it belongs to, if that names one. */
        default Optional<Locale> lang() {
            if (this instanceof TermPage term) {
                return term.entry().glossary().lang();
            }
            return this instanceof GlossaryHome home ? home.glossary().lang() : Optional.empty();
        }
    }

    public record Prose() implements Role {}

    public record GlossaryHome(Glossary glossary) implements Role {}

    public record TermPage(Entry entry) implements Role {}

    /**
     * What front matter says of a page, with defaults filled in.
     *
     * @param titleInBody whether the body has a heading that serves as the title, so that the theme need not add one
     * @param isListed false if only links lead to it: no navigation, list, sitemap or search
     */
    public record Meta(
            String title,
            String navTitle,
            boolean titleInBody,
            String description,
            Locale lang,
            Optional<Double> weight,
            boolean isListed,
            List<MovedPage> aliases,

            Map<Code, Severity> checks) {}

    public record Heading(int level, String id, String title) {}

    @Override
    public String title() {
        return meta.title();
    }

    public boolean isListed() {
        return meta.isListed();
    }

    /** Tells whether it is the original's, and stands in for a translation. */
    public boolean isBorrowed() {
        return source.isBorrowed();
    }

    /** Gives it as a translation shows it: with that translation's glossary or entry, and the original's briefs as its own. */
    public Page borrowed(Role there, Body relinked, Map<String, Brief> briefs) {
        return new Page(
                source.borrowed(),
                includedFiles,
                there,
                route,
                originalPaths,
                address,
                meta,
                relinked,
                headings,
                titleId,
                ids,
                explicitIds,
                items,
                codeLanguages,
                uses,
                definitions,
                briefs,
                termLinks,
                doubts,
                text,
                searchHints,
                dependencies,
                facts);
    }

    public <T extends Record> Optional<T> fact(Class<T> type) {
        for (Record fact : facts) {
            if (type.isInstance(fact)) {
                return Optional.of(type.cast(fact));
            }
        }
        return Optional.empty();
    }
}
