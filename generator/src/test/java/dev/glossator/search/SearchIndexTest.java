package dev.glossator.search;

import static dev.glossator.search.SearchInputs.page;
import static dev.glossator.search.SearchInputs.pageIn;
import static dev.glossator.search.SearchInputs.section;
import static dev.glossator.search.SearchInputs.term;
import static dev.glossator.search.SearchInputs.urls;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.glossator.base.url.Address;
import dev.glossator.search.SearchResults.Hit;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SearchIndexTest {
    private static SearchIndex index(List<SearchPage> pages, List<SearchTerm> terms) {
        return new SearchIndex(new AnalysedPages(pages, terms));
    }

    private static SearchIndex index(SearchPage... pages) {
        return index(List.of(pages), List.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en    | Two policies apply      | policy
            en    | It runs daily           | running
            en    | Kubernetes clusters     | kuber
            en    | Kubernetes clusters     | kuber clusters
            en    | Kubernetes clusters     | kuberentes
            en    | Kubernetes clusters     | gubernetes clustrs
            en    | A café                  | CAFE
            en    | Use a HashMap           | map
            en    | Use a HashMap           | hashmap
            en    | Set no_std here         | std
            en    | Since 7.4.1.            | v7.4.1
            en    | Since v7.4.1            | 7.4
            en    | Written in C++          | c++
            en    | Install the tool        | how do I install a tool
            de-AT | Die Häuser der Straße   | haus strasse
            fr    | Les chevaux de l'école  | cheval ecole
            ru    | Работа с контейнерами   | контейнеров
            ja    | コンテナを管理する         | コンテナの管理
            ja    | コンテナを管理する         | ｺﾝﾃﾅ
            zh    | 内容分发网络              | 网
            ko    | 컨테이너를 관리합니다       | 컨테이너
            th    | การจัดการคอนเทนเนอร์       | จัดการ
            ar    | المكتبات الكبيرة          | مكتبة
            xx    | Unknown tongue          | TONGUE
            """)
    void finds(String lang, String text, String query) {
        assertThat(urls(index(pageIn(lang, "a", text), pageIn(lang, "b", "other")), query))
                .containsExactly("a");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A cat sat         | cot
            Kubernetes        | kuberxxtes
            Version 7.1.4     | 7.4.1
            Version v7.1.4    | v7.4.1
            Release v7.4.2    | v7.4.1
            Kubernetes        | "kubernetes docker"
            Kubernetes        | kubernetes "docker"
            Kubernetes        | "kuberentes"
            Error 40412       | 40413
            Written in C      | c++
            東京と京都          | 東都
            """)
    void doesNotFind(String text, String query) {
        assertThat(urls(index(pageIn("en", "a", text)), query)).isEmpty();
    }

    @Test
    void aWordOfTheSiteIsNoTypo() {
        assertThat(urls(index(page("a", "A", "trait"), page("b", "B", "train")), "trait"))
                .containsExactly("a");
    }

    @Test
    void aWholeWordBeatsARarerOneThatStartsWithIt() {
        SearchIndex index = index(page("a", "A", "constraint"), page("b", "B", "const"), page("c", "C", "const"));

        assertThat(urls(index, "const")).hasSize(3).endsWith("a");
        assertThat(urls(index, "const ")).containsExactlyInAnyOrder("b", "c");
    }

    @Test
    void aPhraseNeedsItsWordsSideBySide() {
        SearchIndex index = index(page("a", "A", "the end of line"), page("b", "B", "a line of the end"));

        assertThat(urls(index, "\"end of line\"")).containsExactly("a");
        assertThat(urls(index, "“end of li")).containsExactly("a");
        assertThat(urls(index, "end of line")).containsExactlyInAnyOrder("a", "b");
    }

    @Test
    void titlesBeatHeadingsWhichBeatText() {
        SearchIndex index = index(
                page("text", "One", "Cache rules and more cache rules"),
                page("heading", "Two", "", section("Cache", "Nothing else")),
                page("title", "Cache", "Nothing else"));

        assertThat(urls(index, "cache")).containsExactly("title", "heading#cache", "text");
    }

    @Test
    void theExactTitleComesFirst() {
        SearchIndex index = index(page("a", "Type", "types types types"), page("b", "Types", "nothing"));

        assertThat(urls(index, "Types")).containsExactly("b", "a");
    }

    @Test
    void aTitleHelpsFindASectionButDoesNotFindThemAll() {
        SearchIndex index = index(page("a", "Installing", "", section("Windows", "Run it"), section("Linux", "Too")));

        assertThat(urls(index, "install windows")).containsExactly("a#windows");
        assertThat(urls(index, "install")).containsExactly("a");
    }

    @Test
    void aPageIsOneResultWithItsBestSections() {
        SearchIndex index = index(page(
                "a",
                "A",
                "",
                section("W", "cache"),
                section("X", "purge caches"),
                section("Y", "nothing"),
                section("Z", "a cache to purge, and purge")));

        assertThat(index.search("purge cache", 9).hits()).singleElement().satisfies(hit -> {
            assertThat(hit.address().url()).isEqualTo("a#x");
            assertThat(hit.otherSections())
                    .extracting(SearchResults.OtherSection::heading)
                    .containsExactly("Z");
        });
    }

    @Test
    void aFullMatchComesBeforeAStrongerPartialOneWhichSaysWhatItLacks() {
        SearchIndex index = index(page("partial", "Cache", "cache cache"), page("full", "B", "Purge some cache"));

        assertThat(index.search("how to Purging cache", 9).hits())
                .extracting(Hit::title, Hit::missing)
                .containsExactly(tuple("B", List.of()), tuple("Cache", List.of("Purging")));
        assertThat(index.search("zzz cache 東京都", 1).hits())
                .extracting(Hit::title, Hit::missing)
                .containsExactly(tuple("Cache", List.of("zzz", "東京都")));
    }

    @Test
    void aTitleThatTheQueryCoversBeatsALongerOne() {
        SearchIndex index =
                index(page("a", "Cache rules for busy servers", "cache rules"), page("b", "The rules of a cache", ""));

        assertThat(urls(index, "cache rules")).containsExactly("b", "a");
    }

    @Test
    void aPhraseDoesNotRunFromAHeadingIntoItsText() {
        assertThat(urls(index(page("a", "A", "", section("Red", "herring"))), "\"red herring\""))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"CDN", "cdns", "what is a CDN?", "content delivery networks", "content delivrey network"})
    void anyNameFindsTheDefinitionAndThenEveryMention(String query) {
        SearchIndex index = index(
                List.of(
                        page("long", "A", "", section("X", "Use a content delivery network", "cdn")),
                        page("short", "B", "", section("X", "Use a CDN", "cdn")),
                        page("heading", "C", "", section("CDN", "Only the heading names it", "cdn")),
                        page("none", "D", "A network"),
                        new SearchPage(
                                Address.of("cdn"),
                                "Content delivery network",
                                "en",
                                "cdn",
                                List.of(),
                                SearchInputs.NOTHING)),
                List.of(term("cdn", "Content delivery network", "CDN")));

        assertThat(index.search(query, 1).hits())
                .containsExactly(new Hit(
                        true,
                        Address.of("cdn"),
                        "Content delivery network",
                        "",
                        "The brief of cdn.",
                        List.of(),
                        List.of(),
                        List.of()));
        assertThat(urls(index, query)).containsExactlyInAnyOrder("cdn", "long#x", "short#x", "heading#cdn");
    }

    @Test
    void aDefinitionNeedsMoreThanASharedStem() {
        SearchIndex index = index(
                List.of(page("a", "A", "In general")),
                List.of(term("generic", "Generic"), term("window", "Window"), term("windows", "Windows")));

        assertThat(urls(index, "general")).containsExactly("a");
        assertThat(urls(index, "windows")).containsExactly("windows");
    }

    @Test
    void theSnippetShowsWhereTheWordsMeet() {
        String filler = " filler".repeat(60);
        SearchIndex index = index(page("a", "A", "A cache" + filler + " purges the\ncaches" + filler));

        assertThat(index.search("purge cache", 1).hits().get(0).snippet())
                .startsWith("… filler")
                .contains("purges the · caches")
                .endsWith("filler …");
    }

    @Test
    void theLimitLeavesTheTotal() {
        SearchResults results =
                index(page("a", "A", "cache"), page("b", "B", "cache")).search("cache", 1);

        assertThat(results.total()).isEqualTo(2);
        assertThat(results.hits()).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "  ", "\"\"", "*:*", "title:(zz OR", "\\", "\ud83d", "́"})
    void noQueryIsAnError(String query) {
        assertThat(urls(index(page("a", "A", "text")), query)).isEmpty();
        assertThat(urls(index(), query)).isEmpty();
    }

    @Test
    void hugeWordsTitlesAndQueriesAreCutAlike() {
        String word = "x".repeat(50_000);
        String title = IntStream.range(0, 10_000).mapToObj(i -> "w" + i).collect(Collectors.joining(" "));
        SearchIndex index = index(page("a", title, word));

        assertThat(urls(index, word)).containsExactly("a");
        assertThat(urls(index, title)).containsExactly("a");
    }
}
