// Marks the section being read in the page's outline.
import { revealCurrent } from "./panels.js";

/** How far below the header a heading starts to count as being read, in pixels. */
const READING_LINE = 140;

export function followScroll() {
  const outline = document.querySelector(".outline");
  if (!outline) {
    return;
  }
  const sections = [...outline.querySelectorAll("a")].flatMap((link) => {
    const heading = document.getElementById(decodeURIComponent(link.hash.slice(1)));
    return heading ? [{ link, heading }] : [];
  });
  /** @type {Element | undefined} */
  let marked;
  const update = () => {
    const heading = beingRead(sections.map((section) => section.heading));
    const link = sections.find((section) => section.heading === heading)?.link;
    if (link !== marked) {
      marked?.removeAttribute("aria-current");
      link?.setAttribute("aria-current", "location");
      marked = link;
      revealCurrent(outline);
    }
  };
  window.addEventListener("scroll", update, { passive: true });
  window.addEventListener("hashchange", update);
  update();
}

/** @param {Element[]} headings */
function beingRead(headings) {
  /** @param {Element} heading */
  const top = (heading) => heading.getBoundingClientRect().top;
  const shown = headings.filter((heading) => heading.getClientRects().length > 0);
  // The last sections cannot scroll up as far as the reading line.
  if (scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 2) {
    return shown.find((heading) => heading.matches(":target") && top(heading) > 0) ?? shown.at(-1);
  }
  return shown.filter((heading) => top(heading) < READING_LINE).at(-1);
}
