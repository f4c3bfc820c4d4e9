package dev.glossator.page;

import dev.glossator.link.Snippet;

/**
 * The mentions of one entry in one section.
 *
 * @param entry the entry's key
 * @param section the section's title; empty for the top of the page
 * @param anchor the id of the first mention
 */
public record Use(String entry, String section, String anchor, int mentions, Snippet snippet) {

    public Use at(String otherAnchor) {
        return new Use(entry, section, otherAnchor, mentions, snippet);
    }
}
