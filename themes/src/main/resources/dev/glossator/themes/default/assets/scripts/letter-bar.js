// A sticky letter bar may wrap into several rows, and a jump to an anchor must clear them all.

export function measureLetterBars() {
  for (const bar of document.querySelectorAll(".index-bar")) {
    const measure = () => bar.parentElement?.style.setProperty("--index-bar-height", `${bar.clientHeight}px`);
    new ResizeObserver(measure).observe(bar);
    measure();
  }
}
