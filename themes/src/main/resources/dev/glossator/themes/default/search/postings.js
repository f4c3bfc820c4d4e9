// Reads the lists that PostingsExport.java writes.

/** @import { Shards } from "./shards.js" */

/**
 * @typedef {object} Posting
 * @property {number} place a section of a page, as a number that sorts as Lucene's documents do
 * @property {number} frequency
 * @property {number} length the field's, in words
 */

const SECTIONS_PER_PAGE = 2 ** 24;

/**
 * @param {number} page
 * @param {number} section
 */
export function placeOf(page, section) {
  return page * SECTIONS_PER_PAGE + section;
}

/** @param {number} place */
export function pageAt(place) {
  return Math.floor(place / SECTIONS_PER_PAGE);
}

/** @param {number} place */
export function sectionAt(place) {
  return place % SECTIONS_PER_PAGE;
}

/**
 * @param {Shards} shards
 * @param {string} field
 * @param {string} term
 * @returns {Promise<Posting[]>}
 */
export async function termPostings(shards, field, term) {
  const numbers = decodeDigits((await shards.get("postings", `${term} ${field}`)) ?? "");
  const count = numbers.length / 4;
  let page = 0;
  return numbers.slice(0, count).map((gap, i) => {
    page += gap;
    return {
      place: placeOf(page, numbers[count + i]),
      frequency: numbers[2 * count + i],
      length: numbers[3 * count + i],
    };
  });
}

/**
 * Where words stand side by side.
 * @param {Shards} shards
 * @param {string} field
 * @param {string[][]} words for each word, the terms that may stand for it
 * @returns {Promise<Posting[]>}
 */
export async function phrasePostings(shards, field, words) {
  const lists = await Promise.all(
    words.map((terms) => Promise.all(terms.map((term) => termPostings(shards, field, term)))),
  );
  const places = lists.map((word) => new Set(word.flat().map((posting) => posting.place)));
  const shared = new Map(
    lists[0]
      .flat()
      .filter(({ place }) => places.every((set) => set.has(place)))
      .map((posting) => [posting.place, posting]),
  );
  const positions = await Promise.all(
    words.map((terms, i) => Promise.all(terms.map((term, j) => positionsIn(shards, field, term, lists[i][j], shared)))),
  );
  return [...shared.values()]
    .map((posting) => {
      const [first, ...rest] = positions.map((word) => new Set(word.flatMap((term) => term.get(posting.place) ?? [])));
      const starts = [...first].filter((start) => rest.every((word, i) => word.has(start + i + 1)));
      return { ...posting, frequency: starts.length };
    })
    .filter((posting) => posting.frequency > 0);
}

/**
 * @param {Shards} shards
 * @param {string} field
 * @param {string} term
 * @param {Posting[]} postings all of the term's
 * @param {Map<number, Posting>} wanted by place
 */
async function positionsIn(shards, field, term, postings, wanted) {
  /** @type {Map<number, number[]>} */
  const positions = new Map();
  if (postings.some(({ place }) => wanted.has(place))) {
    const gaps = decodeDigits(await shards.get("positions", `${term} ${field}`));
    let next = 0;
    for (const { place, frequency } of postings) {
      if (wanted.has(place)) {
        let position = 0;
        positions.set(
          place,
          gaps.slice(next, next + frequency).map((gap) => (position += gap)),
        );
      }
      next += frequency;
    }
  }
  return positions;
}

/**
 * The inverse of Digits.java.
 * @param {string} text
 */
function decodeDigits(text) {
  const [last, more] = ["#", "]"].map((zero) => zero.charCodeAt(0));
  const numbers = [];
  let number = 0;
  let shift = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code >= more) {
      number += (code - more) << shift;
      shift += 5;
    } else {
      numbers.push(number + ((code - last) << shift));
      number = shift = 0;
    }
  }
  return numbers;
}
