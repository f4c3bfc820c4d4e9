// Puts a term's definitions into the page when a reader reaches the term, in the form that popups are drawn from.

const ID_PREFIX = "glossator-definition-";

export class Definitions {
  #html;
  #base;
  /** @type {DocumentFragment | undefined} */
  #parsed;

  /**
   * @param {string} html the list of all definitions
   * @param {string} base the URL that those in it start from
   */
  constructor(html, base) {
    this.#html = html;
    this.#base = base;
  }

  /** @param {Element} term */
  supply(term) {
    const ids = (term.getAttribute("data-glossator") ?? "").split(" ").map((name) => ID_PREFIX + name);
    const [first] = ids.flatMap((id) => document.getElementById(id) ?? this.#add(id) ?? []);
    if (!first) {
      return;
    }
    term.setAttribute("aria-describedby", ids.join(" "));
    const url = first.closest(".glossator-definition")?.querySelector("dt a")?.getAttribute("href");
    if (url && term instanceof HTMLAnchorElement) {
      // Text may have been swapped in from another folder. Routers leave a link with a target to the browser.
      if (term.href !== url) {
        term.href = url;
      }
      term.target ||= "_self";
    }
  }

  /** @param {string} id */
  #add(id) {
    const source = this.#all().getElementById(id)?.closest(".glossator-definition");
    if (!source) {
      return null;
    }
    const copy = /** @type {Element} */ (source.cloneNode(true));
    this.#resolveUrls(copy);
    this.#holder().append(copy);
    return document.getElementById(id);
  }

  /** In a template, where no picture is loaded. */
  #all() {
    if (!this.#parsed) {
      const template = document.createElement("template");
      template.innerHTML = this.#html;
      this.#parsed = template.content;
    }
    return this.#parsed;
  }

  /** @param {Element} definition */
  #resolveUrls(definition) {
    for (const name of ["href", "src"]) {
      for (const element of definition.querySelectorAll(`[${name}]`)) {
        const url = element.getAttribute(name) ?? "";
        if (!/^([a-z][\w+.-]*:|\/\/)/i.test(url.trim())) {
          element.setAttribute(name, new URL(url, this.#base).href);
        }
      }
    }
  }

  #holder() {
    let holder = document.querySelector("glossator-definitions");
    if (!holder) {
      holder = document.createElement("glossator-definitions");
      holder.setAttribute("hidden", "");
      holder.setAttribute("data-more", this.#all().querySelector("[data-more]")?.getAttribute("data-more") ?? "…");
      document.body.append(holder);
    }
    return holder;
  }
}
