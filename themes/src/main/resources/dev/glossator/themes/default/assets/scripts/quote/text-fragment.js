// Writes the text directive of a URL: text=[prefix-,]start[,end][,-suffix]. Browsers match whole words, in any letter
// case, and take the first match; no one of the four parts may reach across blocks.

/** A longer passage is named by its ends. */
const LONGEST_WHOLE = 200;
const WORDS_AT_ENDS = 4;
const MOST_WORDS = 30;

/** @param {import("./passage.js").Passage} passage */
export function textDirective({ text, start, end }) {
  const words = new Intl.Segmenter(document.documentElement.lang, { granularity: "word" }).segment(text);
  const first = words.containing(start)?.index ?? start;
  const lastWord = words.containing(end - 1);
  const last = lastWord ? lastWord.index + lastWord.segment.length : end;
  const [before, inside, after] = [text.slice(0, first), text.slice(first, last), text.slice(last)];
  const isWhole = inside.length <= LONGEST_WHOLE && !inside.includes("\n");
  const middle = isWhole || inside.includes("\n") ? 0 : (words.containing((first + last) >> 1)?.index ?? first) - first;

  let parts = ["", inside, "", ""];
  for (let count = 0; count <= MOST_WORDS; count++) {
    const [prefix, suffix] = [trailing(before, count), leading(after, count)];
    const head = isWhole ? inside : leading(middle ? inside.slice(0, middle) : inside, WORDS_AT_ENDS + count);
    const tail = isWhole ? "" : trailing(inside.slice(middle), WORDS_AT_ENDS + count);
    parts = [prefix, head, tail, suffix];
    const startsHere = isFirst(before, prefix, head + (isWhole ? suffix : ""));
    if (startsHere && (isWhole || isFirst(inside.slice(head.length, -tail.length), "", tail + suffix, tail + after))) {
      break;
    }
  }
  const [prefix, head, tail, suffix] = parts.map((part) => encodeURIComponent(part).replaceAll("-", "%2D"));
  return `text=${[prefix && `${prefix}-`, head, tail, suffix && `-${suffix}`].filter(Boolean).join(",")}`;
}

/**
 * Whether no match starts earlier than the one that is meant.
 * @param {string} before the text up to the wanted match, which ends in the prefix
 * @param {string} prefix
 * @param {string} wanted
 * @param {string} [rest] the text from there on
 */
function isFirst(before, prefix, wanted, rest = wanted) {
  return folded(before + rest).indexOf(folded(prefix + wanted)) === folded(before).length - folded(prefix).length;
}

/** @param {string} text */
function folded(text) {
  return text
    .normalize("NFD")
    .replace(/[\s\p{M}]/gu, "")
    .toLowerCase();
}

/**
 * Some words from the start of a text, all in one block.
 * @param {string} text
 * @param {number} count
 */
function leading(text, count) {
  return (text.trimStart().split("\n", 1)[0] ?? "").split(" ").slice(0, count).join(" ").trim();
}

/**
 * @param {string} text
 * @param {number} count
 */
function trailing(text, count) {
  const line = text.trimEnd().split("\n").at(-1) ?? "";
  return count > 0 ? line.split(" ").slice(-count).join(" ").trim() : "";
}
