/**
 * Why the search for a similar issue found none.
 *
 * @type {Partial<Record<string, string>>}
 */
const REFUSALS = {
  "custom-fingerprint": "a custom fingerprint is never matched by similarity",
  "unsupported-platform": "stacks of its platform are not compared",
  "no-stack": "it has no stack to compare",
  "too-large": "it is too large to compare",
  "no-candidate": "no earlier issue resembles it",
  "different-type": "the nearest issue has another type",
  "different-message": "the nearest issue has another message",
  "different-frames": "the nearest issue has other frames",
  "too-distant": "the nearest issue is too distant",
  "too-little-evidence": "there is too little evidence",
};

/** @param {string} refusal */
export const describeRefusal = (refusal) => REFUSALS[refusal] ?? refusal;
