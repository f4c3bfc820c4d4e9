// Reads the lists that PostingsExport.java writes.

import { unpackLists } from "./packed.js";

/** @import { Shards } from "./shards.js" */

const STRENGTHS = 16;
const BANDS_OF_A_LONG_LIST = 8;
const BAND_RADIX = 36;

/**
 * @param {Shards} shards
 * @param {string} term
 * @returns {Promise<{page: number, strength: number}[]>} in the order of the pages, with strengths of up to 1
 */
export async function textPostings(shards, term) {
  return (await shards.startingWith("postings", `${term} t`)).flatMap(([key, packed]) => {
    const [gaps, strengths] = unpackLists(packed, 2);
    let page = (Number(key.at(-1)) * shards.manifest.range) / BANDS_OF_A_LONG_LIST;
    return gaps.map((gap, i) => {
      page += gap;
      return { page, strength: (strengths[i] + 1) / STRENGTHS };
    });
  });
}

/**
 * Unpacks each use of a term in a label, as LabelWord.java does.
 * @param {Shards} shards
 * @param {string} term
 */
export async function labelPostings(shards, term) {
  const packed = await shards.get("postings", `${term} l`);
  const [gaps, places] = packed ? unpackLists(packed, 2) : [[], []];
  let page = 0;
  return places.map((at, i) => {
    page += gaps[i];
    return {
      page,
      label: at >> 12,
      kind: (at >> 9) & 7,
      length: ((at >> 5) & 15) + 1,
      offsetBit: (at & 1) << ((at >> 1) & 15),
    };
  });
}

/**
 * Finds the pages in whose text words stand side by side.
 * @param {Shards} shards
 * @param {string[][]} words for each word, the terms that may stand for it
 */
export async function pagesWithPhrase(shards, words) {
  const lists = await Promise.all(words.map((terms) => Promise.all(terms.map((term) => textPostings(shards, term)))));
  const [first, ...others] = lists.map((word) => new Set(word.flat().map(({ page }) => page)));
  const shared = new Set([...first].filter((page) => others.every((pages) => pages.has(page))));
  if (others.length === 0) {
    return shared;
  }
  const positions = await Promise.all(
    words.map((terms, i) => Promise.all(terms.map((term, j) => positionsIn(shards, term, lists[i][j], shared)))),
  );
  return new Set(
    [...shared].filter((page) => {
      const [starts, ...rest] = positions.map((word) => new Set(word.flatMap((term) => term.get(page) ?? [])));
      return [...starts].some((start) => rest.every((word, i) => word.has(start + i + 1)));
    }),
  );
}

/**
 * @param {Shards} shards
 * @param {string} term
 * @param {{page: number}[]} postings all of the term's
 * @param {Set<number>} wanted
 */
async function positionsIn(shards, term, postings, wanted) {
  const { range, layout } = shards.manifest;
  /** @type {Map<number, number[]>} */
  const positions = new Map();
  const bands = Array.from({ length: layout.positionBands }, async (_, band) => {
    const pages = postings
      .map(({ page }) => page)
      .filter((page) => Math.floor((page * layout.positionBands) / range) === band);
    if (pages.some((page) => wanted.has(page))) {
      const [gaps] = unpackLists(await shards.get("positions", band.toString(BAND_RADIX) + term), 1);
      let next = 0;
      for (const page of pages) {
        /** @type {number[]} */
        const found = [];
        // The lowest bit marks a page's last position.
        do {
          found.push((found.at(-1) ?? 0) + (gaps[next] >> 1));
        } while (gaps[next++] % 2 === 0);
        positions.set(page, found);
      }
    }
  });
  await Promise.all(bands);
  return positions;
}
