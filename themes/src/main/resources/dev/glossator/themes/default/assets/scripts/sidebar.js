// Keeps the link that was clicked in the sidebar under the pointer on the page it leads to.

const STORAGE_KEY = "glossator:sidebarOffset";

export function keepSidebarInPlace() {
  const sidebar = document.querySelector(".sidebar");
  try {
    const offset = sessionStorage.getItem(STORAGE_KEY);
    const current = sidebar?.querySelector("[aria-current]");
    sessionStorage.removeItem(STORAGE_KEY);
    if (sidebar && current && offset !== null) {
      sidebar.scrollTop += current.getBoundingClientRect().top - Number(offset);
    }
    sidebar?.addEventListener("click", ({ target }) => {
      if (target instanceof HTMLAnchorElement) {
        sessionStorage.setItem(STORAGE_KEY, String(target.getBoundingClientRect().top));
      }
    });
  } catch {
    // The browser forbids storage, so the sidebar only scrolls to the current page.
  }
}
