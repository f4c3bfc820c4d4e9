package dev.glossator.glossary.senses;

import dev.glossator.glossary.Entry;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What one entry's definition shows about its sense.
 *
 * @param vocabulary the stems of its title and text, without those of its name
 * @param expressions the fixed expressions in which it uses its own name
 * @param isVerb whether it defines a verb or an act, as in "To pin is to…"
 * @param namesProduct whether it has a proper name, and so is about one product's thing
 * @param buildsOnTerms whether its brief uses another term, as a narrow sense does and an everyday one does not
 */
record Meaning(
        Set<String> vocabulary, Set<String> expressions, boolean isVerb, boolean namesProduct, boolean buildsOnTerms) {
    /** This keeps a few shared words from counting for much where the definition is short. */
    private static final double SHORT_DEFINITION = 8;

    /** An entry that refers to another has that one's title and a colon before its brief. */
    private static final Pattern DEFINES_AN_ACT =
            Pattern.compile("^(?:[\\w -]+: )?To |(?:^The|\\bis the) (?:act|action|process) of ");

    private static final Pattern VERB_ENDING = Pattern.compile(".{3,}(?:ize|ify)");

    /** @param terms the stems of all names of one word */
    static Meaning of(Entry entry, List<Word> definition, Set<String> terms) {
        Set<String> own = new HashSet<>(Word.stemsOf(entry.names().get(0).text()));
        entry.names().stream()
                .map(name -> Word.stemsOf(name.text()))
                .filter(stems -> stems.size() == 1)
                .forEach(own::addAll);
        Set<String> vocabulary = new TreeSet<>();
        Set<String> expressions = new HashSet<>();
        boolean isVerb = false;
        boolean namesProduct = false;
        for (int i = 0; i < definition.size(); i++) {
            Occurrence each = new Occurrence(definition, i);
            Word word = each.word();
            if (own.contains(word.stem())) {
                FixedExpressions.around(each).ifPresent(expressions::add);
                isVerb |= isDefinedAsVerb(each);
            } else if (word.isContent()) {
                vocabulary.add(word.stem());
                namesProduct |= word.isCapitalised() && !each.at(-1).isIn(WordClasses.SENTENCE_ENDS);
            }
        }
        boolean buildsOnTerms =
                Word.stemsOf(entry.brief()).stream().anyMatch(stem -> terms.contains(stem) && !own.contains(stem));
        return new Meaning(
                vocabulary,
                expressions,
                isVerb || DEFINES_AN_ACT.matcher(entry.brief()).find(),
                namesProduct,
                buildsOnTerms);
    }

    private static boolean isDefinedAsVerb(Occurrence name) {
        Word before = name.at(name.at(-1).text().matches("[\"“'‘]") ? -2 : -1);
        return (before.text().equals("to") && before.isCapitalised())
                || name.at(2).text().equals("verb")
                || VERB_ENDING.matcher(name.word().text()).matches();
    }

    /** Sums the counts of the definition's words in a text. Rare words count for most. */
    double weightIn(Map<String, Integer> counts) {
        double weight = 0;
        for (String stem : vocabulary) {
            Integer count = counts.get(stem);
            weight += count == null ? 0 : count * EverydayWords.rarity(stem);
        }
        return weight;
    }

    /** Gives from 0 to 1 how much of the definition's vocabulary a text has. Rare words count for most. */
    double fit(Predicate<String> isInText) {
        double shared = 0;
        double all = SHORT_DEFINITION;
        for (String stem : vocabulary) {
            double rarity = EverydayWords.rarity(stem);
            all += rarity;
            shared += isInText.test(stem) ? rarity : 0;
        }
        return Math.sqrt(shared / all);
    }
}
