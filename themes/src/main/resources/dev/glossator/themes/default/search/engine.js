// Answers a query, as Searcher.java does.
import { planQuery } from "./plan.js";
import { pageAt, placeOf } from "./postings.js";
import { Scoring } from "./scoring.js";
import { Shards } from "./shards.js";
import { loadSection } from "./texts.js";

/** @import { Pattern } from "./highlight.js" */
/** @import { Plan } from "./plan.js" */

/** @typedef {{definition: boolean, url: string, title: string, heading: string, text: string, lang: string}} Hit */
/** @typedef {{total: number, hits: Hit[], patterns: Pattern[]}} Results */

export class Engine {
  /** @param {string} base the URL of the search folder */
  constructor(base) {
    this.base = base;
    this.shards = Shards.open(base, false);
    // The first search meets this failure, and tries again.
    this.shards.catch(() => {});
  }

  /**
   * @param {string} query
   * @param {number} limit
   */
  async search(query, limit) {
    try {
      return await answer(await this.shards, query, limit);
    } catch {
      // The site may have been published anew, and its old shards removed.
      this.shards = Shards.open(this.base, true);
      return answer(await this.shards, query, limit);
    }
  }
}

/**
 * @param {Shards} shards
 * @param {string} query
 * @param {number} limit
 * @returns {Promise<Results>}
 */
async function answer(shards, query, limit) {
  const plan = await planQuery(shards, query);
  const definitions = plan.definitions.map(({ url, title, brief }) => {
    return { definition: true, url, title, heading: "", text: brief, lang: "" };
  });
  const defined = plan.definitions.map(({ place: [page, section] }) => placeOf(page, section));
  const places = rank(await new Scoring(shards).of(plan)).filter((place) => !defined.includes(place));
  const sections = places
    .slice(0, Math.max(0, limit - definitions.length))
    .map(async (place) => ({ definition: false, ...(await loadSection(shards, place)) }));
  return {
    total: definitions.length + places.length,
    hits: [...definitions, ...(await Promise.all(sections))],
    patterns: patternsOf(plan),
  };
}

/** @param {[number, number][]} scores places with their scores */
function rank(scores) {
  /** @type {(a: number[], b: number[]) => number} */
  const byScore = ([placeA, scoreA], [placeB, scoreB]) => scoreB - scoreA || placeA - placeB;
  /** @type {Map<number, number>} */
  const seen = new Map();
  return scores
    .sort(byScore)
    .map(([place, score]) => {
      const nth = (seen.get(pageAt(place)) ?? 0) + 1;
      seen.set(pageAt(place), nth);
      return [place, score / nth];
    })
    .sort(byScore)
    .map(([place]) => place);
}

/**
 * @param {Plan} plan
 * @returns {Pattern[]}
 */
function patternsOf({ parts }) {
  return parts.flatMap(({ readings, quoted, names, required }, i) => {
    const words = readings.map((reading) => reading.terms.flatMap((term) => term.forms));
    // A word that says little is marked only where the query's next word follows it.
    const next = parts[i + 1]?.readings[0].terms.flatMap((term) => term.forms);
    if (!required) {
      return next && parts[i + 1].required ? [[...words, next]] : [];
    }
    const alone = words.filter((_, j) => !readings[j].minor).map((word) => [word]);
    return quoted ? [words] : [words, ...alone, ...names.flatMap((name) => name.spellings)];
  });
}
