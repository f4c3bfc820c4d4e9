package dev.glossator.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.CharArraySet;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.WordlistLoader;
import org.apache.lucene.analysis.ar.ArabicAnalyzer;
import org.apache.lucene.analysis.bg.BulgarianAnalyzer;
import org.apache.lucene.analysis.bn.BengaliAnalyzer;
import org.apache.lucene.analysis.ca.CatalanAnalyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.cz.CzechAnalyzer;
import org.apache.lucene.analysis.da.DanishAnalyzer;
import org.apache.lucene.analysis.de.GermanAnalyzer;
import org.apache.lucene.analysis.el.GreekAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.es.SpanishAnalyzer;
import org.apache.lucene.analysis.et.EstonianAnalyzer;
import org.apache.lucene.analysis.eu.BasqueAnalyzer;
import org.apache.lucene.analysis.fa.PersianAnalyzer;
import org.apache.lucene.analysis.fi.FinnishAnalyzer;
import org.apache.lucene.analysis.fr.FrenchAnalyzer;
import org.apache.lucene.analysis.ga.IrishAnalyzer;
import org.apache.lucene.analysis.gl.GalicianAnalyzer;
import org.apache.lucene.analysis.hi.HindiAnalyzer;
import org.apache.lucene.analysis.hu.HungarianAnalyzer;
import org.apache.lucene.analysis.hy.ArmenianAnalyzer;
import org.apache.lucene.analysis.id.IndonesianAnalyzer;
import org.apache.lucene.analysis.it.ItalianAnalyzer;
import org.apache.lucene.analysis.lt.LithuanianAnalyzer;
import org.apache.lucene.analysis.lv.LatvianAnalyzer;
import org.apache.lucene.analysis.nl.DutchAnalyzer;
import org.apache.lucene.analysis.no.NorwegianAnalyzer;
import org.apache.lucene.analysis.pt.PortugueseAnalyzer;
import org.apache.lucene.analysis.ro.RomanianAnalyzer;
import org.apache.lucene.analysis.ru.RussianAnalyzer;
import org.apache.lucene.analysis.snowball.SnowballFilter;
import org.apache.lucene.analysis.sr.SerbianAnalyzer;
import org.apache.lucene.analysis.sv.SwedishAnalyzer;
import org.apache.lucene.analysis.ta.TamilAnalyzer;
import org.apache.lucene.analysis.tokenattributes.CharTermAttribute;
import org.apache.lucene.analysis.tr.TurkishAnalyzer;

/** Lucene's analyzer for a language. It keeps stop words, since titles and phrases need them. */
final class Language implements AutoCloseable {
    private final Analyzer analyzer;
    private final CharArraySet stopWords;

    private Language(Analyzer analyzer, CharArraySet stopWords) {
        this.analyzer = analyzer;
        this.stopWords = stopWords;
    }

    /** The code that {@link #of} takes for a BCP 47 tag. */
    static String code(String tag) {
        return tag.split("[-_]", -1)[0].toLowerCase(Locale.ROOT);
    }

