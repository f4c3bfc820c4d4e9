package dev.glossator.sitetests;

import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.ReducedMotion;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** axe-core's rules for WCAG 2.2 AA. */
class AccessibilityTest {
    private static final List<String> WCAG = List.of("wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa");

    @RegisterExtension
    static final Specimen SPECIMEN = new Specimen();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private final List<String> violations = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"default, LIGHT", "default, DARK", "book, LIGHT", "book, DARK"})
    void everyKindOfPage(String theme, ColorScheme scheme) {
        Page page = open(Screens.desktop().setColorScheme(scheme));
        for (String path : Specimen.PAGES) {
            page.navigate(SPECIMEN.url(theme, path));
            check(page, path);
        }

        page.navigate(SPECIMEN.url(theme, "index.html"));
        page.focus("[data-term=cache]");
        page.waitForSelector(".glossator-popup");
        check(page, "a definition");
        page.fill("input[type=search]", "cache");
        page.waitForSelector(".search-results a");
        check(page, "search");
        page.click(".choices-button");
        page.check("[value=inline-all]");
        page.check("[name=termList]");
        check(page, "choices");

        assertThat(violations).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "book"})
    void onAPhone(String theme) {
        Page page = open(Screens.phone());
        for (String path : List.of("glossary.html", "glossary/cache.html", "guide/markup.html")) {
            page.navigate(SPECIMEN.url(theme, path));
            check(page, path);
        }
        page.tap(".sidebar-button");
        check(page, "the sidebar");

        assertThat(violations).isEmpty();
    }

    @Test
    void aViolationWouldBeFound() {
        Page page = chromium.open(SPECIMEN.url("index.html"));
        page.evaluate("document.documentElement.style.setProperty('--glossator-muted', '#ccc')");

        check(page, "pale text");

        assertThat(violations).anyMatch(violation -> violation.contains("color-contrast"));
    }

    /** Without motion, since colours are measured wrongly in the middle of a fade. */
    private Page open(Browser.NewContextOptions screen) {
        return chromium.open("about:blank", screen.setReducedMotion(ReducedMotion.REDUCE));
    }

    private void check(Page page, String state) {
        new AxeBuilder(page)
                .withTags(WCAG)
                .setLegacyMode(true)
                .analyze()
                .getViolations()
                .forEach(rule -> rule.getNodes()
                        .forEach(node -> violations.add(state + ": " + rule.getId() + ": " + node.getHtml() + "\n"
                                + node.getFailureSummary())));
    }
}
