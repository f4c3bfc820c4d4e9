package dev.glossator.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each term of a site a small number, by which its lists are kept in arrays. Any thread may use it. */
public final class TermNumbers {
    private final Map<String, Integer> numbers = new HashMap<>();
    private final List<String> terms = new ArrayList<>();

    synchronized int of(String term) {
        Integer known = numbers.putIfAbsent(term, terms.size());
        if (known != null) {
            return known;
        }
        terms.add(term);
        return terms.size() - 1;
    }

    public synchronized String term(int number) {
        return terms.get(number);
    }

    /** Every number so far is below this. */
    public synchronized int size() {
        return terms.size();
    }
}
