package dev.glossator.render.search;

import dev.glossator.render.search.ShardWriter.Row;
import dev.glossator.search.Vocabulary;
import dev.glossator.search.WordScanner;
import java.util.ArrayList;
import java.util.List;

/** Lists the vocabulary for {@code vocabulary.js}. */
final class WordsExport {
    private static final int BYTES_AROUND_A_WORD = 14;

    private WordsExport() {}

    /** Each form has its terms, how many pages hold each, and the other forms to highlight for it. */
    static List<Row<List<Object>>> words(Vocabulary vocabulary) {
        List<Row<List<Object>>> rows = new ArrayList<>();
        for (Vocabulary.Word word : vocabulary.words()) {
            if (rows.isEmpty() || !rows.get(rows.size() - 1).key().equals(word.form())) {
                rows.add(new Row<>(word.form(), new ArrayList<>(1), BYTES_AROUND_A_WORD));
            }
            rows.get(rows.size() - 1).value().add(meaning(word, vocabulary.formsOf(word.term())));
        }
        return rows;
    }

    /** The forms spelled backwards find a word whose typo is near its start. */
    static List<Row<Integer>> reversed(List<Row<List<Object>>> words) {
        return words.stream()
                .map(Row::key)
                .filter(form -> !form.isEmpty() && !WordScanner.isUnspaced(form.codePointAt(0)))
                .map(form -> new Row<>(new StringBuilder(form).reverse().toString(), 0, 0))
                .toList();
    }

    /** Most terms equal their form, and are then left empty. */
    private static List<Object> meaning(Vocabulary.Word word, List<String> forms) {
        List<Object> meaning = new ArrayList<>(2);
        meaning.add(word.term().equals(word.form()) ? "" : word.term());
        meaning.add(word.frequency());
        for (String other : forms) {
            if (!other.equals(word.form())) {
                meaning.add(other);
            }
        }
        return meaning;
    }
}
