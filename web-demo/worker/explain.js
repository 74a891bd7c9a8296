/** @import { Explanation } from "faultprint" */
/** @import { Issue, IssueDetails } from "faultprint/issues" */
/** @import { Grouping } from "./grouping.js" */

/** @import { Component } from "./pair.js" */

const MOST_TELLING_PARTS = 40;
const LONGEST_RAW_TEXT = 20_000;
const MOST_CANDIDATES = 200;

/** @param {unknown} input */
function rawTextOf(input) {
  const readable = input instanceof Uint8Array ? new TextDecoder().decode(input) : input;
  const text = typeof readable === "string" ? readable : JSON.stringify(readable, null, 2);
  return text.length > LONGEST_RAW_TEXT ? `${text.slice(0, LONGEST_RAW_TEXT)}…` : text;
}

/** @param {Explanation} explanation */
function primaryTree({ variants, hash }) {
  return (variants.find((variant) => variant.hash === hash) ?? variants[0]).tree;
}

/**
 * @param {Grouping} grouping
 * @param {number} index
 */
export function explainEvent(grouping, index) {
  const { store, dataset } = grouping;
  const { input } = dataset.events[index];
  const explanation = store.engine.explain(input);
  const issue = /** @type {IssueDetails} */ (store.get(grouping.issueIdOf(index)));
  const details = issue.hashDetails.find(({ hash }) => hash === explanation.hash);
  return {
    ...grouping.describeEvent(index),
    explanation,
    tree: primaryTree(explanation),
    issueSize: issue.count,
    entry: details,
    refusal: grouping.refusals.get(explanation.hash),
    rawText: rawTextOf(input),
  };
}

/** @typedef {ReturnType<typeof explainEvent>} ExplainedEvent */

/**
 * Another event of the same issue, as unlike this one as is quickly found.
 *
 * @param {Grouping} grouping
 * @param {number} index
 */
function siblingOf(grouping, index) {
  const issue = /** @type {IssueDetails} */ (grouping.store.get(grouping.issueIdOf(index)));
  const others = grouping.eventsOf(issue).filter((other) => other !== index);
  const { title } = grouping.describeEvent(index);
  return (
    others.find((other) => grouping.hashes[other] !== grouping.hashes[index]) ??
    others
      .slice(0, MOST_CANDIDATES)
      .find((other) => grouping.describeEvent(other).title !== title) ??
    others.at(0)
  );
}

/**
 * An event of another issue: one with the same culprit or the same type, if there is one.
 *
 * @param {Grouping} grouping
 * @param {number} index
 */
function neighbourOf(grouping, index) {
  const { title, culprit, issueId } = grouping.describeEvent(index);
  const [type] = title.split(":");
  for (const search of [...[culprit, type].filter(Boolean), ""]) {
    const issue = grouping.store.list({ search, limit: 2 }).find(({ id }) => id !== issueId);
    if (issue) return grouping.eventsOf(issue).at(0);
  }
  return undefined;
}

/**
 * Events that are worth comparing with this one.
 *
 * @param {Grouping} grouping
 * @param {number} index
 */
export function partnersOf(grouping, index) {
  return { sibling: siblingOf(grouping, index), neighbour: neighbourOf(grouping, index) };
}

/**
 * @param {Component} component
 * @returns {Component[]}
 */
const flatten = (component) => [component, ...component.children.flatMap(flatten)];

/**
 * An event to explain first: a short one with both a masked message and a frame that is left out.
 *
 * @param {Grouping} grouping
 * @param {Issue[]} issues
 */
export function tellingEvent(grouping, issues) {
  /** @param {number} index */
  function isTelling(index) {
    const { input } = grouping.dataset.events[index];
    const parts = flatten(primaryTree(grouping.store.engine.explain(input)));
    return (
      parts.length <= MOST_TELLING_PARTS &&
      parts.some(({ segments }) => segments?.some(({ mask }) => mask)) &&
      parts.some(({ kind, used }) => kind === "frame" && !used)
    );
  }
  return issues.flatMap((issue) => grouping.eventsOf(issue).slice(0, 1)).find(isTelling) ?? 0;
}
