// Combines scores as Lucene's BooleanQuery and DisjunctionMaxQuery do.

/**
 * The sections that match, by place.
 * @typedef {Map<number, number>} Scores
 */

/** @param {(Scores | Promise<Scores>)[]} queries */
export function sumOfAny(queries) {
  return union(queries, (a, b) => a + b);
}

/** @param {(Scores | Promise<Scores>)[]} queries */
export function bestOfAny(queries) {
  return union(queries, Math.max);
}

/**
 * @param {Promise<Scores>[]} required
 * @param {Promise<Scores>[]} optional
 * @returns {Promise<Scores>}
 */
export async function sumOfAll(required, optional) {
  const all = await Promise.all([...required, ...optional]);
  const needed = all.slice(0, required.length);
  const places = [...(needed[0]?.keys() ?? [])].filter((place) => needed.every((scores) => scores.has(place)));
  return new Map(places.map((place) => [place, all.reduce((sum, scores) => sum + (scores.get(place) ?? 0), 0)]));
}

/**
 * @param {(Scores | Promise<Scores>)[]} queries
 * @param {(a: number, b: number) => number} combine
 */
async function union(queries, combine) {
  /** @type {Scores} */
  const combined = new Map();
  for (const scores of await Promise.all(queries)) {
    scores.forEach((score, place) => combined.set(place, combine(combined.get(place) ?? 0, score)));
  }
  return combined;
}
