import { createFingerprinter, FaultprintError } from "faultprint";
import { largestGroups, pageOf } from "./collections.js";

/** @import { Grouping } from "./grouping.js" */
/** @typedef {"stackTraceRules" | "fingerprintRules" | "rollbarRules"} Language */
/** @typedef {Record<Language, string>} Rules */
/** @typedef {{ line: number, column: number, message: string }} Mistake */

// The engine's message starts with the place, which the editor shows in its own way.
const PLACE = /^[\w ]+, line \d+, column \d+[:,] /;
const CHANGES_PER_PAGE = 5;
const MOST_PARTS = 5;

/**
 * Compiles each language on its own, so that each can show its first mistake.
 *
 * @param {Rules} rules
 */
export async function findMistakes(rules) {
  /** @type {Partial<Record<Language, Mistake>>} */
  const mistakes = {};
  for (const [language, text] of Object.entries(rules)) {
    try {
      (await createFingerprinter({ [language]: text })).dispose();
    } catch (error) {
      if (!(error instanceof FaultprintError) || error.code === "LOAD_FAILED") throw error;
      const { line = 1, column = 1 } = error;
      const message = error.message.replace(PLACE, "");
      mistakes[/** @type {Language} */ (language)] = { line, column, message };
    }
  }
  return mistakes;
}

/**
 * The issues of one grouping whose events are in several issues of another.
 *
 * @param {"merge" | "split"} kind
 * @param {Grouping} whole
 * @param {Grouping} divided
 */
function overlaps(kind, whole, divided) {
  return largestGroups(whole.partition.keys(), (event) => whole.partition[event])
    .map((events) => {
      const parts = largestGroups(events, (event) => divided.partition[event]);
      return { kind, whole, divided, events, parts };
    })
    .filter(({ parts }) => parts.length > 1);
}

/**
 * @param {Grouping} grouping
 * @param {number[]} events
 */
const describe = (grouping, events) => ({
  ...grouping.describeEvent(events[0]),
  count: events.length,
});

/**
 * What the rules changed.
 *
 * @param {Grouping} before
 * @param {Grouping} after
 * @param {number} page
 */
export function changesBetween(before, after, page) {
  const [merges, splits] = [overlaps("merge", after, before), overlaps("split", before, after)];
  return {
    issuesBefore: new Set(before.partition).size,
    issuesAfter: new Set(after.partition).size,
    rehashed: after.hashes.filter((hash, event) => hash !== before.hashes[event]).length,
    mergeCount: merges.length,
    splitCount: splits.length,
    ...pageOf([...merges, ...splits], page, CHANGES_PER_PAGE, (change) => ({
      kind: change.kind,
      issue: describe(change.whole, change.events),
      partCount: change.parts.length,
      parts: change.parts.slice(0, MOST_PARTS).map((events) => describe(change.divided, events)),
    })),
  };
}
