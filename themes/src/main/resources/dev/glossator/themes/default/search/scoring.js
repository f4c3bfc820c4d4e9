// Scores sections for a plan, as Lucene does for the query of LuceneQuery.java.
import { phrasePostings, termPostings } from "./postings.js";
import { POSTINGS_BUDGET } from "./readings.js";
import { bestOfAny, sumOfAll, sumOfAny } from "./scores.js";

/** @import { Part, Plan } from "./plan.js" */
/** @import { Posting } from "./postings.js" */
/** @import { Reading } from "./readings.js" */
/** @import { Scores } from "./scores.js" */
/** @import { Shards } from "./shards.js" */

const FIELD = { title: "t", context: "c", heading: "h", text: "x", wholeTitle: "w", mentions: "m", subjects: "s" };
const WORD_FIELDS = [FIELD.title, FIELD.context, FIELD.heading, FIELD.text];
const ENTRY_FIELDS = [FIELD.mentions, FIELD.subjects];
const COMPLETION_WEIGHT = 0.5;
const K1 = 1.2;
const B = 0.75;

export class Scoring {
  /** @param {Shards} shards */
  constructor(shards) {
    this.shards = shards;
  }

  /** @param {Plan} plan */
  async of({ parts, required, wholeTitle }) {
    /** @type {(part: Part) => Promise<Scores>} */
    const score = (part) => (part.quoted ? this.phrase(part) : this.words(part));
    const optional = parts.filter((part) => !part.required).map(score);
    const title = this.term(FIELD.wholeTitle, wholeTitle, this.rarity(parts.flatMap((part) => part.readings)));
    const [scores, beyondContext] = await Promise.all([
      sumOfAll(required.map(score), [...optional, title]),
      this.beyondContext(required),
    ]);
    return [...scores].filter(([place]) => beyondContext.has(place));
  }

  /** @param {Part} part */
  words({ readings, names, required }) {
    const words = readings.map((reading) => this.word(reading, required));
    const entries = names.map(({ entry }) =>
      sumOfAny(ENTRY_FIELDS.map((field) => this.term(field, String(entry), this.rarity(readings)))),
    );
    return sumOfAny([sumOfAll(words, []), bestOfAny(entries)]);
  }

  /**
   * @param {Reading} reading
   * @param {boolean} required
   */
  word(reading, required) {
    const options = reading.terms.map((term) => {
      const weight = this.rarity([reading]) * (reading.own.includes(term) ? 1 : COMPLETION_WEIGHT);
      const inText = required || term.frequency <= POSTINGS_BUDGET;
      const fields = WORD_FIELDS.filter((field) => inText || field !== FIELD.text);
      return sumOfAny(fields.map((field) => this.term(field, term.term, weight)));
    });
    return bestOfAny(options);
  }

  /** @param {Part} part */
  phrase({ readings }) {
    if (readings.length === 1) {
      return this.word(readings[0], true);
    }
    const words = readings.map((reading) => reading.terms.map(({ term }) => term));
    return sumOfAny(
      WORD_FIELDS.map(async (field) =>
        this.bm25(field, await phrasePostings(this.shards, field, words), this.rarity(readings)),
      ),
    );
  }

  /** @param {Part[]} parts */
  beyondContext(parts) {
    const terms = parts.flatMap((part) => part.readings).flatMap((reading) => reading.terms);
    const names = parts.flatMap((part) => part.names);
    return sumOfAny([
      ...terms.flatMap(({ term }) =>
        [FIELD.title, FIELD.heading, FIELD.text].map((field) => this.term(field, term, 0)),
      ),
      ...names.flatMap(({ entry }) => ENTRY_FIELDS.map((field) => this.term(field, String(entry), 0))),
    ]);
  }

  /** @param {Reading[]} readings */
  rarity(readings) {
    const { sections } = this.shards.manifest;
    return readings
      .map((reading) => reading.terms[0]?.frequency ?? 0)
      .reduce((sum, frequency) => sum + Math.log(1 + (sections - frequency + 0.5) / (frequency + 0.5)), 0);
  }

  /**
   * @param {string} field
   * @param {string} term
   * @param {number} weight
   */
  async term(field, term, weight) {
    return this.bm25(field, await termPostings(this.shards, field, term), weight);
  }

  /**
   * @param {string} field
   * @param {Posting[]} postings
   * @param {number} weight
   * @returns {Scores}
   */
  bm25(field, postings, weight) {
    const { boost, averageLength } = this.shards.manifest.fields[field];
    return new Map(
      postings.map(({ place, frequency, length }) => [
        place,
        (weight * boost * frequency) / (frequency + K1 * (1 - B + (B * length) / averageLength)),
      ]),
    );
  }
}
