// Offers "Copy as citation" beside selected text. It leaves the copy event alone.
import { messagesOf } from "../messages.js";
import { passageOf } from "./passage.js";
import { textDirective } from "./text-fragment.js";

const GAP = 8;

/** @param {HTMLElement} appendix holds the page's BibTeX and the button's texts */
export function offerCopyAsCitation(appendix) {
  const body = document.querySelector(".page-body");
  const messages = messagesOf(appendix);
  const button = document.createElement("button");
  button.type = "button";
  button.className = "copy-citation";
  button.ariaLive = "polite";
  button.hidden = true;
  body?.after(button);

  let isDragging = false;
  const update = () => {
    const range = body && !isDragging ? selectionIn(body) : undefined;
    button.hidden = !range;
    if (range) {
      button.textContent = messages["quote.copy"] ?? "";
      placeBelow(range, button);
    }
  };
  document.addEventListener("selectionchange", update);
  document.addEventListener("mousedown", ({ target, button }) => (isDragging = button === 0 && !isButton(target)));
  for (const ending of ["mouseup", "dragend"]) {
    document.addEventListener(ending, ({ target }) => {
      isDragging = false;
      if (!isButton(target)) {
        update();
      }
    });
  }
  // Pressing it would otherwise end the selection.
  button.addEventListener("mousedown", (event) => event.preventDefault());
  button.addEventListener("click", async () => {
    const range = body && selectionIn(body);
    const isCopied = range && (await copy(citation(range, appendix.dataset.bibtex ?? "")));
    button.textContent = messages[isCopied ? "quote.copied" : "quote.failed"] ?? "";
  });
}

/** @param {EventTarget | null} target */
function isButton(target) {
  return target instanceof Element && target.matches(".copy-citation");
}

/**
 * The part of the selection that lies in the body, if that has any text.
 * @param {Element} body
 */
function selectionIn(body) {
  const selection = getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0).cloneRange() : undefined;
  if (!range?.intersectsNode(body)) {
    return undefined;
  }
  if (!body.contains(range.startContainer)) {
    range.setStart(body, 0);
  }
  if (!body.contains(range.endContainer)) {
    range.setEnd(body, body.childNodes.length);
  }
  return range.toString().trim() ? range : undefined;
}

/**
 * @param {Range} range
 * @param {HTMLElement} button
 */
function placeBelow(range, button) {
  const end = [...range.getClientRects()].filter((line) => line.width > 0).at(-1) ?? range.getBoundingClientRect();
  Object.assign(button.style, { left: "0", top: "0" });
  const origin = button.getBoundingClientRect();
  const left = Math.min(end.right - origin.width / 2, document.documentElement.clientWidth - origin.width - GAP);
  const top = Math.min(end.bottom + GAP, innerHeight - origin.height - GAP);
  Object.assign(button.style, { left: `${Math.max(GAP, left) - origin.left}px`, top: `${top - origin.top}px` });
}

/**
 * @param {Range} range
 * @param {string} bibtex
 */
function citation(range, bibtex) {
  const passage = passageOf(range);
  const canonical = document.querySelector("link[rel=canonical]")?.getAttribute("href");
  const page = canonical ?? location.href.replace(/[?#].*/, "");
  return `“${passage.quotation}”\n\n${bibtex.trim()}\n\n${page}#:~:${textDirective(passage)}\n`;
}

/**
 * Pages on plain HTTP have no clipboard object.
 * @param {string} text
 */
async function copy(text) {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    /** @param {ClipboardEvent} event */
    const fill = (event) => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", fill);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", fill);
    return isCopied;
  }
}
