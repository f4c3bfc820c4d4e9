// Finds the page that the reader is on in another version, or else the nearest that it has.

/**
 * @param {HTMLAnchorElement} link
 * @param {URL} from the root of the reader's version
 * @param {URL} to the root of the other
 */
export function leadToSamePage(link, from, to) {
  const path = location.pathname.startsWith(from.pathname) ? location.pathname.slice(from.pathname.length) : "";
  link.href = to.href + path;
  link.addEventListener("click", (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      void nearest(path, to).then((url) => location.assign(url));
    }
  });
}

/**
 * @param {string} path
 * @param {URL} root
 */
async function nearest(path, root) {
  // A version from before a translation has the page in the first language, without the language's folder.
  const language = `${document.documentElement.lang}/`.toLowerCase();
  const isTranslated = path.toLowerCase().replaceAll("_", "-").startsWith(language);
  const paths = isTranslated ? [path, path.slice(language.length)] : [path];
  for (const same of paths.flatMap(spellings)) {
    if (await exists(root.href + same)) {
      return root.href + same + location.hash;
    }
  }
  for (const folder of paths.flatMap(foldersAbove)) {
    if (await exists(root.href + folder)) {
      return root.href + folder;
    }
  }
  return root.href;
}

/**
 * One version may have setup.html where another, such as one that MkDocs built, has setup/.
 * @param {string} path
 */
function spellings(path) {
  const page = path.replace(/(^|\/)index\.html$|\.html$|\/$/, "");
  return page ? [...new Set([path, `${page}/`, `${page}.html`])] : [path];
}

/**
 * Gives the nearest first.
 * @param {string} path
 */
function foldersAbove(path) {
  return [...path.matchAll(/\/(?!$)/g)].map(({ index }) => path.slice(0, index + 1)).reverse();
}

/** @param {string} url */
async function exists(url) {
  try {
    return (await fetch(url, { method: "HEAD" })).ok;
  } catch {
    return false;
  }
}
