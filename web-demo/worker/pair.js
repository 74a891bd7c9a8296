// Lines up what went into the hashes of two events.
import { diffArrays } from "diff";

/** @import { Explanation } from "faultprint" */
/** @import { ExplainedEvent } from "./explain.js" */
/** @typedef {Explanation["variants"][number]["tree"]} Component */
/** @typedef {{ kind: string, value: string, original: string }} Part */
/** @typedef {{ kind: string, first?: Part, second?: Part }} PartPair */

/**
 * What counts in a tree, in order. A frame is one part.
 *
 * @param {Component} component
 * @returns {Part[]}
 */
function partsOf({ kind, used, value, original, children }) {
  if (!used) return [];
  const own = value === undefined ? [] : [{ kind, value, original: original ?? value }];
  const parts = [...own, ...children.flatMap(partsOf)];
  if (kind !== "frame") return parts;
  /** @param {"value" | "original"} field */
  const joined = (field) =>
    parts
      .map((part) => part[field])
      .reverse()
      .join(" · ");
  return [{ kind, value: joined("value"), original: joined("original") }];
}

/**
 * @param {Part[]} firsts
 * @param {Part[]} seconds
 */
function align(firsts, seconds) {
  /** @param {Part} part */
  const keyOf = ({ kind, value }) => `${kind}:${value}`;
  const queues = { first: [...firsts], second: [...seconds] };
  /** @type {PartPair[]} */
  const pairs = [];
  /** @type {PartPair[]} Parts of the first event that a part of the second may stand beside. */
  let unmatched = [];
  for (const { added, removed, count } of diffArrays(firsts.map(keyOf), seconds.map(keyOf))) {
    if (removed) {
      unmatched = queues.first.splice(0, count).map((first) => ({ kind: first.kind, first }));
      pairs.push(...unmatched);
      continue;
    }
    for (const second of queues.second.splice(0, count)) {
      const { kind } = second;
      const beside = added && unmatched.find((pair) => pair.kind === kind && !pair.second);
      if (beside) beside.second = second;
      else pairs.push({ kind, second, first: added ? undefined : queues.first.shift() });
    }
    unmatched = [];
  }
  return pairs;
}

/**
 * @param {ExplainedEvent} first
 * @param {ExplainedEvent} second
 */
function bondOf(first, second) {
  const [own, other] = [first.explanation, second.explanation];
  const sharesHash = own.hashes.some((hash) => other.hashes.includes(hash));
  const moves = [first.entry?.movedBy, second.entry?.movedBy];
  if (first.issueId !== second.issueId) return moves.includes("split") ? "split" : "apart";
  if (own.hash === other.hash) return "same-hash";
  if (sharesHash) return "shared-hash";
  if (moves.includes("merge")) return "merged";
  const isSimilar =
    moves.includes("similarity") || [first, second].some((e) => e.entry?.match?.model);
  return isSimilar ? "similar" : "linked";
}

/**
 * @param {import("./grouping.js").Grouping} grouping
 * @param {ExplainedEvent} first
 * @param {ExplainedEvent} second
 */
export function comparePair({ store }, first, second) {
  const ids = [first.issueId, second.issueId];
  const cluster = store.clusters().find(({ issueIds }) => ids.every((id) => issueIds.includes(id)));
  return {
    bond: /** @type {ReturnType<typeof bondOf>} */ (bondOf(first, second)),
    isTogether: first.issueId === second.issueId,
    match: [first, second].map(({ entry }) => entry?.match).find((match) => match?.model),
    refusal: (first.index > second.index ? first : second).refusal,
    cluster: cluster?.title,
    parts: align(partsOf(first.tree), partsOf(second.tree)),
  };
}

/** @typedef {ReturnType<typeof comparePair>} Comparison */
