package dev.glossator.glossary.senses;

import dev.glossator.base.text.Resources;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** How manuals in general use English words. EverydayWordsTable, among the tests, writes the table. */
final class EverydayWords {
    private static final Pattern NO_NOUNS_ENDING = Pattern.compile(".*(?:ed|ing|ly|al|ic|ive|ble|ous)");
    private static final Row UNKNOWN = new Row(0, 0, false);
    private static final Map<String, Row> TABLE = read();

    /** A glossary that lists one of these nearly always means what every manual means by it. */
    private static final Set<String> SETTLED = Set.copyOf(Word.stemsOf("""
            application argument array authentication authorization backup boolean browser byte cache certificate client
            cluster commit compiler cpu database dependency directory duration encryption fee file flag float function
            integer latency library memory metadata method package parameter password plugin protocol proxy query
            repository schema server shell socket string syntax terminal thread threshold throughput timestamp tuple
            variable wallet"""));

    private record Row(int perMillion, int verbPercent, boolean isNoun) {}

    private EverydayWords() {}

    private static Map<String, Row> read() {
        Map<String, Row> table = new HashMap<>();
        for (String line : Resources.text(EverydayWords.class, "everyday-words.tsv")
                .lines()
                .toList()) {
            if (!line.startsWith("#")) {
                String[] cells = line.split("\t", -1);
                table.put(
                        cells[0],
                        new Row(Integer.parseInt(cells[1]), Integer.parseInt(cells[2]), cells[3].equals("n")));
            }
        }
        return table;
    }

    static boolean contains(String stem) {
        return TABLE.containsKey(stem);
    }

    /** Gives its share of a typical manual's content words. */
    static double rate(String stem) {
        return TABLE.getOrDefault(stem, UNKNOWN).perMillion() / 1e6;
    }

    /** Gives how much it says about a text's subject: nothing for the commonest words, and near 6 for rare ones. */
    static double rarity(String stem) {
        return Math.max(0, -StrictMath.log(rate(stem) + 2e-5) - 5);
    }

    /** Tells whether software manuals agree on its sense. */
    static boolean isSettled(String stem) {
        return SETTLED.contains(stem);
    }

    static int verbPercent(String stem) {
        return TABLE.getOrDefault(stem, UNKNOWN).verbPercent();
    }

    static boolean isNoun(String stem) {
        Row row = TABLE.get(stem);
        return row == null ? !NO_NOUNS_ENDING.matcher(stem).matches() : row.isNoun();
    }
}
