// A block that scrolls sideways needs the focus, so that a keyboard can scroll it.

export function makeScrollersFocusable() {
  const observer = new ResizeObserver((entries) => {
    for (const { target } of entries) {
      if (target.scrollWidth > target.clientWidth) {
        target.setAttribute("tabindex", "0");
      } else {
        target.removeAttribute("tabindex");
      }
    }
  });
  document.querySelectorAll(".page-body :is(pre, .table-wrapper)").forEach((block) => observer.observe(block));
}
