package dev.glossator.render.search;

import dev.glossator.base.text.Output;
import dev.glossator.render.search.ShardWriter.Row;
import dev.glossator.search.AnalysedPages;
import dev.glossator.search.LabelKind;
import dev.glossator.search.NumberedPages;
import dev.glossator.search.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes all that a browser needs to search: the script, its styles, the shards, and the manifest that finds them. */
public final class SearchExport {
    private static final String FOLDER = "assets/glossator/search/";

    // Smaller shards make a query lighter and an edit change fewer bytes, but hosts limit the number of files.
    private static final int LARGEST_WORDS_SHARD = 16_000;
    private static final int LARGEST_POSTINGS_SHARD = 9200;
    private static final int LARGEST_POSITIONS_SHARD = 65_536;

    /** All pages get new numbers at this count anyway, so the change of layout costs no further upload. */
    private static final int PAGES_OF_A_LARGE_SITE = 2048;

    private static final Layout SMALL_SITE = new Layout(16_000, 5, 1);
    private static final Layout LARGE_SITE = new Layout(42_000, 3, 24);

    /** @param firstTexts how many of the first results load their text, and so show sections, before more are asked for */
    record Layout(int textFileSize, int firstTexts, int positionBands) {}

    /**
     * @param range the bound of the pages' numbers
     * @param boosts by page number, for the pages that have one
     * @param tables the checksum of each table's directory
     */
    record Manifest(
            int pages,
            int range,
            Layout layout,
            List<Double> labelWeights,
            Map<Integer, Double> boosts,
            List<String> stopWords,
            List<String> endings,
            Map<String, String> tables) {}

    private SearchExport() {}

    public static void write(AnalysedPages site, Output output) {
        NumberedPages pages = site.pages();
        Layout layout = pages.list().size() < PAGES_OF_A_LARGE_SITE ? SMALL_SITE : LARGE_SITE;
        Map<Integer, Double> boosts = new TreeMap<>();
        IntStream.range(0, pages.list().size())
                .forEach(i ->
                        boosts.put(pages.number(i), pages.list().get(i).about().boost()));
        boosts.values().removeIf(boost -> boost == 1);
        ShardWriter shards = new ShardWriter(output, FOLDER);
        Map<String, String> tables = new TreeMap<>();
        Vocabulary vocabulary = writePostings(site, layout, shards, tables);
        List<Row<List<Object>>> words = WordsExport.words(vocabulary);
        tables.put("words", shards.table("words", words, LARGEST_WORDS_SHARD));
        tables.put("reversed", shards.table("reversed", WordsExport.reversed(words), LARGEST_WORDS_SHARD));
        tables.put("pages", new PagesExport(shards, layout.textFileSize()).write(pages));
        Manifest manifest = new Manifest(
                pages.list().size(),
                pages.range(),
                layout,
                Stream.of(LabelKind.values()).map(LabelKind::weight).toList(),
                boosts,
                List.copyOf(vocabulary.stopWords()),
                site.lexicons().keySet().stream()
                        .flatMap(code -> WordEndings.of(code).stream())
                        .distinct()
                        .toList(),
                tables);
        output.write(FOLDER + "manifest.js", ShardWriter.script(manifest));
        output.write(FOLDER + "search.js", SearchAssets.script());
        output.write(FOLDER + "search.css", SearchAssets.styles());
    }

    private static Vocabulary writePostings(
            AnalysedPages site, Layout layout, ShardWriter shards, Map<String, String> tables) {
        PostingsExport export = new PostingsExport(site);
        List<Row<Object>> positions = new ArrayList<>();
        for (int band = 0; band < layout.positionBands(); band++) {
            positions.addAll(export.readBand(band, layout.positionBands()));
        }
        // A phrase loads a shard from each band, so shards are only as large as the number of files demands.
        int largest = layout.positionBands() == 1
                ? LARGEST_POSITIONS_SHARD
                : Math.min(LARGEST_POSITIONS_SHARD, site.pages().range());
        tables.put("positions", shards.table("positions", positions, largest));
        Vocabulary vocabulary = export.vocabulary();
        List<Row<Object>> postings = export.postings();
        new NamesExport(site, vocabulary).rows().forEach(postings::add);
        tables.put("postings", shards.table("postings", postings, LARGEST_POSTINGS_SHARD));
        return vocabulary;
    }
}
