// The switch between light and dark.
import { choose, chosen, watchChoices } from "./choices.js";

export function setUpSchemeButton() {
  const button = document.querySelector(".scheme-button");
  const system = matchMedia("(prefers-color-scheme: dark)");
  const isDark = () => chosen("colorScheme") === "dark" || (chosen("colorScheme") !== "light" && system.matches);
  const show = () => button?.setAttribute("aria-pressed", String(isDark()));

  button?.addEventListener("click", () => {
    const wantsDark = !isDark();
    const scheme = wantsDark ? "dark" : "light";
    // Switching back to what the system has means following it again.
    choose("colorScheme", wantsDark === system.matches ? "system" : scheme);
  });
  system.addEventListener("change", show);
  watchChoices(show);
}
