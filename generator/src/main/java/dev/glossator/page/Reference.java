package dev.glossator.page;

import dev.glossator.diagnostic.Location;

/** A URL in a page, as its author wrote it. */
public record Reference(String url, boolean isLink, Location location) {}
