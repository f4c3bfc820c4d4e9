// Draws a popup's content from the definitions that the page carries.

/**
 * @param {string} tag
 * @param {string} part names its class
 * @param {(Node | string)[]} children
 */
function element(tag, part, ...children) {
  const made = document.createElement(tag);
  made.className = `glossator-popup-${part}`;
  made.append(...children);
  return made;
}

/** @param {Element | null | undefined} source */
function copyOf(source) {
  return [...(source?.childNodes ?? [])].map((node) => node.cloneNode(true));
}

/**
 * @param {HTMLElement} brief
 * @param {HTMLElement} term
 */
export function drawDefinition(brief, term) {
  const definition = brief.closest(".glossator-definition");
  const name = definition?.querySelector("dt");
  const picture = definition?.querySelector(".glossator-picture");
  const url = name?.querySelector("a")?.getAttribute("href");
  const entry = element(
    "div",
    "entry",
    element("div", "title", name?.textContent ?? ""),
    element("div", "brief", ...copyOf(brief)),
  );
  if (picture) {
    entry.prepend(element("div", "picture", ...copyOf(picture)));
  }
  if (url) {
    const more = element("a", "more", brief.closest("[data-more]")?.getAttribute("data-more") ?? "…");
    more.setAttribute("href", url);
    more.setAttribute("target", term.getAttribute("target") ?? "_self");
    const glossary = element("span", "glossary", definition?.getAttribute("data-glossary-title") ?? "");
    entry.append(element("div", "footer", glossary, more));
  }
  entry.querySelectorAll("[id]").forEach((copy) => copy.removeAttribute("id"));
  return entry;
}
