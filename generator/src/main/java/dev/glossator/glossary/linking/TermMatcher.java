package dev.glossator.glossary.linking;

import dev.glossator.base.language.Language;
import dev.glossator.base.language.Token;
import dev.glossator.base.language.WordEdges;
import dev.glossator.base.url.SitePaths;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Glossary;
import dev.glossator.glossary.senses.Prevalence;
import dev.glossator.glossary.senses.Senses;
import dev.glossator.input.files.SourceTree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the terms in plain text, as seen from one page. It knows nothing of HTML. */
public final class TermMatcher {
    private final List<PhraseTrie> tries;
    private final Language language;
    private final Senses senses;
    private final String pagePath;
    private final LinkingSettings linking;
    private final Comparator<PhraseClaim> strength;
    private final WordFilter words = new WordFilter();

    /** The claims on the tokens from {@code first} to {@code last}. */
    private record Candidate(int first, int last, int length, List<PhraseClaim> claims) {}

    /** @param pagePath the page's source path, which decides the glossaries that serve it and the nearest one */
    public TermMatcher(
            List<PhraseTrie> tries, Language language, Senses senses, String pagePath, LinkingSettings linking) {
        this.senses = senses;
        this.tries = tries;
        this.language = language;
        this.pagePath = pagePath;
        this.linking = linking;
        this.strength = PhraseClaim.byStrength(pagePath, linking.caseRule());
    }

    /** Gives the filter of all the text that it has been given so far. */
    public WordFilter words() {
        return words;
    }

    /** Gives an entry's prevalence as this page takes it: the home page is where the site's own name is linked. */
    public Prevalence prevalenceOf(Entry entry) {
        Prevalence prevalence = senses.prevalenceOf(entry);
        boolean isHome = SitePaths.folder(pagePath).isEmpty() && SourceTree.isNamedLikeIndex(SitePaths.stem(pagePath));
        return isHome && prevalence == Prevalence.SITE_NAME ? Prevalence.ON_MOST_PAGES : prevalence;
    }

    Language language() {
        return language;
    }

    Senses senses() {
        return senses;
    }

    String pagePath() {
        return pagePath;
    }

    /** Finds the matches, in order and never overlapping. */
    public List<Match> find(String text) {
        List<Token> tokens = language.tokenize(text);
        List<Candidate> candidates = candidates(text, tokens);
        if (candidates.isEmpty()) {
            return List.of();
        }
        candidates.sort(Comparator.comparingInt(candidate -> -candidate.length()));
        ProseContext surroundings = new ProseContext(text, language);
        BitSet taken = new BitSet();
        List<Match> matches = new ArrayList<>();
        for (Candidate candidate : candidates) {
            if (!taken.get(candidate.first(), candidate.last() + 1).isEmpty()) {
                continue;
            }
            // Taken even if its surroundings rule it out: "load balancer-like" is not about load.
            taken.set(candidate.first(), candidate.last() + 1);
            List<PhraseClaim> winners = PhraseClaim.strongest(candidate.claims(), strength);
            Match match = new Match(
                    tokens.get(candidate.first()).start(),
                    tokens.get(candidate.last()).end(),
                    winners.stream()
                            .limit(linking.ambiguous().show())
                            .map(PhraseClaim::entry)
                            .toList(),
                    winners.get(0).phrase().name(),
                    PhraseClaim.countEntries(candidate.claims()));
            if (surroundings.isProse(match)) {
                matches.add(match);
            }
        }
        matches.sort(Comparator.comparingInt(Match::start));
        return matches;
    }

    private List<Candidate> candidates(String text, List<Token> tokens) {
        WordEdges edges = new WordEdges(text, tokens);
        List<Candidate> candidates = new ArrayList<>();
        for (int first = 0; first < tokens.size(); first++) {
            String stem = language.stem(tokens.get(first));
            words.add(stem);
            if (!mayStartPhrase(stem)) {
                continue;
            }
            for (Map.Entry<Integer, List<PhraseClaim>> ending :
                    claimsFrom(first, text, tokens).entrySet()) {
                if (edges.areWhole(first, ending.getKey())) {
                    int last = edges.withLongVowel(ending.getKey());
                    // Phrases of more words come first, so that "data centre" beats a long word that it overlaps.
                    int length = (ending.getKey() - first) * 1024
                            + tokens.get(ending.getKey()).end()
                            - tokens.get(first).start();
                    candidates.add(new Candidate(first, last, length, ending.getValue()));
                }
            }
        }
        return candidates;
    }

    @SuppressWarnings("ForEachIterable") // An iterator for each word of the site is a cost that shows.
    private boolean mayStartPhrase(String stem) {
        for (int i = 0; i < tries.size(); i++) {
            if (tries.get(i).mayStartWith(stem)) {
                return true;
            }
        }
        return false;
    }

    /** Gives the claims on text that starts at a token, by the token they end at. */
    private Map<Integer, List<PhraseClaim>> claimsFrom(int first, String text, List<Token> tokens) {
        Map<Integer, List<PhraseClaim>> claims = Map.of();
        for (PhraseTrie trie : tries) {
            PhraseTrie.State state = trie.root();
            for (int last = first; last < tokens.size(); last++) {
                state = state.after(language.stem(tokens.get(last)));
                if (state == null) {
                    break;
                }
                for (Phrase phrase : state.phrases()) {
                    Phrase.Fit fit = phrase.fit(text, tokens, first, linking, language);
                    if (fit != Phrase.Fit.NONE && serves(phrase.entry().glossary())) {
                        claims = claims.isEmpty() ? new TreeMap<>() : claims;
                        claims.computeIfAbsent(last, end -> new ArrayList<>()).add(new PhraseClaim(phrase, fit));
                    }
                }
            }
        }
        return claims;
    }

    boolean serves(Glossary glossary) {
        return glossary.kind() == Glossary.Kind.PAGE_LOCAL
                || (glossary.serves(pagePath) && linking.admits(glossary.source(), pagePath));
    }
}
