// Sends a reader on from a page's old address, and keeps the query and the fragment that they came with.
(() => {
  const to = document.currentScript?.dataset.to;
  if (to) {
    const target = new URL(to, location.href);
    target.search ||= location.search;
    target.hash ||= location.hash;
    // With no server, a folder's address would open a list of its files.
    if (target.protocol === "file:" && target.pathname.endsWith("/")) {
      target.pathname += "index.html";
    }
    location.replace(target);
  }
})();
