// Keeps the panel in step with what the reader has typed.

/** @import { Engine } from "./engine.js" */
/** @import { Panel } from "./panel.js" */

const FIRST_RESULTS = 5;
const MORE_RESULTS = 10;
// Each half-typed word would load shards of its own.
const TYPING_PAUSE = 90;
const PATIENCE = 400;

export class Session {
  /**
   * @param {HTMLInputElement} input
   * @param {Panel} panel
   * @param {Engine} engine
   */
  constructor(input, panel, engine) {
    this.input = input;
    this.panel = panel;
    this.engine = engine;
    this.timer = 0;
    /** @type {{query: string, shown: Promise<void>} | undefined} */
    this.latest = undefined;
    this.wanted = false;
  }

  typed() {
    clearTimeout(this.timer);
    this.wanted = true;
    this.timer = setTimeout(() => this.open(), this.input.value ? TYPING_PAUSE : 0);
  }

  /** Resolves when the results of the present text are in view. */
  open() {
    clearTimeout(this.timer);
    this.wanted = true;
    const query = this.input.value;
    if (this.latest?.query !== query) {
      return this.search(query, FIRST_RESULTS).then(() => this.panel.box.scrollTo(0, 0));
    }
    this.reveal();
    return this.latest.shown;
  }

  close() {
    clearTimeout(this.timer);
    this.wanted = false;
    this.reveal();
  }

  async showMore() {
    const shown = this.panel.links().length;
    await this.search(this.input.value, shown + MORE_RESULTS);
    this.panel.links()[shown]?.focus();
  }

  /**
   * @param {string} query
   * @param {number} limit
   */
  search(query, limit) {
    const { panel } = this;
    const request = { query, shown: Promise.resolve() };
    /** @type {(change: () => void) => void} */
    const update = (change) => {
      if (this.latest === request) {
        change();
        this.reveal();
      }
    };
    this.latest = request;
    if (!query.trim()) {
      panel.box.removeAttribute("aria-busy");
      update(() => panel.clear());
      return request.shown;
    }
    panel.box.setAttribute("aria-busy", "true");
    const slow = setTimeout(() => update(() => panel.say(panel.messages.text("loading"))), PATIENCE);
    request.shown = this.engine
      .search(query, limit)
      .then(
        (results) => update(() => panel.show(query, results)),
        () => {
          // So that the same text is tried again.
          request.query = "";
          update(() => panel.showNotice("failed"));
        },
      )
      .finally(() => {
        clearTimeout(slow);
        update(() => panel.box.removeAttribute("aria-busy"));
      });
    return request.shown;
  }

  reveal() {
    this.panel.box.hidden = !this.wanted || !this.panel.summary.textContent;
  }
}
