// Cuts from a section the stretch that holds the most of a query's words.
import { findSpans, marked } from "./highlight.js";

/** @import { Pattern, Span } from "./highlight.js" */

const SNIPPET_LENGTH = 150;
const SNIPPET_LEAD = 30;

/**
 * @param {string} section
 * @param {Pattern[]} patterns
 */
export function snippet(section, patterns) {
  // Table cells and list items would run together.
  const text = section
    .trim()
    .replace(/(?<![.!?:。\n])\n+/g, " · ")
    .replace(/\s+/g, " ");
  const spans = findSpans(text, patterns);
  const anchor = densest(spans);
  const start = anchor <= SNIPPET_LEAD ? 0 : boundary(text, anchor - SNIPPET_LEAD);
  const end = start + SNIPPET_LENGTH >= text.length ? text.length : boundary(text, start + SNIPPET_LENGTH);
  return [start > 0 ? "…" : "", ...marked(text, spans, start, end), end < text.length ? " …" : ""];
}

/** @param {Span[]} spans */
function densest(spans) {
  let best = 0;
  let most = 0;
  spans.forEach(({ start }, i) => {
    const patterns = new Set();
    for (let j = i; spans[j]?.start < start + SNIPPET_LENGTH - SNIPPET_LEAD; j++) {
      patterns.add(spans[j].pattern);
    }
    if (patterns.size > most) {
      [best, most] = [start, patterns.size];
    }
  });
  return best;
}

/**
 * The next space, or in text that has none, the nearest whole character.
 * @param {string} text
 * @param {number} from
 */
function boundary(text, from) {
  const space = text.slice(from, from + SNIPPET_LEAD).indexOf(" ");
  return space >= 0 ? from + space : from - Number(/[\udc00-\udfff]/.test(text[from]));
}
