package dev.glossator.glossary;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Tells from their wording which of an entry's sentences say what the thing is. Most of its patterns are English. */
public final class DefiningSentences {
    private static final Pattern POINTS_ELSEWHERE =
            Pattern.compile("(?iU)\\W*(?:(?:see|siehe|voir|véase|vedi|veja|cf|см|compare with|contrast with)[\\s.:]"
                    + "|(?:also (?:known|called|written|spelled)|aka|a\\.k\\.a|abbreviated|formerly (?:known|called))\\b[^,]*$"
                    + "|or(?: \\S+){1,5}$"
                    + "|(?:noun|verb|adjective|adverb)\\W*$"
                    + "|(?:synonyms?|alias(?:es)?|(?:alternat(?:iv)?e|other|former) (?:name|term)s?|abbreviations?|acronym|related(?: terms)?|source|pronounced|参见|参照|関連項目)"
                    + "\\s*[:：]).*");

    /** This matches a remark about the word, the entry or an example. */
    private static final Pattern ASIDE = Pattern.compile(
            "(?i)^\\W*+(?:there (?:are|is|exist)|this (?:entry|section|page)"
                    + "|for (?:example|instance|more|details)|for [^,]{1,60}, see|e\\.g|note that|(?:note|spelling|alternatively|pronunciation):|not to be confused|(?:learn|read) more|more (?:about|in|on|information|details)"
                    + "|to (?:see|learn|find out) (?:more|how|examples?))"
                    + "|\\b(?:is|are)(?: not|n['’]t) (?:unique|specific|exclusive) to\\b|\\bis common (?:to|in) (?:many|most)\\b"
                    + "|\\bdepends on (?:the )?context\\b|\\b(?:has|have|can have) (?:\\w+ ){1,2}(?:meanings|definitions|senses)\\b"
                    + "|\\bhas a long history\\b|\\b(?:word|term|name) (?:comes|derives|is derived|originates) from\\b");

    /** This matches a sentence such as "A technical term in type theory." */
    private static final Pattern FILES_THE_TERM = Pattern.compile(
            "(?i)(?:\\w+ ){1,2}(?:term|concept) (?:used )?(?:\\w+ly )?(?:in|by|from)(?: [^\\s,]+){1,3}");

    /** This matches a sentence that only spells the term out, or says what it is part of. */
    private static final Pattern THIN = Pattern.compile(
            "(?i)(?:\\w+ term for|(?:\\w+ is )?short (?:form )?for|(?:\\w+ )?stands for|(?:an? )?(?:abbreviation|acronym) (?:of|for))(?: [^\\s,:;]+){1,5}"
                    + "|.{1,60} (?:is|are|describes) (?:an? )?(?:\\w+ ){0,2}(?:part|component|feature|concept|pattern) (?:of|in)(?: \\S+){1,4}"
                    + "|.{1,60} is one of the (?:\\w+ ){0,2}(?:parts|components|features|concepts|blocks) (?:of|in)(?: \\S+){1,4}");

    /** This matches a start with a subject and a verb, which a definition such as "A store that is fast" lacks. */
    private static final Pattern WHOLE_CLAUSE = Pattern.compile(
            "(?i)not all |(?:(?!(?:that|which|who|whose|where|when|before|after|if|how|what)\\b)[\\w'’-]++,? ){1,7}?"
                    + "(?:is|are|was|were|can|cannot|may|might|must|will|has|have|goes|comes|allows|lets|uses|needs)\\b");

    private static final Pattern DEFINES_IT = Pattern.compile(
            "(?i)(?:^it|\\bthe term) (?:is (?:\\w+ly )?(?:used to (?:describe|refer)|applied to)|describes|refers to|means|denotes)\\b");

    /** This matches a definition under the long form of a name, as in "An Apple Disk Image is a…". */
    private static final Pattern DEFINES_LONG_FORM =
            Pattern.compile("(?:(?:An?|The) |(?!An? |The ))(?:\\p{Lu}\\S* ){2,6}(?:is|are) (?:an?|the) ");

