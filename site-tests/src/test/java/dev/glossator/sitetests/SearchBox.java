package dev.glossator.sitetests;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.net.URI;
import java.util.List;

/** The search form of an open page. */
record SearchBox(Page page) {
    Locator input() {
        return page.locator("input[type=search]").first();
    }

    Locator panel() {
        return page.locator(".search-results");
    }

    Locator links() {
        return page.locator(".search-results a");
    }

    Locator status() {
        return page.locator("form.search [role=status]");
    }

    /** Enters a query as a reader does, and waits for its results. */
    SearchBox search(String query) {
        page.keyboard().press("/");
        input().fill("");
        page.waitForSelector(".search-results[hidden]", attached());
        input().fill(query);
        page.waitForSelector(".search-results:not([hidden], [aria-busy])");
        return this;
    }

    /** Where the results lead, from the site's root. */
    List<String> urls(String root) {
        return fromRoot(links().evaluateAll("links => links.map(link => link.href)"), root);
    }

    /** The same for another query, without the pause that typing has. One search must have come before. */
    List<String> urlsAtOnce(String query, String root) {
        return fromRoot(input().evaluate("""
                async (input, query) => {
                  const panel = input.form.querySelector(".search-results");
                  input.value = query;
                  input.click();
                  while (panel.hasAttribute("aria-busy")) {
                    await new Promise((resolve) => setTimeout(resolve));
                  }
                  return [...panel.querySelectorAll("a")].map((link) => link.href);
                }""", query), root);
    }

    private static List<String> fromRoot(Object hrefs, String root) {
        return ((List<?>) hrefs)
                .stream()
                        .map(href -> URI.create(root)
                                .relativize(URI.create(href.toString()))
                                .toString())
                        .toList();
    }

    private static Page.WaitForSelectorOptions attached() {
        return new Page.WaitForSelectorOptions().setState(WaitForSelectorState.ATTACHED);
    }
}
