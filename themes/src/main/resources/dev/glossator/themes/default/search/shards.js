// Loads the files that ShardWriter.java writes, each when it is first needed.

const SHARED_LENGTH_RADIX = 36;

/**
 * This mirrors the record in SearchExport.java.
 * @typedef {object} Manifest
 * @property {number} pages
 * @property {number} range
 * @property {{firstTexts: number, positionBands: number}} layout
 * @property {number[]} labelWeights
 * @property {Record<number, number | undefined>} boosts
 * @property {string[]} stopWords
 * @property {string[]} endings
 * @property {Record<string, string>} tables
 */

/**
 * Every file is a script, since a page on file:// may not fetch.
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
    const shards = new Shards(base, await loadScript(`${base}manifest.js${fresh ? `?${Date.now()}` : ""}`));
    // Every query needs these directories, and they can load while the reader types.
    await Promise.all(["words", "postings", "pages"].map((table) => shards.directory(shards.manifest.tables[table])));
    return shards;
  }

  /**
   * @param {string} base
   * @param {Manifest} manifest
   */
  constructor(base, manifest) {
    this.base = base;
    this.manifest = manifest;
    /** @type {Map<string, Promise<any>>} */
    this.requested = new Map();
  }

  /** @param {string} name */
  file(name) {
    const file = this.requested.get(name) ?? loadScript(`${this.base}${name}.js`);
    this.requested.set(name, file);
    return file;
  }

  /**
   * @param {string} checksum
   * @returns {Promise<[string[], string[], boolean?]>} the lowest key and the checksum of each file that it lists, and
   *   whether those are directories too
   */
  directory(checksum) {
    return this.file(`directory-${checksum}`);
  }

  /**
   * @param {string} directory its checksum
   * @param {string} first
   * @param {string} last
   * @returns {Promise<string[]>} the checksums of the shards that may hold these keys and those between
   */
  async lookUp(directory, first, last) {
    const [bounds, checksums, isInParts] = await this.directory(directory);
    const found = checksums.filter((_, i) => bounds[i] <= last && !(bounds[i + 1] <= first));
    return isInParts ? (await Promise.all(found.map((part) => this.lookUp(part, first, last)))).flat() : found;
  }

  /**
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
    const checksums = await this.lookUp(this.manifest.tables[table], first, last);
    /** @type {Promise<[string[], unknown[]]>[]} */
    const shards = checksums.map((checksum) => this.file(`${table}-${checksum}`));
    return (await Promise.all(shards)).flatMap(([keys, values]) => {
      let key = "";
      return keys.flatMap((stored, i) => {
        key = key.slice(0, parseInt(stored[0], SHARED_LENGTH_RADIX)) + stored.slice(1);
        return key >= first && key <= last ? [/** @type {[string, any]} */ ([key, values[i]])] : [];
      });
    });
  }
}
