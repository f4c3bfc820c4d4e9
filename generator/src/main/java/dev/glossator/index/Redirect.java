package dev.glossator.index;

import dev.glossator.diagnostic.Location;
import dev.glossator.url.Address;
import java.util.Optional;

/**
 * An old address that sends its readers on.
 *
 * @param url from the old address, or a full one
 * @param target empty if it lies outside the site
 */
public record Redirect(Address from, String url, Optional<Target.Found> target, Location location) {}
