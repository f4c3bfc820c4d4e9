package dev.glossator.search;

import static java.util.stream.Collectors.toSet;

import dev.glossator.search.QueryPlan.QueryPart;
import dev.glossator.search.QueryWordTerms.Reading;
import java.io.IOException;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MultiPhraseQuery;

/** Finds and ranks the pages for one query. {@code ranking.js} mirrors this. */
final class PageRanking {
    private static final double COMPLETION_SHARE = 0.5;
    private static final double MINOR_WORD_SHARE = 0.5;
    /** A site's commonest words are its subject, and by rarity alone they would count for nothing. */
    private static final double LEAST_WORD_WEIGHT = 2;
    /** A label earns this share by holding a query's words, and the rest by holding no others. */
    private static final double LOOSE_LABEL_SHARE = 0.3;

    private static final double EXACT_TITLE_BONUS = 0.5;

    /** @param isFull whether the page has every part of the query whose words the site has */
    record RankedPage(int document, boolean isFull, double score, List<String> missing) {}

    /** How well a page's text, or one of its labels, has each word of the query, from 0 to 1. */
    private static final class Evidence {
        private final IdentityHashMap<Reading, Double> shares = new IdentityHashMap<>(2);
        private int coveredOffsets;
    }

    /** @param labels keyed by each label's first word */
    private record Candidate(Evidence text, Map<LabelWord, Evidence> labels) {
        boolean hasOnlyItsPlace() {
            return text.shares.isEmpty() && labels.keySet().stream().allMatch(label -> label.kind() == LabelKind.PLACE);
        }

        boolean has(Reading word) {
            return text.shares.containsKey(word)
                    || labels.values().stream().anyMatch(label -> label.shares.containsKey(word));
        }
    }

    private final SearchIndex index;
    private final QueryPlan plan;
    private final List<Reading> words;
    private final PostingsReader text;
    private final PostingsReader labels;
    private final Map<Integer, Candidate> candidates = new HashMap<>();

    PageRanking(SearchIndex index, QueryPlan plan) throws IOException {
        this.index = index;
        this.plan = plan;
        this.words =
                plan.parts().stream().flatMap(part -> part.readings().stream()).toList();
        this.text = index.postings(SearchField.TEXT);
        this.labels = index.postings(SearchField.LABELS);
    }

    List<RankedPage> ranked() throws IOException {
        for (QueryPart part : plan.parts()) {
            gather(part);
        }
        for (QueryPart part : plan.parts()) {
            if (part.quoted()) {
                candidates.keySet().retainAll(holdingPhrase(part.readings()));
            }
        }
        Set<Integer> titled = new HashSet<>();
        labels.read(plan.exactTitle(), (document, postings) -> titled.add(document));
        candidates.values().removeIf(Candidate::hasOnlyItsPlace);
        return candidates.entrySet().stream()
                .filter(each -> plan.parts().stream().anyMatch(part -> shareOf(part, each.getValue()) > 0.5))
                .map(each -> rank(each.getKey(), each.getValue(), titled.contains(each.getKey())))
                .sorted(Comparator.comparing(RankedPage::isFull)
                        .thenComparingDouble(RankedPage::score)
                        .reversed()
                        .thenComparingInt(RankedPage::document))
                .toList();
    }

    /** One figure serves all that a word may mean, or its rarest completion would outrank the word itself. */
    double weight(Reading word) {
        if (word.terms().isEmpty()) {
            return 0;
        }
        int frequency = index.vocabulary().frequency(word.terms().get(0));
        double rarity = Math.log(1 + (index.pages().size() - frequency + 0.5) / (frequency + 0.5));
        return (LEAST_WORD_WEIGHT + rarity) * (word.minor() ? MINOR_WORD_SHARE : 1);
    }

