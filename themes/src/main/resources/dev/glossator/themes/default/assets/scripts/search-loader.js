// Loads search when it is first wanted. Its own script then takes over the form.

export function setUpSearch() {
  const form = document.querySelector("form.search");
  const input = form?.querySelector("input");
  if (!(form instanceof HTMLFormElement) || !input) {
    return;
  }
  const load = () => {
    const folder = `${form.dataset.root}assets/glossator/search/`;
    const styles = Object.assign(document.createElement("link"), { rel: "stylesheet", href: `${folder}search.css` });
    const script = Object.assign(document.createElement("script"), { src: `${folder}search.js` });
    script.addEventListener("error", () => input.addEventListener("focus", load, { once: true }));
    document.head.append(styles, script);
  };
  if (document.activeElement === input) {
    load();
  } else {
    input.addEventListener("focus", load, { once: true });
  }
  form.addEventListener("submit", (event) => event.preventDefault());
  document.addEventListener("keydown", (event) => {
    if (event.key === "/" && !event.ctrlKey && !event.metaKey && !isForTyping(event.target)) {
      event.preventDefault();
      input.focus();
      input.select();
    }
  });
}

/** @param {EventTarget | null} target */
function isForTyping(target) {
  return target instanceof Element && target.matches(":read-write, select");
}
