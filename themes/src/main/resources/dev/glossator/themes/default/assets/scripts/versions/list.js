// The list of versions, in the format of mike.

/**
 * @typedef {object} Version
 * @property {string} version the name of its folder
 * @property {string} title
 * @property {string[]} aliases
 * @property {{hidden?: boolean, default?: string} | null} [properties]
 */

/**
 * Gives the versions, the newest first, or none if the list cannot be had.
 * @param {URL} url
 * @returns {Promise<Version[]>}
 */
export async function readVersions(url) {
  // A page that was opened from a file may not read another.
  if (url.protocol === "file:") {
    return [];
  }
  try {
    /** @type {Version[]} */
    const versions = await (await fetch(url, { cache: "no-cache" })).json();
    return versions.map((each) => ({ ...each, title: each.title || each.version, aliases: each.aliases ?? [] }));
  } catch {
    return [];
  }
}

/** @param {Version} version */
export function isHidden(version) {
  return Boolean(version.properties?.hidden);
}

/**
 * Gives the version that the site's root leads to. VersionList.java has the same rule.
 * @param {Version[]} versions
 */
export function defaultOf(versions) {
  /** @param {string} [name] */
  const named = (name = "") => versions.find(({ version, aliases }) => version === name || aliases.includes(name));
  const shown = versions.filter((each) => !isHidden(each));
  return (
    named(versions.map(({ properties }) => properties?.default).find(Boolean)) ??
    named("latest") ??
    shown.find(({ version }) => /^v?\d+(\.(\d+|x))*$/.test(version)) ??
    shown.at(0)
  );
}
