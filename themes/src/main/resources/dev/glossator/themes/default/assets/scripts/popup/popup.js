// The one open definition.
import { drawDefinition } from "./content.js";
import { follow } from "./position.js";
import { announce, briefsOf } from "./terms.js";

export class Popup {
  /** @type {{term: HTMLElement, box: HTMLElement, stopFollowing: () => void} | undefined} */
  #open;

  get term() {
    return this.#open?.term;
  }

  get box() {
    return this.#open?.box;
  }

  /** @param {EventTarget | null} target */
  contains(target) {
    return target instanceof Node && Boolean(this.box?.contains(target));
  }

  /**
   * @param {HTMLElement} term
   * @param {{x: number, y: number}} [point] where the pointer is
   */
  open(term, point) {
    if (term === this.term || !term.isConnected) {
      return;
    }
    this.close();
    const box = document.createElement("div");
    box.className = "glossator-popup";
    box.role = "dialog";
    box.tabIndex = -1;
    box.append(...briefsOf(term).map((brief) => drawDefinition(brief, term)));
    box.ariaLabel = box.querySelector(".glossator-popup-title")?.textContent || term.textContent;
    // The top layer is above anything that the page stacks or clips.
    box.popover = "manual";
    document.body.append(box);
    box.showPopover?.();
    this.#open = { term, box, stopFollowing: follow(term, box, point) };
    announce("impression", term);
  }

  close() {
    const open = this.#open;
    if (!open) {
      return;
    }
    // While it still counts as open, or the focus would open it again.
    if (this.contains(document.activeElement)) {
      open.term.focus({ preventScroll: true });
    }
    this.#open = undefined;
    open.stopFollowing();
    open.box.remove();
  }
}
