package dev.glossator.annotate;

import dev.glossator.page.Referrer;
import dev.glossator.page.Use;
import dev.glossator.url.Address;
import java.util.List;

/**
 * All that is kept of a host's page once its tree is dropped.
 *
 * @param address from the glossary's site
 * @param hasContent whether terms were looked for in it
 */
record HostPage(Address address, String title, List<Use> uses, int termLinks, boolean hasContent) implements Referrer {}
