package dev.glossator.csl;

import dev.glossator.bib.Person;
import java.util.Map;

/**
 * All that sets a work's label apart from the others'.
 *
 * @param number its place in the list, counted from 1
 * @param givenNames what to put before those family names that do not suffice
 */
record Identity(
        CslItem item, int number, String prefix, Variant cite, Map<Person, String> givenNames, String yearSuffix) {
    static Identity of(CslItem item, int number, String prefix) {
        return new Identity(item, number, prefix, Variant.CITE, Map.of(), "");
    }

    Identity with(Variant other) {
        return new Identity(item, number, prefix, other, givenNames, yearSuffix);
    }

    Identity withGivenNames(Map<Person, String> others) {
        return new Identity(item, number, prefix, cite, others, yearSuffix);
    }

    Identity withYearSuffix(String suffix) {
        return new Identity(item, number, prefix, cite, givenNames, suffix);
    }
}
