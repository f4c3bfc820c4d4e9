// Opens definitions in the pages of another tool, which carry none themselves. It listens on the window and holds on to
// nothing in the page, so any part of that may be swapped.
import { listenToKeyboard } from "../scripts/popup/keyboard.js";
import { listenToPointer } from "../scripts/popup/pointer.js";
import { Popup } from "../scripts/popup/popup.js";
import { Definitions } from "./definitions.js";

// The file that holds this script sets the variable first.
const definitions = new Definitions(
  Reflect.get(window, "glossatorDefinitions"),
  /** @type {HTMLScriptElement} */ (document.currentScript).src,
);

for (const type of ["pointerover", "pointerdown", "focusin"]) {
  window.addEventListener(
    type,
    ({ target }) => {
      const term = target instanceof Element && target.closest(".glossator-term[data-glossator]");
      if (term) {
        definitions.supply(term);
      }
    },
    true,
  );
}

const popup = new Popup();
listenToPointer(popup);
listenToKeyboard(popup);

new MutationObserver(() => popup.term?.isConnected === false && popup.close()).observe(document, {
  childList: true,
  subtree: true,
});
