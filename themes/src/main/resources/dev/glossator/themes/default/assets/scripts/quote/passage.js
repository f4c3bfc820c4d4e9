// Finds a selection in the page's text, as a browser sees that text when it follows a link to a passage.

/**
 * @typedef {object} Passage
 * @property {string} text all that the page shows, with one space between words and a line break between blocks
 * @property {number} start
 * @property {number} end
 * @property {string} quotation the selected text without what the theme put into it
 */

const NOT_QUOTED = ".glossator-hint, .glossator-inline, .footnote-reference, .heading-link";

/**
 * @param {Range} range
 * @returns {Passage}
 */
export function passageOf(range) {
  const passage = { text: "", start: -1, end: -1, quotation: "" };
  /** @type {(piece: string, isSelected: boolean, isQuoted: boolean) => void} */
  const add = (piece, isSelected, isQuoted) => {
    const added = /^$|\s$/.test(passage.text.slice(-1)) ? piece.replace(/^ /, "") : piece;
    if (isSelected && added.trim()) {
      passage.start = passage.start < 0 ? passage.text.length + added.search(/\S/) : passage.start;
      passage.end = passage.text.length + added.trimEnd().length;
    }
    passage.quotation += isSelected && isQuoted ? piece : "";
    passage.text += added;
  };
  /** @type {Element | undefined} */
  let block;
  for (const node of shownNodes()) {
    const around = node instanceof Text ? blockOf(node) : undefined;
    if (around !== block) {
      add("\n", range.intersectsNode(node), ![around, block].some((each) => each?.closest(NOT_QUOTED)));
    }
    block = around;
    if (node instanceof Text) {
      const isQuoted = !node.parentElement?.closest(NOT_QUOTED);
      parts(node, range).forEach((part, index) => add(part.replace(/[ \t\r\n]+/g, " "), index === 1, isQuoted));
    }
  }
  return {
    ...passage,
    quotation: passage.quotation
      .replace(/ *\n\s*/g, "\n")
      .replace(/ +/g, " ")
      .trim(),
  };
}

/** The text nodes and line breaks that a reader can see, in order. */
function* shownNodes() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT | NodeFilter.SHOW_ELEMENT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const isText = node instanceof Text || node instanceof HTMLBRElement;
    if (isText && node.parentElement?.checkVisibility() && !node.parentElement.closest(".copy-citation")) {
      yield node;
    }
  }
}

/** @param {Text} node */
function blockOf(node) {
  let element = node.parentElement ?? document.body;
  while (element.parentElement && getComputedStyle(element).display === "inline") {
    element = element.parentElement;
  }
  return element;
}

/**
 * A node's text before, within and after the selection.
 * @param {Text} node
 * @param {Range} range
 */
function parts(node, range) {
  if (!range.intersectsNode(node)) {
    return [node.data];
  }
  const start = node === range.startContainer ? range.startOffset : 0;
  const end = node === range.endContainer ? range.endOffset : node.length;
  return [node.data.slice(0, start), node.data.slice(start, end), node.data.slice(end)];
}
