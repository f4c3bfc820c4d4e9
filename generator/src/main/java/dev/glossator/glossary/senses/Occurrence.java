package dev.glossator.glossary.senses;

import static dev.glossator.base.text.TextTables.wordSet;
import static dev.glossator.glossary.senses.WordClasses.ADVERBS;
import static dev.glossator.glossary.senses.WordClasses.DETERMINERS;
import static dev.glossator.glossary.senses.WordClasses.FORMS_OF_BE;
import static dev.glossator.glossary.senses.WordClasses.MODALS;
import static dev.glossator.glossary.senses.WordClasses.OBJECT_STARTS;
import static dev.glossator.glossary.senses.WordClasses.PREPOSITIONS;
import static dev.glossator.glossary.senses.WordClasses.SENTENCE_ENDS;
import static dev.glossator.glossary.senses.WordClasses.SUBJECTS;
import static dev.glossator.glossary.senses.WordClasses.WEAK_OBJECT_STARTS;
import static java.util.stream.Collectors.joining;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** A word among its neighbours, which show what part it plays. */
record Occurrence(List<Word> words, int index) {
    /** After these, "to" starts a verb and is no preposition. */
    private static final Set<String> TAKE_AN_INFINITIVE = wordSet("""
            how want wants need needs try tries trying able unable easy easier possible order wish ability have has""");

    private static final Set<String> TAKE_TWO_OBJECTS = wordSet("give gives giving gave show shows offer offers");
    private static final Set<String> BARE_PARTICIPLES =
            wordSet("bound set cast split put cut run read hit left ground");
    private static final Set<String> SINGULAR_SUBJECTS = wordSet("it he she");
    private static final Set<String> DO = wordSet("do does did");
    private static final int USUALLY_A_VERB = 40;

    Word word() {
        return words.get(index);
    }

    /** Gives the word so many places on, or back. Code says nothing about grammar. */
    Word at(int offset) {
        int place = index + offset;
        return place < 0 || place >= words.size() || words.get(place).isCode() ? Word.EDGE : words.get(place);
    }

    boolean isVerb() {
        Word before = at(-1);
        boolean startsClause = before.text().equals("that") && word().endsInS();
        if ((before.isIn(DETERMINERS) && !startsClause) || before.isPossessive() || word().isPossessive()) {
            return false;
        }
        int lead = before.isIn(ADVERBS) || before.text().endsWith("ly") ? -2 : -1;
        return word().endsInS() ? isThirdPerson(lead) : isBareVerb(lead) || isParticiple(lead);
    }

    private boolean isThirdPerson(int lead) {
        boolean takesObject = at(1).isIn(OBJECT_STARTS) && !at(lead).isIn(PREPOSITIONS);
        return EverydayWords.verbPercent(word().stem()) > 0 && (takesObject || at(lead).isIn(SINGULAR_SUBJECTS));
    }

    /** @param lead the offset of the word before it, past any adverb */
    private boolean isBareVerb(int lead) {
        Word leader = at(lead);
        if (leader.text().equals("to")) {
            return at(1).isIn(OBJECT_STARTS)
                    || at(1).isIn(WEAK_OBJECT_STARTS)
                    || at(lead - 1).isIn(TAKE_AN_INFINITIVE)
                    || EverydayWords.verbPercent(word().stem()) >= USUALLY_A_VERB;
        }
        return leader.isIn(MODALS)
                || (leader.isIn(DO) && at(-1).text().equals("not"))
                || (leader.isIn(SUBJECTS) && !at(lead - 1).isIn(TAKE_TWO_OBJECTS))
                || isCommand(leader);
    }

    private boolean isCommand(Word leader) {
        boolean opensClause = !leader.isContent() && !leader.isIn(PREPOSITIONS) && !leader.isIn(DETERMINERS);
        return opensClause && at(1).isIn(OBJECT_STARTS) && EverydayWords.verbPercent(word().stem()) > 0;
    }

    private boolean isParticiple(int lead) {
        return word().isIn(BARE_PARTICIPLES) && at(lead).isIn(FORMS_OF_BE) && !at(1).isContent();
    }

    boolean followsDeterminer() {
        return at(-1).isIn(DETERMINERS);
    }

    /** Tells whether the word before seems to describe it, as a noun or an adjective does and a verb does not. */
    boolean followsModifier() {
        Word before = at(-1);
        return before.isContent()
                && !before.endsInS()
                && !before.isPossessive()
                && !before.text().endsWith("ing")
                && EverydayWords.verbPercent(before.stem()) < USUALLY_A_VERB;
    }

    /** Tells whether a name stands before it, as in "a Vite plugin". */
    boolean followsName() {
        Word before = at(-1);
        return before.isContent()
                && before.isCapitalised()
                && (!at(-2).isIn(SENTENCE_ENDS) || !EverydayWords.contains(before.stem()));
    }

    /** Tells whether it ends a compound, as in "batch job". */
    boolean followsNoun() {
        Word before = at(-1);
        return before.isContent() && !before.endsInS() && !before.isPossessive() && EverydayWords.isNoun(before.stem());
    }

    /** Gives the compound that it is part of, or nothing. */
    String compound() {
        if (followsName() || followsNoun()) {
            boolean followsExpression = at(-2).isContent()
                    && FixedExpressions.around(new Occurrence(words, index - 1))
                            .filter(text(-2, -1)::equals)
                            .isPresent();
            return withHyphenatedWords(followsExpression ? -2 : -1, 0);
        }
        boolean startsCompound = !word().endsInS() && !word().isPossessive() && at(1).isContent();
        return startsCompound && EverydayWords.isNoun(at(1).stem()) ? withHyphenatedWords(0, 1) : "";
    }

    /** Gives the words between two offsets, widened so that "command-line client" is not cut to "line client". */
    private String withHyphenatedWords(int from, int to) {
        int first = from;
        while (at(first).followsHyphen() && !at(first - 1).equals(Word.EDGE)) {
            first--;
        }
        StringBuilder phrase = new StringBuilder(at(first).text());
        for (int offset = first + 1; offset <= to || at(offset).followsHyphen(); offset++) {
            phrase.append(at(offset).followsHyphen() ? '-' : ' ')
                    .append(at(offset).text());
        }
        return phrase.toString();
    }

    /** Gives the stems of the content words up to so many places away, its own among them. */
    Set<String> stemsWithin(int reach) {
        Set<String> stems = new HashSet<>();
        for (int offset = -reach; offset <= reach; offset++) {
            if (at(offset).isContent()) {
                stems.add(at(offset).stem());
            }
        }
        return stems;
    }

    /** Gives the words between two offsets, both included. */
    String text(int from, int to) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(offset -> at(offset).text())
                .collect(joining(" "));
    }
}
