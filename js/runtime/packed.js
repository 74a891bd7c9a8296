/** @import { AlgorithmId, Fingerprint } from "../types.js" */

const DIGIT_BITS = 7;
const LENGTH_DIGITS = 2;

/**
 * Takes apart what `pack_fingerprint` in src/engine/report.h joined.
 *
 * @param {string} packed
 * @returns {Fingerprint}
 */
export function unpackFingerprint(packed) {
  let end = 0;
  function next() {
    const start = end + LENGTH_DIGITS;
    end = start + ((packed.charCodeAt(end) << DIGIT_BITS) | packed.charCodeAt(end + 1));
    return packed.slice(start, end);
  }
  const algorithm = /** @type {AlgorithmId} */ (next());
  const title = next();
  const culprit = next();
  const hash = next();
  const hashes = [hash];
  while (end < packed.length) hashes.push(next());
  return { hash, hashes, algorithm, title, culprit };
}
