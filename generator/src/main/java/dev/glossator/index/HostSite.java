package dev.glossator.index;

import dev.glossator.page.Referrer;
import dev.glossator.url.Address;
import java.util.List;
import java.util.Optional;

/** The site of another tool, in a folder of which the indexed one is published. Its addresses start with {@code ../}. */
public interface HostSite {
    /** For a site that stands alone. */
    HostSite NONE = new HostSite() {
        @Override
        public List<? extends Referrer> pages() {
            return List.of();
        }

        @Override
        public Optional<Address> find(String path) {
            return Optional.empty();
        }
    };

    List<? extends Referrer> pages();

    /** @param path from the host's root, as a link may write it; empty for the home page */
    Optional<Address> find(String path);
}
