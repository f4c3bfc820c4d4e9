package dev.glossator.language;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.ar.ArabicNormalizationFilter;
import org.apache.lucene.analysis.ar.ArabicStemFilter;
import org.apache.lucene.analysis.bg.BulgarianStemFilter;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.cz.CzechStemFilter;
import org.apache.lucene.analysis.de.GermanLightStemFilter;
import org.apache.lucene.analysis.es.SpanishLightStemFilter;
import org.apache.lucene.analysis.fi.FinnishLightStemFilter;
import org.apache.lucene.analysis.fr.FrenchLightStemFilter;
import org.apache.lucene.analysis.hi.HindiStemFilter;
import org.apache.lucene.analysis.hu.HungarianLightStemFilter;
import org.apache.lucene.analysis.it.ItalianLightStemFilter;
import org.apache.lucene.analysis.lv.LatvianStemFilter;
import org.apache.lucene.analysis.no.NorwegianLightStemFilter;
import org.apache.lucene.analysis.pt.PortugueseLightStemFilter;
import org.apache.lucene.analysis.ru.RussianLightStemFilter;
import org.apache.lucene.analysis.sv.SwedishLightStemFilter;

/** One of Lucene's light stemmers, which take off a noun's endings and little else. */
final class Stemmer {
    private static final int SHORTEST_STEM = 3;
    private static final int LONGEST_ENDING = 4;
    private static final Pattern ACCENTS = Pattern.compile("\\p{Mn}");
    /** Languages that mark number alone, where any other ending makes another word: casa and caso. */
    private static final Set<String> PLURAL_IN_S = Set.of("es", "fr", "pt");

    private final Map<String, String> stems = new ConcurrentHashMap<>();
    private final String language;
    private final Analyzer analyzer;

    private Stemmer(String language, UnaryOperator<TokenStream> filter) {
        this.language = language;
        this.analyzer = new Analyzer() {
            @Override
            protected TokenStreamComponents createComponents(String field) {
                Tokenizer word = new KeywordTokenizer();
                return new TokenStreamComponents(word, filter.apply(word));
            }

            @Override
            protected TokenStream normalize(String field, TokenStream word) {
                return filter.apply(word);
            }
        };
    }

    static Optional<Stemmer> of(Locale locale) {
        UnaryOperator<TokenStream> filter = switch (locale.getLanguage()) {
            case "ar" -> word -> new ArabicStemFilter(new ArabicNormalizationFilter(word));
            case "bg" -> BulgarianStemFilter::new;
            case "cs" -> CzechStemFilter::new;
            case "de" -> GermanLightStemFilter::new;
            case "es" -> SpanishLightStemFilter::new;
            case "fi" -> FinnishLightStemFilter::new;
            case "fr" -> FrenchLightStemFilter::new;
            case "hi" -> HindiStemFilter::new;
            case "hu" -> HungarianLightStemFilter::new;
            case "it" -> ItalianLightStemFilter::new;
            case "lv" -> LatvianStemFilter::new;
            case "nb", "no" -> NorwegianLightStemFilter::new;
            case "pt" -> PortugueseLightStemFilter::new;
            case "ru" -> RussianLightStemFilter::new;
            case "sv" -> SwedishLightStemFilter::new;
            default -> null;
        };
        return Optional.ofNullable(filter).map(found -> new Stemmer(locale.getLanguage(), found));
    }

    String stem(String word) {
        String known = stems.get(word);
        return known != null ? known : stems.computeIfAbsent(word, this::analyse);
    }

    private String analyse(String word) {
        // These stemmers leave short words whole, so that redes would not meet red.
        String singular = PLURAL_IN_S.contains(language) ? word.replaceFirst("(?<=.)[es]+$", "") : word;
        return analyzer.normalize("", singular).utf8ToString();
    }

    /** Stemmers for search also merge derived words, such as Tag and Tagung; a link must not. */
    boolean differOnlyInEnding(String name, String written) {
        if (language.equals("ar")) {
            return written.contains(name) || name.contains(written); // The article and prepositions are prefixes.
        }
        String one = withoutAccents(name);
        String other = withoutAccents(written);
        if (one.equals(other)) {
            return language.equals("de") && name.length() > SHORTEST_STEM + 1; // Vater and Väter, but not Bar and Bär.
        }
        int shared = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return shared >= SHORTEST_STEM
                && Math.max(one.length(), other.length()) - shared <= LONGEST_ENDING
                && (!PLURAL_IN_S.contains(language) || differInNumber(one.substring(shared), other.substring(shared)));
    }

    private static boolean differInNumber(String ending, String otherEnding) {
        String pair = ending.length() < otherEnding.length() ? ending + "/" + otherEnding : otherEnding + "/" + ending;
        return Set.of("/s", "/es", "/x", "l/ux", "il/ux", "z/ces", "l/is", "m/ns", "o/es", "ao/oes")
                .contains(pair);
    }

    private static String withoutAccents(String word) {
        return ACCENTS.matcher(Normalizer.normalize(word, Normalizer.Form.NFD)).replaceAll("");
    }
}
