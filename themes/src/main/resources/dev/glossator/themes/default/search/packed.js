// Undoes PackedNumbers.java.

const BITS_PER_CHARACTER = 6;
const BITS_OF_A_WIDTH = 5;
const [ZERO, BACKSLASH] = ["#", "\\"].map((character) => character.charCodeAt(0));

/**
 * @param {string} text
 * @param {number} count how many lists it holds
 */
export function unpackLists(text, count) {
  let at = 0;

  function bit() {
    const code = text.charCodeAt(Math.floor(at / BITS_PER_CHARACTER));
    // Without this, a damaged file would keep the page busy for ever.
    if (Number.isNaN(code)) {
      throw new Error("A list of the search index ends too early");
    }
    const bits = code - ZERO - (code > BACKSLASH ? 1 : 0);
    return (bits >> (BITS_PER_CHARACTER - 1 - (at++ % BITS_PER_CHARACTER))) & 1;
  }

  /**
   * @param {number} high
   * @param {number} width how many more bits to read
   */
  function followedByBits(high, width) {
    let number = high;
    for (let i = 0; i < width; i++) {
      number = 2 * number + bit();
    }
    return number;
  }

  function unary() {
    let number = 0;
    while (bit() === 0) {
      number++;
    }
    return number;
  }

  return Array.from({ length: count }, () => {
    const length = followedByBits(1, unary());
    const floor = followedByBits(1, unary()) - 1;
    const width = followedByBits(0, BITS_OF_A_WIDTH);
    return Array.from({ length }, () => floor + followedByBits(unary(), width));
  });
}
