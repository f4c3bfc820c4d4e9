package dev.glossator.sitetests;

import com.microsoft.playwright.Browser;

/** The devices that readers use. */
final class Screens {
    private Screens() {}

    static Browser.NewContextOptions desktop() {
        return new Browser.NewContextOptions().setViewportSize(1440, 900);
    }

    static Browser.NewContextOptions phone() {
        return new Browser.NewContextOptions().setViewportSize(390, 844).setHasTouch(true);
    }
}
