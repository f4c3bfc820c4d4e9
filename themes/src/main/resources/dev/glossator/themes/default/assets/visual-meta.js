// For pages with Visual-Meta.
import { offerCopyAsCitation } from "./scripts/quote/button.js";

const appendix = document.querySelector("details.visual-meta");
if (appendix instanceof HTMLDetailsElement) {
  offerCopyAsCitation(appendix);
  // Not every browser lets a stylesheet unfold it.
  window.addEventListener("beforeprint", () => {
    const wasOpen = appendix.open;
    appendix.open = true;
    window.addEventListener("afterprint", () => (appendix.open = wasOpen), { once: true });
  });
}
