package dev.glossator;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Damaged copies of a good text, for the parsers' property tests. */
public final class Mangling {
    private Mangling() {}

    /** @param pieces what may be put in, parted by spaces */
    public static Arbitrary<String> of(String text, String pieces) {
        record Edit(int at, int removed, String inserted) {}
        Arbitrary<String> inserted = Arbitraries.oneOf(
                Arbitraries.of(pieces.split(" ")),
                Arbitraries.of("", " ", "\n"),
                Arbitraries.strings().ofMaxLength(2));
        return Combinators.combine(
                        Arbitraries.integers()
                                .between(0, text.length())
                                .withDistribution(net.jqwik.api.RandomDistribution.uniform()),
                        Arbitraries.integers().between(0, 12),
                        inserted)
                .as(Edit::new)
                .list()
                .ofMinSize(1)
                .ofMaxSize(12)
                .map(edits -> {
                    StringBuilder mangled = new StringBuilder(text);
                    edits.forEach(edit -> mangled.replace(
                            Math.min(edit.at(), mangled.length()), edit.at() + edit.removed(), edit.inserted()));
                    return mangled.toString();
                });
    }
}
