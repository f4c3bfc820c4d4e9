package dev.glossator.glossary.senses;

import dev.glossator.glossary.Entry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Judges the mentions in one English page. It reads only words, never which of them are links, so writing a link changes
 * no verdict. Only one thread may use it.
 */
public final class PageSenses {
    /** This is how many paragraphs on each side count as near. */
    private static final int NEAR = 2;
    /** This is how many words on each side count as close. */
    private static final int CLOSE = 8;
    /** Of entries that share a name, one must fit better by this much to be picked. */
    private static final double CLEAR_LEAD = 0.5;

    private final Senses senses;
    private final GlossaryVocabulary glossary;
    private final List<Paragraph> source;
    private final Consumer<String> onStem;
    private final Map<Integer, ReadParagraph> read = new HashMap<>();
    private final Map<String, Integer> pageCounts = new HashMap<>();
    private final Map<String, List<Occurrence>> occurrences = new HashMap<>();
    private final Map<List<String>, Habit> habits = new HashMap<>();
    private int words;
    private int termWords;
    private boolean isCounted;

    /** @param isCode takes an offset in the text */
    public record Paragraph(String text, IntPredicate isCode) {}

    /** @param counts by the stem of each content word */
    private record ReadParagraph(List<Word> words, Map<String, Integer> counts) {}

    /** What all of the page's mentions of one entry by one word share. */
    private record Habit(Evidence.OnSite onSite, Evidence.OnPage onPage) {}

    /** @param onStem is told each stem that a verdict may rest on */
    public PageSenses(Senses senses, List<Paragraph> page, Consumer<String> onStem) {
        this.senses = senses;
        this.glossary = senses.glossary();
        this.source = page;
        this.onStem = onStem;
    }

    /** Most verdicts need only the mention's own paragraph, so no other is read until one does. */
    private ReadParagraph paragraph(int index) {
        return read.computeIfAbsent(index, any -> {
            List<Word> all =
                    Word.allIn(source.get(index).text(), source.get(index).isCode());
            Map<String, Integer> counts = new HashMap<>();
            for (Word word : all) {
                if (word.isContent()) {
                    counts.merge(word.stem(), 1, Integer::sum);
                }
            }
            counts.keySet().forEach(onStem);
            return new ReadParagraph(all, counts);
        });
    }

    private void countWholePage() {
        for (int index = 0; !isCounted && index < source.size(); index++) {
            ReadParagraph paragraph = paragraph(index);
            paragraph.counts().forEach((stem, count) -> pageCounts.merge(stem, count, Integer::sum));
            for (int i = 0; i < paragraph.words().size(); i++) {
                Word word = paragraph.words().get(i);
                words += word.isContent() ? 1 : 0;
                if (word.isContent() && glossary.terms().contains(word.stem())) {
                    termWords++;
                    occurrences
                            .computeIfAbsent(word.stem(), any -> new ArrayList<>())
                            .add(new Occurrence(paragraph.words(), i));
                }
            }
        }
        isCounted = true;
    }

    /** Tells whether a name can be mistaken. Acronyms and names of several words hardly ever are. */
    public static boolean canMistake(String name) {
        return name.length() > 1
                && Character.isLetter(name.charAt(0))
                && name.chars().skip(1).allMatch(Character::isLowerCase);
    }

    /** Of entries that share a name, gives the one whose definition clearly fits best, or else all. */
    public List<Entry> pick(List<Entry> tied, int paragraph) {
        countWholePage();
        double[] fits = tied.stream()
                .mapToDouble(entry -> glossary.meaningOf(entry)
                        .map(meaning -> 2 * meaning.fit(stem -> countNear(stem, paragraph, 0) > 0)
                                + meaning.fit(stem -> countNear(stem, paragraph, NEAR) > 0)
                                + meaning.fit(pageCounts::containsKey))
                        .orElse(0.0))
                .toArray();
        double best = DoubleStream.of(fits).max().orElse(0);
        List<Entry> leaders = IntStream.range(0, fits.length)
                .filter(i -> fits[i] > best - CLEAR_LEAD)
                .mapToObj(tied::get)
                .toList();
        return leaders.size() == 1 ? leaders : tied;
    }

