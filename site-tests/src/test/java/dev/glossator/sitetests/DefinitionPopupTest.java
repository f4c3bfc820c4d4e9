package dev.glossator.sitetests;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.util.List;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefinitionPopupTest {
    private static final String CACHE = ".glossator-term[data-term=cache] >> nth=0";
    private static final String POPUP = ".glossator-popup";
    private static final String BRIEF = "A nearby copy that answers GET requests, as the guide shows.";
    private static final String RECORD_EVENTS = """
            () => {
              window.seen = [];
              for (const type of ["glossator:impression", "glossator:click"]) {
                document.addEventListener(type, ({ detail: d }) => seen.push([type, d.glossary, d.term, d.text, d.kind].join(" ")));
              }
              document.addEventListener("click", (event) => event.preventDefault());
            }""";

    @RegisterExtension
    static final Specimen SPECIMEN = new Specimen();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void hoverShowsRichContentWhoseLinksWorkFromAnyDepth(boolean hosted) {
        String path = "guide/deep/tied.html";
        Page page = chromium.open(hosted ? SPECIMEN.url(path) : SPECIMEN.fileUrl(path));
        BoundingBox before = page.locator("main").boundingBox();

        page.hover(CACHE);

        assertThat(page.locator(POPUP + " em")).hasText("nearby");
        assertThat(page.locator(POPUP + " code")).hasText("GET");
        assertThat(page.locator(POPUP + " img")).hasJSProperty("naturalWidth", 240);
        assertThat(page.locator(CACHE)).not().hasAttribute("title", BRIEF);
        Assertions.assertThat(page.locator("main").boundingBox())
                .usingRecursiveComparison()
                .isEqualTo(before);
        page.click(POPUP + " >> text=the guide");
        assertThat(page).hasURL(Pattern.compile("/guide/markup\\.html$"));
    }

    @Test
    void thePointerCanRestInItAndLeavingClosesIt() {
        Page page = chromium.open(SPECIMEN.url("index.html"));
        page.hover(CACHE);
        page.hover(POPUP);
        page.waitForTimeout(600);
        assertThat(page.locator(POPUP)).isVisible();

        page.hover("h1");

        assertThat(page.locator(POPUP)).hasCount(0);
        assertThat(page.locator(CACHE)).hasAttribute("title", BRIEF);
    }

    @Test
    void escapeClosesItWhileThePointerStays() {
        Page page = chromium.open(SPECIMEN.url("index.html"));
        page.hover(CACHE);
        assertThat(page.locator(POPUP)).isVisible();

        page.keyboard().press("Escape");

        assertThat(page.locator(POPUP)).hasCount(0);
    }

    @Test
    void focusOpensItAndTabMovesOnToTheNextTerm() {
        Page page = chromium.open(SPECIMEN.url("index.html"));
        page.keyboard().press("Tab");
        page.keyboard().press("Enter"); // The link that skips to the content.
        page.keyboard().press("Tab");
        assertThat(page.locator(POPUP)).containsText(BRIEF);
        assertThat(page.locator(CACHE)).hasAccessibleDescription(BRIEF);

        page.keyboard().press("Tab");

        assertThat(page.locator(POPUP)).containsText("the real thing");
    }

    @Test
    void theKeyboardReachesItsLinksAndComesBackOut() {
        Page page = chromium.open(SPECIMEN.url("guide/deep/marked.html"));
        page.focus("span" + CACHE);

        page.keyboard().press("ArrowDown");
        assertThat(page.locator(POPUP + " >> text=the guide")).isFocused();
        page.keyboard().press("Escape");
        assertThat(page.locator(CACHE)).isFocused();
        assertThat(page.locator(POPUP)).hasCount(0);

        page.keyboard().press("Enter");
        page.keyboard().press("Tab");
        assertThat(page.locator(".glossator-popup-more")).isFocused();
        page.keyboard().press("Tab");
        assertThat(page.locator("text=plain link")).isFocused();
        assertThat(page.locator(POPUP)).hasCount(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {CACHE, ".glossator-popup-more"})
    void aFirstTapOpensItAndASecondLeadsToTheTerm(String second) {
        Page page = chromium.open(SPECIMEN.url("index.html"), Screens.phone());
        page.tap(CACHE);
        assertThat(page.locator(POPUP)).isVisible();
        page.tap("h1");
        assertThat(page.locator(POPUP)).hasCount(0);
        page.tap(CACHE);
        assertThat(page.locator(POPUP)).isVisible();
        assertThat(page).hasURL(SPECIMEN.url("index.html"));

        page.tap(second);

        assertThat(page).hasURL(SPECIMEN.url("glossary/cache.html"));
    }

    @ParameterizedTest
    @CsvSource({"320, 568", "640, 240", "1440, 900"})
    void itStaysInsideTheViewportAtEveryCorner(int width, int height) {
        Page page = chromium.open(SPECIMEN.url("index.html"), Screens.desktop().setViewportSize(width, height));
        Locator term = page.locator(CACHE);
        for (String corner : List.of("0 auto auto 0", "0 0 auto auto", "auto 0 0 auto", "auto auto 0 0")) {
            term.evaluate("(term, inset) => Object.assign(term.style, {position: 'fixed', zIndex: 99, inset})", corner);
            term.focus();
            assertThat(page.locator(POPUP)).isVisible();

            BoundingBox popup = page.locator(POPUP).boundingBox();
            BoundingBox anchor = term.boundingBox();
            Assertions.assertThat(popup.x).as(corner).isBetween(0.0, width - popup.width);
            Assertions.assertThat(popup.y).as(corner).isBetween(0.0, height - popup.height);
            Assertions.assertThat(Math.max(popup.y - anchor.y - anchor.height, anchor.y - popup.y - popup.height))
                    .as("the gap at " + corner)
                    .isBetween(0.0, 12.0);
            page.keyboard().press("Escape");
            term.blur();
        }
    }

    @Test
    void entriesThatShareAPhraseAreAllShownWithTheirGlossaries() {
        Page page = chromium.open(SPECIMEN.url("guide/deep/tied.html"));

        page.hover(".glossator-term:text('joint')");

        assertThat(page.locator(".glossator-popup-title")).hasText(new String[] {"Hinge", "Vertex"});
        assertThat(page.locator(".glossator-popup-glossary")).hasText(new String[] {"Tree words", "Tree words"});
    }

    @Test
    void hoversAndClicksAreAnnounced() {
        Page page = chromium.open(SPECIMEN.url("index.html"));
        page.evaluate(RECORD_EVENTS);
        page.hover(".glossator-term:text('CDN')");
        assertThat(page.locator(POPUP)).isVisible();

        page.click(".glossator-term:text('CDN')");

        Assertions.assertThat(page.evaluate("seen"))
                .isEqualTo(List.of(
                        "glossator:impression glossary content-delivery-network CDN abbreviation",
                        "glossator:click glossary content-delivery-network CDN abbreviation"));
    }

    @Test
    void itNeedsNoOtherScriptAndServesContentThatArrivesLater() {
        Page page = chromium.open(SPECIMEN.url("index.html"));
        page.evaluate("document.body.innerHTML = document.querySelector('main').innerHTML");

        page.hover(CACHE);

        assertThat(page.locator(POPUP)).containsText(BRIEF);
    }

    @Test
    void withoutScriptsLinksTitlesAndTheSidebarRemain() {
        Page page = chromium.open(SPECIMEN.url("index.html"), Screens.phone().setJavaScriptEnabled(false));
        assertThat(page.locator(CACHE)).hasAttribute("title", BRIEF);
        page.tap(CACHE);
        assertThat(page).hasURL(SPECIMEN.url("glossary/cache.html"));

        page.tap(".sidebar-button");

        assertThat(page.locator(".sidebar")).isVisible();
    }
}
