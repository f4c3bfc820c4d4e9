// Loads the files that Export.java writes, each when it is first needed.

/**
 * @typedef {object} Manifest
 * @property {string} folder
 * @property {number} sections
 * @property {Record<string, {boost: number, averageLength: number}>} fields
 * @property {string[]} stopWords
 * @property {string[]} endings
 * @property {Record<string, string[]>} tables
 * @property {number[]} texts
 */

/**
 * A script, since a page on file:// may not fetch.
 * @param {string} url
 * @returns {Promise<any>}
 */
function loadScript(url) {
  return new Promise((resolve, reject) => {
    /** @type {HTMLScriptElement & {shard?: unknown}} */
    const script = document.createElement("script");
    script.onload = script.onerror = () => {
      script.remove();
      if (script.shard) {
        resolve(script.shard);
      } else {
        reject(new Error(`Cannot load ${url}`));
      }
    };
    script.src = url;
    document.head.append(script);
  });
}

export class Shards {
  /**
   * @param {string} base the URL of the search folder
   * @param {boolean} fresh whether to pass by the browser's cache, whose manifest may name a build that is gone
   */
  static async open(base, fresh) {
    return new Shards(base, await loadScript(`${base}manifest.js${fresh ? `?${Date.now()}` : ""}`));
  }

  /**
   * @param {string} base
   * @param {Manifest} manifest
   */
  constructor(base, manifest) {
    this.folder = base + manifest.folder;
    this.manifest = manifest;
    /** @type {Map<string, Promise<any[]>>} */
    this.loaded = new Map();
  }

  /**
   * @param {string} name
   * @param {number} number
   */
  shard(name, number) {
    const url = `${this.folder}${name}-${number}.js`;
    const shard = this.loaded.get(url) ?? loadScript(url);
    this.loaded.set(url, shard);
    return shard;
  }

  /**
   * The value of a key in a sorted table.
   * @param {string} table
   * @param {string} key
   */
  async get(table, key) {
    return (await this.range(table, key, key))[0]?.[1];
  }

  /**
   * @param {string} table
   * @param {string} prefix
   */
  startingWith(table, prefix) {
    return this.range(table, prefix, `${prefix}\uffff`);
  }

  /**
   * @param {string} table
   * @param {string} first
   * @param {string} last
   * @returns {Promise<[string, any][]>}
   */
  async range(table, first, last) {
    const shards = this.manifest.tables[table].flatMap((bound, i, bounds) =>
      bound <= last && !(bounds[i + 1] <= first) ? [this.shard(table, i)] : [],
    );
    return (await Promise.all(shards)).flat().filter(([key]) => key >= first && key <= last);
  }
}
