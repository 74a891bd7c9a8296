// Cuts the flow of events between algorithms into diagrams that are small enough to read.
import { largestGroups, pageOf } from "./collections.js";

/** @import { Grouping } from "./grouping.js" */

const FAMILIES_PER_PAGE = 6;
const MOST_NODES = 12;

/**
 * A family is a set of events that no algorithm's issue reaches out of. Largest first.
 *
 * @param {number[][]} partitions For each algorithm, each event's issue.
 */
export function familiesOf(partitions) {
  const parents = [...partitions[0].keys()];
  /** @param {number} event */
  function rootOf(event) {
    while (parents[event] !== event) event = parents[event] = parents[parents[event]];
    return event;
  }
  for (const partition of partitions) {
    const firstOfIssue = new Map();
    partition.forEach((issue, event) => {
      if (firstOfIssue.has(issue)) parents[rootOf(event)] = rootOf(firstOfIssue.get(issue));
      else firstOfIssue.set(issue, event);
    });
  }
  return largestGroups(parents.keys(), rootOf).map((events) => {
    const sizes = partitions.map((issues) => new Set(events.map((event) => issues[event])).size);
    return { events, sizes, isDisputed: sizes.some((size) => size > 1) };
  });
}

/**
 * One algorithm's issues in a family. The smallest share the last node if there are too many.
 *
 * @param {Grouping} grouping
 * @param {number[]} events
 * @param {number[]} partition
 * @param {number} column
 */
function nodesOf(grouping, events, partition, column) {
  const issues = largestGroups(events, (event) => partition[event]);
  const rest = issues.length > MOST_NODES ? [issues.splice(MOST_NODES - 1)] : [];
  return [...issues.map((issue) => [issue]), ...rest].map((members, row) => {
    const own = members.flat();
    const labels = new Set(own.flatMap((event) => grouping.dataset.events[event].label ?? []));
    const node = {
      id: `${column}:${row}`,
      column,
      issueCount: members.length,
      count: own.length,
      title: grouping.describeEvent(own[0]).title,
      isWrongMerge: members.length === 1 && labels.size > 1,
    };
    return { node, events: own };
  });
}

/**
 * @param {Grouping} grouping
 * @param {number[][]} partitions
 * @param {ReturnType<typeof familiesOf>[number]} family
 */
function diagramOf(grouping, partitions, { events, sizes }) {
  const columns = partitions.map((issues, column) => nodesOf(grouping, events, issues, column));
  const links = columns.slice(1).flatMap((targets, previous) => {
    const targetOf = new Map(
      targets.flatMap((to) => to.events.map((event) => [event, to.node.id])),
    );
    return columns[previous].flatMap((from) =>
      largestGroups(from.events, (event) => targetOf.get(event)).map((flow) => ({
        source: from.node.id,
        target: /** @type {string} */ (targetOf.get(flow[0])),
        value: flow.length,
      })),
    );
  });
  const labels = new Set(events.flatMap((event) => grouping.dataset.events[event].label ?? []));
  return {
    ...grouping.describeEvent(events[0]),
    count: events.length,
    bugCount: labels.size,
    sizes,
    nodes: columns.flat().map(({ node }) => node),
    links,
  };
}

/** @typedef {ReturnType<typeof diagramOf>} Diagram */

/**
 * @param {Grouping} grouping It gives the titles.
 * @param {import("./algorithms.js").AlgorithmComparison} comparison
 * @param {number} page
 */
export function flowPage(grouping, { families, partitions }, page) {
  const disputed = families.filter(({ isDisputed }) => isDisputed);
  const agreed = families.filter(({ isDisputed }) => !isDisputed);
  return {
    disputedCount: disputed.length,
    ...pageOf([...disputed, ...agreed], page, FAMILIES_PER_PAGE, (family) =>
      diagramOf(grouping, partitions, family),
    ),
  };
}
