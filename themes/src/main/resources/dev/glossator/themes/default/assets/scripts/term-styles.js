// Rewrites a page's terms for the reader's choice: briefs in brackets, or no marks at all.
import { TERM, briefsOf } from "./popup/terms.js";

const INLINE = "glossator-inline";

/** What makes a term more than text. */
const LIVE_ATTRIBUTES = ["href", "tabindex", "title", "aria-describedby"];

/** @param {string} style tooltip, inline-first, inline-all or none */
export function showTermsAs(style) {
  document.querySelectorAll(`.${INLINE}`).forEach((brief) => brief.remove());
  const explained = new Set();
  for (const term of document.querySelectorAll(TERM)) {
    setLive(term, style !== "none");
    const entries = term.getAttribute("aria-describedby");
    if (style === "inline-all" || (style === "inline-first" && !explained.has(entries))) {
      explained.add(entries);
      explain(term);
    }
  }
}

/**
 * @param {Element} term
 * @param {boolean} isLive
 */
function setLive(term, isLive) {
  // A link that the author wrote stays a link.
  const names = LIVE_ATTRIBUTES.filter((name) => name !== "href" || !term.hasAttribute("data-authored"));
  for (const name of names) {
    const [from, to] = isLive ? [`data-plain-${name}`, name] : [name, `data-plain-${name}`];
    const value = term.getAttribute(from);
    if (value !== null) {
      term.setAttribute(to, value);
      term.removeAttribute(from);
    }
  }
}

/** @param {Element} term */
function explain(term) {
  const text = briefsOf(term)
    .map((brief) => (brief.textContent ?? "").trim().replace(/(?<!\.\p{L})[.。۔]$/u, ""))
    .filter(Boolean)
    .join("; ");
  if (text) {
    const brief = document.createElement("span");
    brief.className = INLINE;
    brief.textContent = ` [${text}]`;
    term.after(brief);
  }
}
