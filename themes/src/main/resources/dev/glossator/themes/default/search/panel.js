// Shows results. All text goes in as text nodes, so none of it can become markup.
import { findSpans, marked } from "./highlight.js";
import { snippet } from "./snippet.js";

/** @import { Hit, Results } from "./engine.js" */
/** @import { Pattern } from "./highlight.js" */
/** @import { Messages } from "./messages.js" */

export class Panel {
  /**
   * @param {HTMLElement} box
   * @param {string} root the way back to the site's root
   * @param {Messages} messages
   */
  constructor(box, root, messages) {
    this.box = box;
    this.root = root;
    this.messages = messages;
    this.summary = element("p", "search-summary");
    this.summary.dir = "auto";
    this.summary.setAttribute("aria-hidden", "true");
    this.list = element("ol", "search-list");
    this.more = element("button", "search-more", messages.text("more"));
    this.more.type = "button";
    // Outside the box, since a live region that has just been unhidden is not announced.
    this.status = element("span", "search-status");
    this.status.setAttribute("role", "status");
    box.replaceChildren(this.summary, this.list, this.more);
    box.after(this.status);
  }

  links() {
    return [...this.list.querySelectorAll("a")];
  }

  /**
   * @param {string} query
   * @param {Results} results
   */
  show(query, { total, hits, patterns }) {
    this.say(total > 0 ? this.messages.counted("count", total) : this.messages.text("none", query.trim()));
    this.list.replaceChildren(...hits.map((hit) => element("li", "", this.link(hit, patterns))));
    this.list.hidden = total === 0;
    this.more.hidden = hits.length >= total;
  }

  /** @param {string} key the message to show in place of results */
  showNotice(key) {
    this.clear();
    this.say(this.messages.text(key));
  }

  clear() {
    this.say("");
    this.list.replaceChildren();
    this.list.hidden = this.more.hidden = true;
  }

  /** @param {string} text */
  say(text) {
    this.summary.textContent = this.status.textContent = text;
  }

  /**
   * @param {Hit} hit
   * @param {Pattern[]} patterns
   */
  link({ definition, url, title, heading, text, lang }, patterns) {
    /** @type {(className: string, nodes: (string | Node)[]) => HTMLElement} */
    const line = (className, nodes) => Object.assign(element("span", className, ...nodes), { dir: "auto" });
    /** @type {(className: string, name: string) => HTMLElement} */
    const label = (className, name) => line(className, marked(name, findSpans(name, patterns)));
    const link = element("a", definition ? "search-result search-definition" : "search-result");
    link.href = this.root + url || "./";
    if (lang) {
      link.lang = lang;
    }
    if (definition) {
      link.append(line("search-kind", [this.messages.text("definition")]), " ", line("search-title", [title]));
    } else if (heading && heading !== title) {
      link.append(label("search-page", title), " ", label("search-title", heading));
    } else {
      link.append(label("search-title", title));
    }
    link.append(" ", line("search-snippet", definition ? [text] : snippet(text, patterns)));
    return link;
  }
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {string} className
 * @param {(string | Node)[]} children
 */
function element(tag, className, ...children) {
  const created = Object.assign(document.createElement(tag), { className });
  created.append(...children);
  return created;
}
