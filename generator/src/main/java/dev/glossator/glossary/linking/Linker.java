package dev.glossator.glossary.linking;

import static java.util.stream.Collectors.toSet;

import dev.glossator.base.url.Address;
import dev.glossator.glossary.Entry;
import dev.glossator.glossary.Name;
import dev.glossator.glossary.senses.Verdict;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Decides the fate of every mention in one page. It changes nothing. */
public final class Linker {
    private final TermMatcher matcher;
    private final LinkingSettings linking;
    private final Address page;
    private final boolean enabled;
    private final Set<String> ignored;
    private final BiPredicate<TextRun, Match> isWritable;

    public Linker(TermMatcher matcher, LinkingSettings linking, Address page) {
        this(matcher, linking, page, (run, match) -> true);
    }

    /** @param isWritable is asked only about a mention that would otherwise be linked */
    public Linker(TermMatcher matcher, LinkingSettings linking, Address page, BiPredicate<TextRun, Match> isWritable) {
        this.isWritable = isWritable;
        this.matcher = matcher;
        this.linking = linking;
        this.page = page;
        this.enabled = linking.covers(matcher.pagePath());
        this.ignored = linking.ignore().stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .collect(toSet());
    }

    /**
     * Gives the mentions in reading order.
     *
     * @param authored the entry that a link of the author's leads to
     */
    public List<Mention> decide(List<TextRun> runs, Function<Element, Optional<Entry>> authored) {
        LinkAllowance allowance = new LinkAllowance(linking, matcher::prevalenceOf);
        MentionSenses senses = new MentionSenses(matcher, linking, runs);
        // The author's links are spent first: they stay whatever the limits, wherever they stand.
        List<List<Mention>> written =
                runs.stream().map(run -> authoredIn(run, authored)).toList();
        written.stream()
                .flatMap(List::stream)
                .filter(mention -> mention.fate() == Fate.AUTHORED)
                .forEach(mention -> allowance.spend(mention.match().entry(), mention.run()));
        List<Mention> mentions = new ArrayList<>();
        for (int i = 0; i < runs.size(); i++) {
            List<Mention> inRun = new ArrayList<>(written.get(i));
            for (Match match : unlinkedIn(runs.get(i), written.get(i))) {
                inRun.add(decide(runs.get(i), i, match, senses, allowance));
            }
            inRun.sort(Comparator.comparingInt(mention -> mention.match().start()));
            mentions.addAll(inRun);
        }
        return mentions;
    }

    private List<Mention> authoredIn(TextRun run, Function<Element, Optional<Entry>> authored) {
        List<Mention> mentions = new ArrayList<>();
        for (TextRun.Link link : run.links()) {
            authored.apply(link.element())
                    .filter(entry -> link.element().hasText())
                    .ifPresent(entry -> {
                        Match match = new Match(
                                link.start(),
                                link.end(),
                                List.of(entry),
                                entry.names().get(0));
                        Fate fate = isOwnDefinition(entry, run) ? Fate.IN_OWN_DEFINITION : Fate.AUTHORED;
                        mentions.add(new Mention(run, match, fate, Optional.of(link.element())));
                    });
        }
        return mentions;
    }

    private List<Match> unlinkedIn(TextRun run, List<Mention> written) {
        if (run.block().nameIs("pre")) {
            return List.of();
        }
        if (written.isEmpty()) {
            return matcher.find(run.text());
        }
        BitSet authored = new BitSet();
        written.forEach(
                mention -> authored.set(mention.match().start(), mention.match().end()));
        return matcher.find(run.text()).stream()
                .filter(match -> authored.get(match.start(), match.end()).isEmpty())
                .toList();
    }

    private Mention decide(TextRun run, int index, Match found, MentionSenses senses, LinkAllowance allowance) {
        Fate place = fateOfPlace(run, found);
        if (!place.isUse()) {
            return new Mention(run, found, place, Optional.empty());
        }
        Match match = senses.narrow(index, found);
        if (senses.isExcepted(index, match, match.entry())) {
            return new Mention(run, match, Fate.EXCEPTED, Optional.empty());
        }
        // Even a mention that cannot be linked is judged, since backlinks list it.
        Verdict sense = senses.judge(index, match);
        if (sense.isOtherSense()) {
            return new Mention(run, match, Fate.OTHER_SENSE, Optional.empty(), sense);
        }
        return new Mention(
                run, match, place == Fate.LINKED ? link(run, match, allowance) : place, Optional.empty(), sense);
    }

    private Fate fateOfPlace(TextRun run, Match match) {
        if (match.entries().stream().anyMatch(tied -> isOwnDefinition(tied, run))) {
            return Fate.IN_OWN_DEFINITION;
        }
        return run.piecesOf(match.start(), match.end()).stream()
                .map(TextRun.Piece::fate)
                .max(Comparator.naturalOrder())
                .orElse(Fate.SKIPPED);
    }

    private Fate link(TextRun run, Match match, LinkAllowance allowance) {
        Entry entry = match.entry();
        if (!enabled || !entry.attributes().link() || isIgnored(entry)) {
            return Fate.TURNED_OFF;
        }
        if (match.definitions() >= linking.ambiguous().skipAt()) {
            return Fate.AMBIGUOUS;
        }
        if (!allowance.allows(entry, run)) {
            return Fate.LIMIT_SPENT;
        }
        if (!isWritable.test(run, match)) {
            return Fate.UNWRITABLE;
        }
        allowance.spend(entry, run);
        return Fate.LINKED;
    }

    private boolean isOwnDefinition(Entry entry, TextRun run) {
        if (entry.placeIn(matcher.pagePath()).filter(run.section()::isTopOfPage).isPresent()) {
            return true;
        }
        return entry.address()
                .filter(home -> home.path().equals(page.path()) && run.section().isWithin(home.fragment()))
                .isPresent();
    }

    private boolean isIgnored(Entry entry) {
        return !ignored.isEmpty()
                && Stream.concat(
                                Stream.of(entry.id(), entry.title()),
                                entry.names().stream().map(Name::text))
                        .anyMatch(name -> ignored.contains(name.toLowerCase(Locale.ROOT)));
    }
}
