package dev.glossator.index;

import dev.glossator.config.ListConfig;
import dev.glossator.glossary.Entry;
import dev.glossator.language.Alphabet;
import dev.glossator.page.Page;
import dev.glossator.url.Address;
import java.util.List;
import java.util.Optional;

/** A page that no source file stands behind. */
public sealed interface GeneratedPage {
    Address address();

    String title();

    /** The list of a folder's pages, for a folder with no index page. */
    record Folder(Address address, String title, List<NavNode> children) implements GeneratedPage {}

    /** The list of figures, of tables or of a configured class. */
    record ItemList(Address address, String title, ListConfig list) implements GeneratedPage {}

    /**
     * The back-of-book index, or one letter of it.
     *
     * @param letters every letter, each with the place where it is listed
     * @param shown the letters that this page lists
     */
    record TermIndex(Address address, String title, List<IndexLetter> letters, List<IndexLetter> shown)
            implements GeneratedPage {}

    /** Every work that the site cites. */
    record ReferenceList(Address address, String title) implements GeneratedPage {}

    /** The pages with one tag, newest first. */
    record Tag(Address address, String title, String name, List<Page> pages) implements GeneratedPage {}

    record TagIndex(Address address, String title, List<Tag> tags) implements GeneratedPage {}

    /** Every post, newest first. */
    record Archive(Address address, String title, List<Page> posts) implements GeneratedPage {}

    /** One page of the newest posts. */
    record Latest(Address address, String title, List<Page> posts, Optional<Address> newer, Optional<Address> older)
            implements GeneratedPage {}

    record IndexLetter(Alphabet.Letter<IndexName> letter, Address address) {}

    /** @param portion an index into {@link Backlinks#portions} */
    record TermUses(Address address, String title, Entry entry, int portion) implements GeneratedPage {}
}
