package dev.glossator.site.index;

import dev.glossator.base.url.Address;
import java.util.List;
import java.util.Optional;

/** An item of the navigation. Items are compared by identity, since a page may be listed twice. */
public final class NavNode {
    private final String title;
    private final Optional<Address> address;
    private final Optional<String> externalUrl;
    private final List<NavNode> children;
    private final Optional<Address> firstAddress;

    private NavNode(String title, Optional<Address> address, Optional<String> externalUrl, List<NavNode> children) {
        this.title = title;
        this.address = address;
        this.externalUrl = externalUrl;
        this.children = List.copyOf(children);
        this.firstAddress = address.or(() ->
                children.stream().flatMap(child -> child.firstAddress.stream()).findFirst());
    }

    static NavNode page(String title, Address address, List<NavNode> children) {
        return new NavNode(title, Optional.of(address), Optional.empty(), children);
    }

    static NavNode group(String title, List<NavNode> children) {
        return new NavNode(title, Optional.empty(), Optional.empty(), children);
    }

    static NavNode external(String title, String url, List<NavNode> children) {
        return new NavNode(title, Optional.empty(), Optional.of(url), children);
    }

    public String title() {
        return title;
    }

    public Optional<Address> address() {
        return address;
    }

    public Optional<String> externalUrl() {
        return externalUrl;
    }

    public List<NavNode> children() {
        return children;
    }

    /** Gives its own page, or for a group the first page below it. */
    public Optional<Address> firstAddress() {
        return firstAddress;
    }
}
