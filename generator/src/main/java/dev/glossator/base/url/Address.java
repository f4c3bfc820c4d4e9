package dev.glossator.base.url;

/**
 * A place in the built site.
 *
 * @param path from the site's root, not percent-encoded; empty or ending in a slash for a folder's index page
 * @param fragment an element's id, or empty
 */
public record Address(String path, String fragment) {
    public static Address of(String path) {
        return new Address(path, "");
    }

    public Address at(String id) {
        return new Address(path, id);
    }

    /** Gives the output file that holds this address. */
    public String file() {
        return path.isEmpty() || path.endsWith("/") ? path + "index.html" : path;
    }

    /** Gives the URL from the site's root, without a leading slash. */
    public String url() {
        return PercentCoding.encodePath(path) + hash();
    }

    /**
     * Gives the public URL, in the one form that search engines should know it by: a folder's page without its file
     * name.
     *
     * @param base the site's URL, with a final slash
     */
    public String under(String base) {
        // A translation's folder lies below the files that it shares, and so does the glossary of an annotated site.
        if (SitePaths.leavesRoot(path) && SitePaths.depth(base) > SitePaths.depth("https://host/")) {
            return new Address(path.substring("../".length()), fragment).under(SitePaths.parent(base));
        }
        boolean isIndex = path.equals("index.html") || path.endsWith("/index.html");
        return base + PercentCoding.encodePath(isIndex ? SitePaths.folder(path) : path) + hash();
    }

    /** Gives the way back to the site's root: empty, or some {@code ../}. */
    public String root() {
        return "../".repeat(SitePaths.depth(path));
    }

    /** Gives the URL that leads here from a page, wherever the site is hosted. */
    public String from(Address page) {
        if (path.equals(page.path) && !fragment.isEmpty()) {
            return hash();
        }
        String relative = SitePaths.relative(page.path, path);
        return (relative.isEmpty() ? "./" : PercentCoding.encodePath(relative)).concat(hash());
    }

    /** Gives the fragment as it ends a URL, or empty. */
    public String hash() {
        return fragment.isEmpty() ? "" : "#" + PercentCoding.encodeFragment(fragment);
    }
}
