package dev.glossator.sitetests;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import com.microsoft.playwright.options.ReducedMotion;
import java.io.IOException;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A site with versions, on a host that has no symbolic links. */
class VersionsInBrowserTest {
    @RegisterExtension
    static final VersionedSite SITE = new VersionedSite();

    @RegisterExtension
    final Chromium chromium = new Chromium();

    private StaticHost host;

    @BeforeEach
    void serve() throws IOException {
        host = chromium.host(SITE.folder());
    }

    @Test
    void theRootAndTheAliasLeadToThePageWithItsQueryAndFragment() {
        for (String from : List.of("", "latest/")) {
            assertThat(chromium.follow(host.url(from))).hasURL(host.url("2.0/"));
            assertThat(chromium.follow(host.url(from + "guide/setup.html?a=b#fuel")))
                    .hasURL(host.url("2.0/guide/setup.html?a=b#fuel"));
        }
    }

    @Test
    void anOldVersionSaysSoAndLeadsToTheSamePageInTheCurrentOne() {
        Page page = chromium.open(host.url("1.0/guide/setup/#fuel"));
        assertThat(page.locator(".version-notice")).containsText("old version, " + VersionedSite.OLD_TITLE);

        page.click(".version-notice a");

        assertThat(page).hasURL(host.url("2.0/guide/setup.html#fuel"));
        assertThat(page.locator(".version-button")).hasText("2.0");
        assertThat(page.locator(".version-notice")).hasCount(0);
        forgiveMissingPages();
    }

    @Test
    void theSwitcherWorksByKeyboardAndLeadsToTheFolderOfAPageThatIsMissing() {
        Page page = chromium.open(host.url("2.0/guide/new.html"));
        page.locator(".version-button").press("Enter");
        assertThat(page.locator(".version-list a")).hasText(new String[] {"2.0 latest", VersionedSite.OLD_TITLE});

        List.of("Tab", "Tab", "Enter").forEach(page.keyboard()::press);

        assertThat(page).hasURL(host.url("1.0/guide/"));
        forgiveMissingPages();
    }

    @Test
    void aLanguagesFolderMayBeSpelledWithAnUnderscore() {
        Page page = chromium.open(host.url("2.0/pt_BR/guide/setup.html"));

        page.click(".version-button");
        page.click(".version-list a:not([aria-current])");

        assertThat(page).hasURL(host.url("1.0/guide/setup/"));
        forgiveMissingPages();
    }

    @Test
    void aTranslationHasItsOwnTextsAndLeadsToTheOriginalInAVersionWithoutIt() {
        Page page = chromium.follow(host.url("latest/de/guide/setup.html"));
        assertThat(page.locator(".version-button")).hasAccessibleName("Version 2.0. Andere Version wählen");

        page.click(".version-button");
        page.click(".version-list a:not([aria-current])");

        assertThat(page).hasURL(host.url("1.0/guide/setup/"));
        forgiveMissingPages();
    }

    @Test
    void thePagesFollowTheListsChosenDefaultAndHiddenVersions() {
        Page page = chromium.open("about:blank");
        page.route("**/versions.json", route -> route.fulfill(new Route.FulfillOptions().setBody("""
                [{"version": "dev", "title": "dev", "aliases": [], "properties": {"hidden": true}},
                 {"version": "2.0", "title": "2.0", "aliases": ["latest"]},
                 {"version": "1.0", "title": "1.0", "aliases": ["stable"], "properties": {"default": "stable"}}]""")));
        page.navigate(host.url("1.0/"));

        assertThat(page.locator(".version-list a")).hasText(new String[] {"2.0 latest", "1.0 stable"});
        assertThat(page.locator(".version-notice")).hasCount(0);
    }

    @Test
    void fromFilesTheRootLeadsOnAndAPageNamesItsVersion() {
        Page page = chromium.follow(SITE.folder().resolve("index.html").toUri().toString());

        assertThat(page.locator(".version-name")).hasText("2.0");
    }

    @Test
    void thePageForMissingFilesHasItsVersionsStylesAndLinks() {
        Page page = chromium.open(host.url("404.html"));
        page.click("main .button");

        assertThat(page).hasURL(host.url("2.0/index.html"));
    }

    @Test
    void theSwitcherAndTheNoticeAreAccessibleAndFitAPhone() throws Exception {
        Page page = chromium.open(host.url("1.0/guide/setup/"), Screens.phone().setReducedMotion(ReducedMotion.REDUCE));
        page.waitForSelector(".version-notice");
        Assertions.assertThat(Axe.violationsIn(page)).isEmpty();
        page.tap(".sidebar-button");
        page.tap(".sidebar .version-button");
        assertThat(page.locator(".version-list a").first()).isInViewport();

        Assertions.assertThat(page.evaluate("document.documentElement.scrollWidth"))
                .isEqualTo(390);
        Assertions.assertThat(Axe.violationsIn(page)).isEmpty();
        Assertions.assertThat(new NuValidator().errorsIn(SITE.folder())).isEmpty();
    }

    /** The browser logs each address that the switcher asks for in vain. */
    private void forgiveMissingPages() {
        chromium.forgive(complaint -> complaint.contains("404") && complaint.contains("/guide/"));
    }
}
