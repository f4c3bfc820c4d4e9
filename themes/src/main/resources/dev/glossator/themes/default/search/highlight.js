// Finds a query's words in a text, and marks them.
import { fold, partsOf, tokens } from "./words.js";

/**
 * Words in a row, each as the forms that it may take.
 * @typedef {string[][]} Pattern
 */

/** @typedef {{start: number, end: number, pattern: number}} Span */

/**
 * @param {string} text
 * @param {Pattern[]} patterns
 * @returns {Span[]} in order of their starts; they may overlap
 */
export function findSpans(text, patterns) {
  const words = tokens(text).map((token) =>
    [token, ...partsOf(token)].map((part) => ({ ...part, form: fold(part.text) })),
  );
  /** @type {Span[]} */
  const spans = [];
  words.forEach((_, i) => {
    patterns.forEach((forms, pattern) => {
      /** @type {(j: number) => Omit<Span, "pattern"> | undefined} */
      const match = (j) => words[i + j]?.find(({ form }) => forms[j].includes(form));
      const first = match(0);
      const last = first && forms.every((_, j) => match(j)) && match(forms.length - 1);
      if (first && last) {
        spans.push({ start: first.start, end: last.end, pattern });
      }
    });
  });
  return spans.sort((a, b) => a.start - b.start);
}

/**
 * A stretch of the text as nodes, with the spans in mark elements.
 * @param {string} text
 * @param {Span[]} spans
 * @param {number} from
 * @param {number} to
 */
export function marked(text, spans, from = 0, to = text.length) {
  /** @type {(string | HTMLElement)[]} */
  const nodes = [];
  let done = from;
  let mark;
  for (const { start, end } of spans) {
    if (start < to && end > done) {
      if (!mark || start > done) {
        mark = document.createElement("mark");
        nodes.push(text.slice(done, Math.max(done, start)), mark);
      }
      mark.textContent += text.slice(Math.max(done, start), end);
      done = end;
    }
  }
  return [...nodes, text.slice(done, to)];
}
