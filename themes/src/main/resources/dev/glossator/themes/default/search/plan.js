// Works out what a query asks for, as QueryPlan.java does.
import { namesAtStart } from "./names.js";
import { parseQuery } from "./query.js";
import { readWord } from "./readings.js";

/** @import { Name } from "./names.js" */
/** @import { Reading } from "./readings.js" */
/** @import { Shards } from "./shards.js" */

/** @typedef {{readings: Reading[], quoted: boolean, names: Name[], required: boolean}} Part */
/** @typedef {{parts: Part[], required: Part[], wholeTitle: string, definitions: Name[]}} Plan */

/**
 * @param {Shards} shards
 * @param {string} query
 * @returns {Promise<Plan>}
 */
export async function planQuery(shards, query) {
  const { stretches, unfinished } = parseQuery(query);
  const planned = stretches.map(async ({ words, quoted }, stretch) => {
    const last = unfinished && stretch === stretches.length - 1 ? words.length - 1 : -1;
    const readings = await Promise.all(words.map((word, i) => readWord(shards, word, i === last, quoted)));
    return quoted ? [{ readings, quoted, names: [], required: true }] : unquotedParts(shards, readings);
  });
  let parts = (await Promise.all(planned)).flat();
  if (!parts.some((part) => part.required)) {
    parts = parts.map((part) => ({ ...part, required: true }));
  }
  const required = parts.filter((part) => part.required);
  const wholeTitle = parts.flatMap((part) => part.readings.map((reading) => reading.form)).join(" ");
  return { parts, required, wholeTitle, definitions: required.length === 1 ? required[0].names : [] };
}

/**
 * @param {Shards} shards
 * @param {Reading[]} words
 */
async function unquotedParts(shards, words) {
  const namesAt = await Promise.all(words.map((_, i) => namesAtStart(shards, words.slice(i))));
  /** @type {Part[]} */
  const parts = [];
  for (let i = 0; i < words.length;) {
    const names = namesAt[i];
    const readings = words.slice(i, i + (names[0]?.forms.length ?? 1));
    parts.push({ readings, quoted: false, names, required: !readings.every((reading) => reading.minor) });
    i += readings.length;
  }
  return parts;
}