    /** Judges the word that starts at an offset in a paragraph. */
    public Verdict judge(Entry entry, int paragraph, int start) {
        List<Word> text = paragraph(paragraph).words();
        int index = Collections.binarySearch(
                text, new Word(start, "", "", false, false, false, false), Comparator.comparingInt(Word::start));
        return glossary.meaningOf(entry)
                .filter(any -> index >= 0 && text.get(index).isContent())
                .map(meaning -> judge(entry, meaning, new Occurrence(text, index), paragraph))
                .orElse(Verdict.SURE);
    }

    private Verdict judge(Entry entry, Meaning meaning, Occurrence mention, int paragraph) {
        Optional<String> expression =
                FixedExpressions.around(mention).filter(Predicate.not(meaning.expressions()::contains));
        if (expression.isPresent()) {
            return new Verdict(1, Verdict.Ground.EXPRESSION, expression.get());
        }
        if (!meaning.isVerb() && mention.isVerb()) {
            return new Verdict(1, Verdict.Ground.VERB, "");
        }
        Optional<SiteHabits.OfTerm> term = senses.habitOf(mention.word().stem());
        if (term.isEmpty()) {
            boolean isAnotherProducts = meaning.namesProduct()
                    && mention.followsName()
                    && isForeign(mention, meaning)
                    && meaning.fit(stem -> countNear(stem, paragraph, 0) > 0) == 0;
            return isAnotherProducts ? new Verdict(0.5, Verdict.Ground.COMPOUND, mention.compound()) : Verdict.SURE;
        }
        String stem = mention.word().stem();
        Habit habit = habits.computeIfAbsent(
                List.of(entry.key(), stem), any -> habit(stem, meaning, term.get(), senses.definitionWordsOf(entry)));
        Evidence evidence = new Evidence(habit.onSite(), habit.onPage(), inPlace(mention, paragraph, meaning));
        return new Verdict(evidence.doubt(), evidence.ground(), mention.compound());
    }

    private Habit habit(String stem, Meaning meaning, SiteHabits.OfTerm term, double siteDefinitionWords) {
        countWholePage();
        List<Occurrence> all = occurrences.getOrDefault(stem, List.of());
        return new Habit(
                new Evidence.OnSite(term.prominence(), EverydayWords.isSettled(stem), meaning.buildsOnTerms()),
                new Evidence.OnPage(
                        StrictMath.log((all.size() + 0.5) / (words + 100)),
                        SiteHabits.definitionDensity(meaning.weightIn(pageCounts), words) - siteDefinitionWords,
                        SiteHabits.termDensity(termWords - all.size(), words) - term.otherTerms(),
                        share(all, Occurrence::followsDeterminer),
                        share(all, each -> isForeign(each, meaning))));
    }

    /** The added one keeps a single occurrence from counting as a habit. */
    private static double share(List<Occurrence> all, Predicate<Occurrence> test) {
        return all.stream().filter(test).count() / (all.size() + 1.0);
    }

    private Evidence.InPlace inPlace(Occurrence mention, int paragraph, Meaning meaning) {
        String stem = mention.word().stem();
        Set<String> cues = mention.stemsWithin(CLOSE);
        cues.remove(stem);
        cues.removeIf(other ->
                !meaning.vocabulary().contains(other) && !glossary.terms().contains(other));
        return new Evidence.InPlace(
                cues.size(),
                countNear(stem, paragraph, NEAR + 1),
                hasNewModifier(mention, meaning),
                isForeign(mention, meaning));
    }

    private boolean hasNewModifier(Occurrence occurrence, Meaning meaning) {
        String before = occurrence.at(-1).stem();
        return occurrence.followsModifier()
                && !meaning.vocabulary().contains(before)
                && !glossary.modifiersOf(occurrence.word().stem()).contains(before);
    }

    private boolean isForeign(Occurrence occurrence, Meaning meaning) {
        String before = occurrence.at(-1).stem();
        if (occurrence.followsName()) {
            return !meaning.vocabulary().contains(before)
                    && !glossary.terms().contains(before)
                    && !glossary.isSubject(before)
                    && !glossary.modifiersOf(occurrence.word().stem()).contains(before);
        }
        return occurrence.followsNoun() && !glossary.has(before);
    }

    private int countNear(String stem, int paragraph, int reach) {
        int count = 0;
        for (int i = Math.max(0, paragraph - reach); i <= paragraph + reach && i < source.size(); i++) {
            count += paragraph(i).counts().getOrDefault(stem, 0);
        }
        return count;
    }
}
