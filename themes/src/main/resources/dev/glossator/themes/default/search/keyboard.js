// The keys of the search form. Focus itself moves through the results, so they stay ordinary links.

/** @import { Session } from "./session.js" */

/**
 * @param {KeyboardEvent} event
 * @param {Session} session
 */
export function handleKey(event, session) {
  if (event.isComposing || event.ctrlKey || event.metaKey || event.altKey) {
    return;
  }
  const { input, panel } = session;
  const { key, target } = event;
  if (key === "ArrowDown" || key === "ArrowUp") {
    event.preventDefault();
    moveFocus(session, key === "ArrowDown" ? 1 : -1);
  } else if (key === "Escape" && !panel.box.hidden) {
    // The first Escape keeps the text, and is not for whatever else on the page is open.
    event.preventDefault();
    event.stopPropagation();
    input.focus();
    session.close();
  } else if (target !== input && (key === "Backspace" || key.length === 1) && !(key === " " && target === panel.more)) {
    input.focus();
  }
}

/**
 * @param {Session} session
 * @param {number} step
 */
async function moveFocus(session, step) {
  const { input, panel } = session;
  await session.open();
  /** @type {HTMLElement[]} */
  const stops = [input, ...panel.links(), ...(panel.more.hidden ? [] : [panel.more])];
  const at = stops.findIndex((stop) => stop === document.activeElement);
  if (at >= 0) {
    stops[(at + step + stops.length) % stops.length].focus();
  }
}
