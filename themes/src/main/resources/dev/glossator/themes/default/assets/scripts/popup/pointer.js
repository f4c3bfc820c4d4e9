// Mouse, pen and touch.
import { announce, termAt } from "./terms.js";

/** @typedef {import("./popup.js").Popup} Popup */

/** Long enough that a pointer passing over a term opens nothing. */
const OPEN_DELAY_MS = 180;
/** Long enough to cross the gap between a term and its popup. */
const CLOSE_DELAY_MS = 280;

/** @param {Popup} popup */
export function listenToPointer(popup) {
  listenToHover(popup);
  listenToClicks(popup);
  // Otherwise it would still be open after the back button.
  window.addEventListener("pagehide", () => popup.close());
}

/** @param {Popup} popup */
function listenToHover(popup) {
  let opening = 0;
  let closing = 0;
  /** @type {(target: EventTarget | null) => boolean} */
  const keepsOpen = (target) => popup.contains(target) || termAt(target) === popup.term;

  document.addEventListener("pointerover", (event) => {
    const term = termAt(event.target);
    if (event.pointerType === "touch") {
      return;
    }
    if (keepsOpen(event.target)) {
      clearTimeout(closing);
    }
    if (term && term !== termAt(event.relatedTarget)) {
      silenceTitle(term);
      clearTimeout(opening);
      opening = setTimeout(() => popup.open(term, { x: event.clientX, y: event.clientY }), OPEN_DELAY_MS);
    }
  });
  document.addEventListener("pointerout", (event) => {
    if (termAt(event.target) !== termAt(event.relatedTarget)) {
      clearTimeout(opening);
    }
    if (event.pointerType !== "touch" && keepsOpen(event.target) && !keepsOpen(event.relatedTarget)) {
      const left = popup.term;
      clearTimeout(closing);
      closing = setTimeout(() => popup.term === left && !hasKeyboardFocus(popup) && popup.close(), CLOSE_DELAY_MS);
    }
  });
}

/** @param {Popup} popup */
function hasKeyboardFocus(popup) {
  return popup.term?.matches(":focus-visible") || popup.box?.querySelector(":focus-visible");
}

/**
 * Keeps the browser's own tooltip from covering the popup.
 * @param {HTMLElement} term
 */
function silenceTitle(term) {
  const { title } = term;
  if (title) {
    term.removeAttribute("title");
    term.addEventListener("pointerleave", () => (term.title = title), { once: true });
  }
}

/** @param {Popup} popup */
function listenToClicks(popup) {
  /** @type {HTMLElement | null} */
  let firstTapped = null;

  document.addEventListener("pointerdown", (event) => {
    const term = termAt(event.target);
    firstTapped = event.pointerType !== "mouse" && term !== popup.term ? term : null;
    if (term !== popup.term && !popup.contains(event.target)) {
      popup.close();
    }
  });
  // Captures, to come before any router of the page's own.
  document.addEventListener(
    "click",
    (event) => {
      const term = termAt(event.target);
      const point = { x: event.clientX, y: event.clientY };
      if (term && term === firstTapped && event.detail > 0) {
        event.preventDefault();
        event.stopPropagation();
        popup.open(term, point);
      } else if (term) {
        announce("click", term);
        if (!term.hasAttribute("href")) {
          popup.open(term, point);
        }
      } else if (popup.term && event.target instanceof Element && event.target.closest(".glossator-popup-more")) {
        announce("click", popup.term);
      }
      firstTapped = null;
    },
    true,
  );
  // A link to a place on this very page loads no new one that would take the popup away.
  document.addEventListener("click", ({ target }) => {
    const link = target instanceof Element ? target.closest("a[href]") : null;
    const { term } = popup;
    if (link === term || popup.contains(link)) {
      setTimeout(() => popup.term === term && popup.close());
    }
  });
}
