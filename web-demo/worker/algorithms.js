// Groups the same events under each algorithm, and scores each against the labels.
import { largestGroups } from "./collections.js";
import { familiesOf } from "./flows.js";
import { Grouping } from "./grouping.js";

/** @import { Dataset } from "./dataset.js" */

const ALGORITHMS = /** @type {const} */ (["rollbar:1", "sentry:2026", "faultprint:1"]);
const MOST_LISTED = 10;

/**
 * The groups by one key that hold several values of another, and how many values too many.
 *
 * @param {number[]} events
 * @param {(event: number) => unknown} groupOf
 * @param {(event: number) => unknown} valueOf
 */
function mixedGroups(events, groupOf, valueOf) {
  const mixed = largestGroups(events, groupOf)
    .map((group) => ({ event: group[0], size: new Set(group.map(valueOf)).size }))
    .filter(({ size }) => size > 1)
    .sort((a, b) => b.size - a.size);
  return {
    count: mixed.reduce((sum, { size }) => sum + size - 1, 0),
    worst: mixed.slice(0, MOST_LISTED),
    unlisted: Math.max(0, mixed.length - MOST_LISTED),
  };
}

/**
 * A bug in three issues is two wrong splits; an issue with three bugs is two wrong merges.
 *
 * @param {number[]} labelled
 * @param {Dataset} dataset
 * @param {number[]} partition
 */
function scoreOf(labelled, { events }, partition) {
  const labelOf = (/** @type {number} */ event) => events[event].label;
  const issueOf = (/** @type {number} */ event) => partition[event];
  return {
    splits: mixedGroups(labelled, labelOf, issueOf),
    merges: mixedGroups(labelled, issueOf, labelOf),
  };
}

/**
 * @param {Dataset} dataset
 * @param {import("./jobs.js").Job} job
 */
export async function compareAlgorithms(dataset, job) {
  const { events } = dataset;
  const labelled = [...events.keys()].filter((event) => events[event].label !== undefined);
  const partitions = [];
  const results = [];
  for (const algorithm of ALGORITHMS) {
    const task = { job, label: `Grouping with ${algorithm}` };
    const { store, partition } = await Grouping.create(
      dataset,
      { algorithm, similarity: false },
      task,
    );
    store.dispose();
    partitions.push(partition);
    results.push({
      algorithm,
      issueCount: new Set(partition).size,
      score: labelled.length > 0 ? scoreOf(labelled, dataset, partition) : undefined,
    });
  }
  const bugCount = new Set(labelled.map((event) => events[event].label)).size;
  return { results, bugCount, partitions, families: familiesOf(partitions) };
}

/** @typedef {Awaited<ReturnType<typeof compareAlgorithms>>} AlgorithmComparison */
