package dev.glossator.page;

import dev.glossator.url.Address;
import java.util.List;

/** A page that backlinks may lead to, whether Glossator or another tool built it. */
public interface Referrer {
    Address address();

    String title();

    List<Use> uses();
}