    static Language of(String code) {
        CharArraySet none = CharArraySet.EMPTY_SET;
        return switch (code) {
            case "ar" -> new Language(new ArabicAnalyzer(none), ArabicAnalyzer.getDefaultStopSet());
            case "bg" -> new Language(new BulgarianAnalyzer(none), BulgarianAnalyzer.getDefaultStopSet());
            case "bn" -> new Language(new BengaliAnalyzer(none), BengaliAnalyzer.getDefaultStopSet());
            case "ca" -> new Language(new CatalanAnalyzer(none), CatalanAnalyzer.getDefaultStopSet());
            case "cs" -> new Language(new CzechAnalyzer(none), CzechAnalyzer.getDefaultStopSet());
            case "da" -> new Language(new DanishAnalyzer(none), DanishAnalyzer.getDefaultStopSet());
            case "de" -> new Language(new GermanAnalyzer(none), GermanAnalyzer.getDefaultStopSet());
            case "el" -> new Language(new GreekAnalyzer(none), GreekAnalyzer.getDefaultStopSet());
            case "en" -> new Language(new EnglishAnalyzer(none), englishStopWords());
            case "es" -> new Language(new SpanishAnalyzer(none), SpanishAnalyzer.getDefaultStopSet());
            case "et" -> new Language(new EstonianAnalyzer(none), EstonianAnalyzer.getDefaultStopSet());
            case "eu" -> new Language(new BasqueAnalyzer(none), BasqueAnalyzer.getDefaultStopSet());
            case "fa" -> new Language(new PersianAnalyzer(none), PersianAnalyzer.getDefaultStopSet());
            case "fi" -> new Language(new FinnishAnalyzer(none), FinnishAnalyzer.getDefaultStopSet());
            case "fr" -> new Language(new FrenchAnalyzer(none), FrenchAnalyzer.getDefaultStopSet());
            case "ga" -> new Language(new IrishAnalyzer(none), IrishAnalyzer.getDefaultStopSet());
            case "gl" -> new Language(new GalicianAnalyzer(none), GalicianAnalyzer.getDefaultStopSet());
            case "hi" -> new Language(new HindiAnalyzer(none), HindiAnalyzer.getDefaultStopSet());
            case "hu" -> new Language(new HungarianAnalyzer(none), HungarianAnalyzer.getDefaultStopSet());
            case "hy" -> new Language(new ArmenianAnalyzer(none), ArmenianAnalyzer.getDefaultStopSet());
            case "id" -> new Language(new IndonesianAnalyzer(none), IndonesianAnalyzer.getDefaultStopSet());
            case "it" -> new Language(new ItalianAnalyzer(none), ItalianAnalyzer.getDefaultStopSet());
            case "lt" -> new Language(new LithuanianAnalyzer(none), LithuanianAnalyzer.getDefaultStopSet());
            case "lv" -> new Language(new LatvianAnalyzer(none), LatvianAnalyzer.getDefaultStopSet());
            case "nl" -> new Language(new DutchAnalyzer(none), DutchAnalyzer.getDefaultStopSet());
            case "no", "nb", "nn" -> new Language(new NorwegianAnalyzer(none), NorwegianAnalyzer.getDefaultStopSet());
            case "pt" -> new Language(new PortugueseAnalyzer(none), PortugueseAnalyzer.getDefaultStopSet());
            case "ro" -> new Language(new RomanianAnalyzer(none), RomanianAnalyzer.getDefaultStopSet());
            case "ru" -> new Language(new RussianAnalyzer(none), RussianAnalyzer.getDefaultStopSet());
            case "sr" -> new Language(new SerbianAnalyzer(none), SerbianAnalyzer.getDefaultStopSet());
            case "sv" -> new Language(new SwedishAnalyzer(none), SwedishAnalyzer.getDefaultStopSet());
            case "ta" -> new Language(new TamilAnalyzer(none), TamilAnalyzer.getDefaultStopSet());
            case "tr" -> new Language(new TurkishAnalyzer(none), TurkishAnalyzer.getDefaultStopSet());
            // Chinese, Japanese and Korean pages are full of English words, and have no others to stem.
            case "ja", "ko", "zh" -> new Language(new EnglishAnalyzer(none), none);
            default -> new Language(new KeywordAnalyzer(), none);
        };
    }

    /** What the index holds for a word: its folded stem. Names from code, such as {@code utf8}, have no endings. */
    String term(String word) {
        boolean inflects =
                !WordScanner.isUnspaced(word.codePointAt(0)) && word.chars().noneMatch(c -> c < 'A' || c == '_');
        return Spelling.fold(inflects ? stem(Normalizer.normalize(word, Normalizer.Form.NFKC)) : word);
    }

    /** The forms of words that say little, such as "the". */
    List<String> stopWords() {
        return stopWords.stream()
                .flatMap(word -> Spelling.forms(new String((char[]) word)).stream())
                .toList();
    }

    @Override
    public void close() {
        analyzer.close();
    }

    private String stem(String word) {
        try (TokenStream tokens = analyzer.tokenStream("", word)) {
            CharTermAttribute token = tokens.addAttribute(CharTermAttribute.class);
            tokens.reset();
            String stem = tokens.incrementToken() ? token.toString() : "";
            boolean isWhole = !stem.isEmpty() && !tokens.incrementToken();
            tokens.end();
            return isWhole ? stem : word;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    // The analyzer's own list lacks the words that questions start with.
    private static CharArraySet englishStopWords() {
        try (InputStream list = SnowballFilter.class.getResourceAsStream("english_stop.txt")) {
            return WordlistLoader.getSnowballWordSet(list, UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
