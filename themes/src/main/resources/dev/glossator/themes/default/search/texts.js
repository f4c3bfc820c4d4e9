// Loads the title, address and text of a section that is about to be shown.
import { pageAt, sectionAt } from "./postings.js";

/** @import { Shards } from "./shards.js" */

/**
 * @param {Shards} shards
 * @param {number} place
 */
export async function loadSection(shards, place) {
  const counts = shards.manifest.texts;
  let page = pageAt(place);
  let shard = 0;
  while (page >= counts[shard]) {
    page -= counts[shard++];
  }
  /** @type {[string, string, string, string[][]]} */
  const [path, title, lang, sections] = (await shards.shard("text", shard))[page];
  const [fragment, heading, text] = sections[sectionAt(place)];
  return { url: path + fragment, title, heading, text, lang };
}
