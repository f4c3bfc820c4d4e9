// Narrows an A–Z index to the entries that hold every word typed.
import { counted } from "./messages.js";

export function setUpGlossaryFilters() {
  for (const index of document.querySelectorAll(".glossary-index")) {
    const input = index.querySelector("input");
    input?.addEventListener("input", () => filter(index, input.value));
    input?.addEventListener("keydown", (event) => {
      if (event.key === "Escape" && !event.isComposing) {
        input.value = "";
        filter(index, "");
      }
    });
  }
}

/**
 * @param {Element} index
 * @param {string} query
 */
function filter(index, query) {
  const words = fold(query).split(/\s+/);
  for (const row of index.querySelectorAll(".glossary-card, .glossary-see")) {
    const text = fold((row.matches(".glossary-see") ? row.firstElementChild : row)?.textContent ?? "");
    row.toggleAttribute("hidden", !words.every((word) => text.includes(word)));
  }
  const links = index.querySelectorAll(".letter-bar :is([href], [data-href])");
  index.querySelectorAll(".glossary-letter").forEach((letter, i) => {
    const isEmpty = !letter.querySelector("dl > :not([hidden])");
    letter.toggleAttribute("hidden", isEmpty);
    setDisabled(links[i], isEmpty);
  });
  const count = index.querySelectorAll(".glossary-card:not([hidden])").length;
  index.querySelector("[role=status]")?.replaceChildren(counted(index, "glossary.count", count));
}

/**
 * @param {Element} link
 * @param {boolean} isDisabled
 */
function setDisabled(link, isDisabled) {
  const [from, to] = isDisabled ? ["href", "data-href"] : ["data-href", "href"];
  link.setAttribute(to, link.getAttribute(from) ?? link.getAttribute(to) ?? "");
  link.removeAttribute(from);
  link.role = isDisabled ? "link" : null;
  link.ariaDisabled = isDisabled ? "true" : null;
}

/**
 * Without case or accents.
 * @param {string} text
 */
function fold(text) {
  return text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .toLowerCase();
}
