// The reader's choices. Each is a data attribute of <html>, which holds the site's default until the reader chooses.

/** @typedef {"colorScheme" | "definitions" | "termList"} Choice */

/** @type {Choice[]} */
const CHOICES = ["colorScheme", "definitions", "termList"];

/** @param {Choice} choice */
function storageKey(choice) {
  return `glossator:${choice}`;
}

export function applyStoredChoices() {
  try {
    for (const choice of CHOICES) {
      const value = localStorage.getItem(storageKey(choice));
      if (value !== null) {
        document.documentElement.dataset[choice] = value;
      }
    }
  } catch {
    // The browser forbids storage, so the site's defaults stand.
  }
}

/** @param {Choice} choice */
export function chosen(choice) {
  return document.documentElement.dataset[choice];
}

/**
 * @param {Choice} choice
 * @param {string} value
 */
export function choose(choice, value) {
  document.documentElement.dataset[choice] = value;
  try {
    localStorage.setItem(storageKey(choice), value);
  } catch {
    // The choice then lasts as long as the page.
  }
}

/**
 * Calls back now, and whenever a choice may have changed: here, in another tab, or on a page the reader came back from.
 * @param {() => void} callback
 */
export function watchChoices(callback) {
  new MutationObserver(callback).observe(document.documentElement, { attributes: true });
  window.addEventListener("storage", applyStoredChoices);
  window.addEventListener("pageshow", applyStoredChoices);
  callback();
}
