const SHORT_HASH_LENGTH = 8;
const DISTANCE_DIGITS = 3;

/** @param {number} number */
export const withCommas = (number) => number.toLocaleString("en-US");

/** @type {(count: number, noun: string) => string} */
export const nounFor = (count, noun) => (count === 1 ? noun : `${noun}s`);

/** @type {(count: number, noun: string) => string} */
export const plural = (count, noun) => `${withCommas(count)} ${nounFor(count, noun)}`;

/** @param {string} hash */
export const shortHash = (hash) => hash.slice(0, SHORT_HASH_LENGTH);

/** @param {number} distance */
export const formatDistance = (distance) => distance.toFixed(DISTANCE_DIGITS);

/** @param {string} text */
export const capitalized = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/**
 * A title's error type, without its package, and the rest.
 *
 * @param {string} title
 */
export function splitTitle(title) {
  const [, type, rest] = title.match(/^(?:[\w$]+(?:\.|::|\\))*([\w$]+): ([^]*)/) ?? [];
  return type ? { type, rest } : { type: "", rest: title };
}