    private static final Pattern WORD_START = Pattern.compile("(?<![^ -])[^ -]");

    private final List<String> names;

    /** @param names those of the entry */
    DefiningSentences(List<String> names) {
        this.names = names.stream()
                .map(name -> withoutPlural(name.toLowerCase(Locale.ROOT)))
                .toList();
    }

    /** Tells whether a brief's wording shows that it defines nothing. */
    public static boolean saysNothing(String brief) {
        return !canDefine(brief) || FILES_THE_TERM.matcher(brief).matches();
    }

    static boolean canDefine(String brief) {
        return !pointsElsewhere(brief) && !ASIDE.matcher(brief).find();
    }

    static boolean pointsElsewhere(String sentence) {
        return POINTS_ELSEWHERE.matcher(sentence).matches();
    }

    /** Tells whether a sentence says too little without the one that follows. */
    boolean needsNext(String sentence) {
        return FILES_THE_TERM.matcher(sentence).matches()
                || THIN.matcher(sentence).matches()
                || spellsOutName(sentence)
                || (mayLeadUp(sentence) && sentence.endsWith("."));
    }

    private boolean spellsOutName(String sentence) {
        // In a script without capitals, such as Japanese, a whole clause may follow the name with no space.
        if (sentence.codePoints().anyMatch(letter -> Character.getType(letter) == Character.OTHER_LETTER)) {
            return false;
        }
        String initials =
                WORD_START.matcher(sentence).results().map(MatchResult::group).collect(joining());
        return initials.length() > 1 && names.contains(withoutPlural(initials.toLowerCase(Locale.ROOT)));
    }

    private static String withoutPlural(String name) {
        return name.length() > 3 && name.endsWith("s") ? name.substring(0, name.length() - 1) : name;
    }

    /** Gives the index of the best. An aside serves only where there is nothing else, and a "See also" line last. */
    int choose(List<String> sentences) {
        int[] usable = IntStream.range(0, sentences.size())
                .filter(i -> canDefine(sentences.get(i)))
                .toArray();
        if (usable.length == 0) {
            return IntStream.range(0, sentences.size())
                    .filter(i -> !pointsElsewhere(sentences.get(i)))
                    .findFirst()
                    .orElse(0);
        }
        String first = sentences.get(usable[0]);
        if (usable.length == 1 || !mayLeadUp(first)) {
            return usable[0];
        }
        Pattern definesName = definesName();
        return IntStream.of(usable)
                .filter(i -> definesName.matcher(sentences.get(i)).find())
                .findFirst()
                .orElse(usable[0]);
    }

    /** Tells whether a sentence is a statement about something else, rather than a definition without a subject. */
    private boolean mayLeadUp(String sentence) {
        return !hasName(sentence)
                && WHOLE_CLAUSE.matcher(sentence).lookingAt()
                && Stream.of("It ", "This ", "These ", "They ", "Short for ").noneMatch(sentence::startsWith)
                && !DEFINES_IT.matcher(sentence).find()
                && !DEFINES_LONG_FORM.matcher(sentence).lookingAt();
    }

    private boolean hasName(String sentence) {
        return names.stream().anyMatch(sentence.toLowerCase(Locale.ROOT)::contains);
    }

    /** Matches "A starter is a…", "A starter raises…" and "…is called a starter". */
    private Pattern definesName() {
        String name = names.stream().map(Pattern::quote).collect(joining("|", "[\"“]?(?:", ")(?:e?s)?[\"”]?"));
        return Pattern.compile("(?iu)^(?:[^,]{1,40}, )?(?:the term |an? |the )?" + name + "(?: \\([^)]*+\\))? "
                + "(?:(?:\\w+ )?(?:is|are) (?:an?|the|one|any|used to)|refer to|(?!has|is|was|does)\\w+s)\\b"
                + "|\\b(?:referred to as|called|known as) (?:an? |the )?" + name);
    }
}
