// Keeps a popup beside its term, and inside the viewport.
import { autoUpdate, computePosition, flip, hide, inline, offset, shift, size } from "@floating-ui/dom";

const GAP = 8;

/**
 * @param {HTMLElement} term
 * @param {HTMLElement} box
 * @param {{x: number, y: number}} [point] chooses the line of a term that wraps
 * @returns {() => void} stops following
 */
export function follow(term, box, point) {
  // Important, as all of a popup's styles are in the pages of other tools.
  /** @type {(name: string, value: string) => void} */
  const set = (name, value) => box.style.setProperty(name, value, "important");
  const middleware = [
    inline(point),
    offset(GAP),
    flip({ padding: GAP, crossAxis: false, flipAlignment: false }),
    shift({ padding: GAP }),
    size({
      padding: GAP,
      apply: ({ availableHeight }) => set("max-height", `${Math.max(0, availableHeight)}px`),
    }),
    hide(),
  ];
  let isFollowing = true;
  const stop = autoUpdate(term, box, async () => {
    // A height that was cut to fit one side would hide that the other has more room.
    const { scrollTop } = box;
    box.style.maxHeight = "";
    const place = await computePosition(term, box, { placement: "bottom-start", strategy: "fixed", middleware });
    if (isFollowing) {
      set("left", `${place.x}px`);
      set("top", `${place.y}px`);
      set("visibility", place.middlewareData.hide?.referenceHidden ? "hidden" : "");
      box.scrollTop = scrollTop;
    }
  });
  return () => {
    isFollowing = false;
    stop();
  };
}
