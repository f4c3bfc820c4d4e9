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
  const [fragment, heading] = sections[sectionAt(place)];
  // A heading with no text of its own introduces what follows it.
  const text = sections.slice(sectionAt(place)).find((section) => section[2])?.[2] ?? "";
  return { url: path + fragment, title, heading, text, lang };
}