    private void gather(QueryPart part) throws IOException {
        for (Reading word : part.readings()) {
            for (String term : word.terms()) {
                boolean isGuess =
                        !word.word().terms().isEmpty() && word.completions().contains(term);
                gather(word, term, isGuess ? COMPLETION_SHARE : 1);
            }
            for (GlossaryNames.NamedEntry entry : part.entries()) {
                gather(word, entry.term(), 1);
            }
        }
    }

    private void gather(Reading word, String term, double share) throws IOException {
        // A minor word is in nearly every text, and its long list would tell nothing.
        if (!word.minor()) {
            text.read(
                    term,
                    (document, postings) -> candidate(document)
                            .text()
                            .shares
                            .merge(
                                    word,
                                    share * index.strength(document).of(postings.freq()) / TextStrength.STEPS,
                                    Math::max));
        }
        labels.read(term, (document, postings) -> {
            for (int left = postings.freq(); left > 0; left--) {
                LabelWord at = LabelWord.at(postings.nextPosition());
                Evidence label = candidate(document)
                        .labels()
                        .computeIfAbsent(
                                new LabelWord(at.label(), at.kind(), at.length(), 0, true), key -> new Evidence());
                label.shares.merge(word, share, Math::max);
                label.coveredOffsets |= at.counts() ? 1 << at.offset() : 0;
            }
        });
    }

    private Candidate candidate(int document) {
        return candidates.computeIfAbsent(document, key -> new Candidate(new Evidence(), new HashMap<>()));
    }

    private Set<Integer> holdingPhrase(List<Reading> phrase) throws IOException {
        if (phrase.stream().anyMatch(word -> word.terms().isEmpty())) {
            return Set.of();
        }
        MultiPhraseQuery.Builder query = new MultiPhraseQuery.Builder();
        phrase.forEach(word -> query.add(word.terms().stream()
                .map(term -> new Term(SearchField.TEXT.name(), term))
                .toArray(Term[]::new)));
        return Stream.of(new IndexSearcher(index.reader())
                        .search(query.build(), index.pages().size() + 1)
                        .scoreDocs)
                .map(found -> found.doc)
                .collect(toSet());
    }

    /** The share of a part's required words that a page has; 0 if it has none that are required. */
    private static double shareOf(QueryPart part, Candidate page) {
        return part.readings().stream()
                .filter(word -> !word.minor())
                .mapToInt(word -> page.has(word) ? 1 : 0)
                .average()
                .orElse(0);
    }

    private RankedPage rank(int document, Candidate page, boolean hasExactTitle) {
        Map<LabelKind, Double> bestOfKind = new EnumMap<>(LabelKind.class);
        page.labels().forEach((label, evidence) -> {
            double covered = (double) Integer.bitCount(evidence.coveredOffsets) / label.length();
            double score =
                    label.kind().weight() * weighed(evidence) * (LOOSE_LABEL_SHARE + (1 - LOOSE_LABEL_SHARE) * covered);
            bestOfKind.merge(label.kind(), score, Math::max);
        });
        double score = weighed(page.text())
                + sum(bestOfKind.values().stream().mapToDouble(Double::doubleValue))
                + (hasExactTitle ? EXACT_TITLE_BONUS * sum(words.stream().mapToDouble(this::weight)) : 0);
        List<QueryPart> missing = plan.parts().stream()
                .filter(part -> part.isRequired() && shareOf(part, page) < 1)
                .toList();
        return new RankedPage(
                document,
                missing.stream()
                        .allMatch(part -> part.readings().stream()
                                .anyMatch(word -> word.terms().isEmpty())),
                score * index.pages().get(document).about().boost(),
                missing.stream().map(QueryPart::typed).toList());
    }

    private double weighed(Evidence evidence) {
        return sum(words.stream().mapToDouble(word -> weight(word) * evidence.shares.getOrDefault(word, 0.0)));
    }

    /** A stream's own sum corrects its rounding, and so would break ties otherwise than a browser does. */
    static double sum(DoubleStream numbers) {
        return numbers.reduce(0, Double::sum);
    }
}
