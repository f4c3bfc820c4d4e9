// Lets readers with a mouse pick up a link to a section. The outline does that for everyone else.

export function addHeadingLinks() {
  for (const heading of document.querySelectorAll(".page-body :is(h2, h3, h4, h5, h6)[id]:not(a *, summary *)")) {
    const link = document.createElement("a");
    link.className = "heading-link";
    link.href = `#${encodeURIComponent(heading.id)}`;
    link.tabIndex = -1;
    link.ariaHidden = "true";
    heading.append(link);
  }
}
