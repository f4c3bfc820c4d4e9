// Focus opens a definition, and Escape closes it. Tab passes it by, so that it adds no stops to a page; the down arrow
// leads into it.
import { termAt } from "./terms.js";

/** @typedef {import("./popup.js").Popup} Popup */

/** @param {Popup} popup */
export function listenToKeyboard(popup) {
  document.addEventListener("focusin", ({ target }) => {
    const term = termAt(target);
    if (term?.matches(":focus-visible")) {
      popup.open(term);
    } else if (term !== popup.term && !popup.contains(target)) {
      popup.close();
    }
  });
  document.addEventListener("keydown", (event) => {
    const term = termAt(event.target);
    if (event.key === "Escape") {
      popup.close();
    } else if (term && leadsIn(event, term, popup)) {
      event.preventDefault();
      popup.open(term);
      (linksIn(popup)[0] ?? popup.box)?.focus({ preventScroll: true });
    } else if (event.key === "Tab" && leadsOut(event, popup)) {
      // The focus returns to the term, and Tab then moves on from there.
      popup.close();
      if (event.shiftKey) {
        event.preventDefault();
      }
    }
  });
}

/**
 * @param {KeyboardEvent} event
 * @param {HTMLElement} term
 * @param {Popup} popup
 */
function leadsIn(event, term, popup) {
  return (event.key === "ArrowDown" && term === popup.term) || (event.key === "Enter" && !term.hasAttribute("href"));
}

/**
 * @param {KeyboardEvent} event
 * @param {Popup} popup
 */
function leadsOut({ target, shiftKey }, popup) {
  const edge = linksIn(popup).at(shiftKey ? 0 : -1) ?? popup.box;
  return target === edge || (target === popup.term && !shiftKey);
}

/** @param {Popup} popup */
function linksIn(popup) {
  return [...(popup.box?.querySelectorAll("a") ?? [])].filter((link) => link.href);
}
