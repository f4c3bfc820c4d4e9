package dev.glossator.glossary.linking;

import dev.glossator.base.language.Language;
import dev.glossator.base.language.Token;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Name;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All phrases of some entries in one automaton over stems, so that matching costs the same for any size of glossary. */
public final class PhraseTrie {
    private static final int HASH_MASK = (1 << 18) - 1;

    private final State root = new State();

    /** The hashes of the phrases' first stems fit a processor's cache, where the root's map of a large glossary does not. */
    private final BitSet firstStems = new BitSet();

    static final class State {
        private final Map<String, State> next = new HashMap<>(2);
        private final List<Phrase> phrases = new ArrayList<>(1);

        @Nullable
        State after(String stem) {
            return next.get(stem);
        }

        /** Gives the phrases that end here. */
        List<Phrase> phrases() {
            return phrases;
        }
    }

    public PhraseTrie(List<Entry> entries, Language language) {
        for (int order = 0; order < entries.size(); order++) {
            Entry entry = entries.get(order);
            for (Name name : entry.names()) {
                add(Phrase.of(entry, name, name.text(), order, language), language);
                for (String form : language.forms(name.text())) {
                    add(Phrase.of(entry, name, form, order, language), language);
                }
            }
        }
        root.next.keySet().forEach(stem -> firstStems.set(stem.hashCode() & HASH_MASK));
    }

    private void add(Phrase phrase, Language language) {
        State state = root;
        for (Token token : phrase.tokens()) {
            state = state.next.computeIfAbsent(language.stem(token), stem -> new State());
        }
        state.phrases.add(phrase);
    }

    /** Gives false only if no phrase starts with a stem. */
    boolean mayStartWith(String stem) {
        return firstStems.get(stem.hashCode() & HASH_MASK);
    }

    /** Gives false only if no phrase can be in the text that a filter was made from. */
    public boolean mayOccurIn(WordFilter words) {
        return reachesPhrase(root, words);
    }

    private static boolean reachesPhrase(State state, WordFilter words) {
        return !state.phrases.isEmpty()
                || state.next.entrySet().stream()
                        .anyMatch(step -> words.mayHold(step.getKey()) && reachesPhrase(step.getValue(), words));
    }

    State root() {
        return root;
    }
}
