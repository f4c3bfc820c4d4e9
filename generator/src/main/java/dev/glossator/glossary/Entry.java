package dev.glossator.glossary;

import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.url.Address;
import dev.glossator.base.url.FileNames;
import dev.glossator.input.settings.MovedPage;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A term. Its definition is not here, so that entries stay small and comparable.
 *
 * @param key unique in the site: the glossary's path, a slash and the id
 * @param address where it can be read; a page's own terms have none
 * @param formerAddress the page named after its id, which redirects, where its page has a better name
 * @param brief plain text
 */
public record Entry(
        String key,
        Glossary glossary,
        String id,
        String title,
        List<Name> names,
        Optional<Address> address,
        Optional<Address> formerAddress,
        Location location,
        String brief,
        EntryAttributes attributes,
        Optional<TermDocument> document) {
    private static final Pattern UNFIT_FOR_A_FILE = Pattern.compile("^\\.|[. ]$|[\\\\/:*?\"<>|\\p{Cntrl}]");

    /**
     * Gives all that decides where and how it is linked. Its line is not among it: every edit above the entry moves
     * that.
     */
    public List<Object> linkingFacts() {
        return List.of(
                key,
                glossary,
                location.file(),
                title,
                names,
                address,
                formerAddress,
                brief,
                attributes.caseRule(),
                attributes.inflect(),
                attributes.limits(),
                attributes.link(),
                attributes.except(),
                attributes.senses(),
                attributes.reading(),
                externalTarget(),
                document);
    }

    Entry in(Glossary other, Optional<Address> otherAddress) {
        return new Entry(
                key, other, id, title, names, otherAddress, formerAddress, location, brief, attributes, document);
    }

    /** Gives it with further names, for a check that looks for those. */
    public Entry withVariations(List<String> more) {
        List<Name> all = Stream.concat(names.stream(), more.stream().map(text -> new Name(text, Name.Kind.VARIATION)))
                .toList();
        return new Entry(key, glossary, id, title, all, address, formerAddress, location, brief, attributes, document);
    }

    /** Tells where its mentions lead in the document that its heading links to: a fragment, empty for the top. */
    public Optional<String> placeIn(String sourcePath) {
        return document.filter(own -> own.is(sourcePath)).map(TermDocument::fragment);
    }

    /** Gives the text by which it is put in alphabetical order. */
    public String sortKey() {
        return filedAs(title);
    }

    /** Gives the reading of its title or of another name, or else that name. Only Chinese characters need a reading. */
    public String filedAs(String name) {
        if (attributes.reading().isEmpty() || name.codePoints().noneMatch(Character::isIdeographic)) {
            return name;
        }
        for (String reading : attributes.reading()) {
            String[] parts = reading.split("\\s*[=＝]\\s*", 2);
            if (parts.length == 1 ? name.equals(title) : name.equals(parts[0]) && !parts[1].isEmpty()) {
                return parts[parts.length - 1];
            }
        }
        return name;
    }

    /** Gives its URI, if mentions are to lead there. */
    public Optional<String> externalTarget() {
        return attributes.uri().filter(uri -> glossary.exchange().linkUris());
    }

    /** Gives the addresses that redirect to its page. */
    public List<MovedPage> redirects() {
        return formerAddress.stream()
                .map(former -> new MovedPage(location, former.file(), ""))
                .toList();
    }

    /** Gives the id as the name of a file or folder. */
    public String fileName() {
        return fileName(id);
    }

    /** An id from raw HTML may hold anything, "index" would take a folder's own page, and "nul" is a device on Windows. */
    public static String fileName(String id) {
        String name = UNFIT_FOR_A_FILE.matcher(id).replaceAll("-");
        return name.equalsIgnoreCase("index") || FileNames.isDevice(name) ? name.replaceFirst("\\.|$", "_$0") : name;
    }
}
