package dev.glossator.search;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A query as typed. Quotation marks are its only syntax. {@code query.js} mirrors this.
 *
 * @param unfinished whether the last word may be the start of a longer one, since nothing follows it
 */
record QueryText(List<Stretch> stretches, boolean unfinished) {
    static final int MAX_WORDS = 24;

    private static final Pattern QUOTE = Pattern.compile("[\"“”„«»「」]");
    private static final Pattern OPEN_END = Pattern.compile("[\\p{L}\\p{Nd}\\p{M}_]\\z");

    /** The words between two quotation marks, or outside them. */
    record Stretch(List<String> words, boolean quoted) {}

    static QueryText parse(String query) {
        List<Stretch> stretches = new ArrayList<>();
        String[] pieces = QUOTE.split(query, -1);
        int room = MAX_WORDS;
        for (int i = 0; i < pieces.length; i++) {
            List<String> words =
                    WordScanner.words(pieces[i]).stream().limit(room).toList();
            room -= words.size();
            if (!words.isEmpty()) {
                stretches.add(new Stretch(words, i % 2 == 1));
            }
        }
        return new QueryText(stretches, OPEN_END.matcher(query).find());
    }

    List<String> forms() {
        return stretches.stream()
                .flatMap(stretch -> stretch.words().stream())
                .map(Spelling::fold)
                .toList();
    }
}
