package dev.glossator.sitetests;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.Media;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReaderChoicesTest {
    private static final String LIGHT = "rgb(255, 255, 255)";
    private static final String DARK = "rgb(20, 23, 28)";

    @RegisterExtension
    static final Specimen SPECIMEN = new Specimen();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    @ParameterizedTest
    @CsvSource({"inline-first, 4", "inline-all, 5"})
    void briefsAreShownInBracketsAndThatIsRemembered(String choice, int briefs) {
        Page page = chromium.open(SPECIMEN.url("index.html"));
        choose(page, "[value=" + choice + "]");
        assertThat(page.locator(".glossator-inline")).hasCount(briefs);

        page.reload();

        assertThat(page.locator(".glossator-inline")).hasCount(briefs);
        assertThat(page.locator(".page-body")).containsText("origin [The server that holds the real thing], and");
        choose(page, "[value=tooltip]");
        assertThat(page.locator(".glossator-inline")).hasCount(0);
    }

    @Test
    void withNoMarksTermsAreTextButAnAuthorsLinkStays() {
        Page page = chromium.open(SPECIMEN.fileUrl("index.html"));
        choose(page, "[value=none]");

        page.reload();

        assertThat(page.locator(".glossator-term[href]")).hasText("what it keeps");
        assertThat(page.locator(".glossator-term[title]")).hasCount(0);
        assertThat(page.locator("[data-term=origin]")).hasCSS("text-decoration-line", "none");
        page.focus(".glossator-term[href]");
        assertThat(page.locator(".glossator-popup")).hasCount(0);
        choose(page, "[value=tooltip]");
        assertThat(page.locator("[data-term=origin]")).hasAttribute("href", "glossary/origin.html");
    }

    @Test
    void aPagesTermsAreListedOnRequestAndAlwaysInPrint() {
        Page page = chromium.open(SPECIMEN.url("index.html"), Screens.desktop().setColorScheme(ColorScheme.DARK));
        Locator list = page.locator(".glossator-definitions");
        assertThat(list).isHidden();

        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.PRINT));
        assertThat(list).isVisible();
        assertThat(page.locator(".sidebar")).isHidden();
        assertThat(page.locator("body")).hasCSS("color", "rgb(32, 37, 45)");

        page.emulateMedia(new Page.EmulateMediaOptions().setMedia(Media.SCREEN));
        choose(page, "[name=termList]");
        page.reload();
        assertThat(list).isVisible();
        assertThat(list.locator("dt")).hasText(new String[] {"Cache", "Content delivery network", "Node", "Origin"});
    }

    @Test
    void coloursFollowTheSystemUntilSwitched() {
        Page page = chromium.open(SPECIMEN.url("index.html"), Screens.desktop().setColorScheme(ColorScheme.DARK));
        Locator body = page.locator("body");
        assertThat(body).hasCSS("background-color", DARK);

        page.click(".scheme-button");
        assertThat(body).hasCSS("background-color", LIGHT);

        page.click(".scheme-button");
        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.LIGHT));
        assertThat(body).hasCSS("background-color", LIGHT);
        assertThat(page.locator(".scheme-button")).hasAttribute("aria-pressed", "false");
    }

    @Test
    void aSwitchedSchemeAppliesBeforeTheBodyExists() {
        Page page = chromium.open(SPECIMEN.url("index.html"));
        page.click(".scheme-button");
        page.addInitScript("""
                new MutationObserver((changes, observer) => {
                  if (document.body) {
                    document.body.dataset.firstScheme = document.documentElement.dataset.colorScheme;
                    observer.disconnect();
                  }
                }).observe(document, { childList: true, subtree: true });""");

        page.navigate(SPECIMEN.url("glossary/cache.html"));

        assertThat(page.locator("body")).hasAttribute("data-first-scheme", "dark");
        assertThat(page.locator("body")).hasCSS("background-color", DARK);
    }

    @Test
    void choicesWorkWhereStorageIsForbidden() {
        Page page = chromium.open("about:blank");
        page.addInitScript("""
                for (const name of ["localStorage", "sessionStorage"]) {
                  Object.defineProperty(window, name, { get() { throw new DOMException("denied"); } });
                }""");
        page.navigate(SPECIMEN.url("index.html"));

        page.click(".scheme-button");

        assertThat(page.locator("body")).hasCSS("background-color", DARK);
    }

    private static void choose(Page page, String input) {
        page.click(".choices-button");
        page.check(".choices " + input);
        page.keyboard().press("Escape");
    }
}
