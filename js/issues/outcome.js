// Reads what `pack_outcome` in src/issues/report.h wrote.

/** @import { IngestResult } from "./types.js" */

const DIGIT_VALUES = 128;
const ISSUE_ID_START = 1;
const WEIGHT_START = 6;
const DETAIL_LENGTH_START = 11;
const DETAIL_START = 13;

/**
 * @param {string} outcome
 * @param {number} start
 * @param {number} end
 */
function numberIn(outcome, start, end) {
  let number = 0;
  for (let i = start; i < end; i++) number = number * DIGIT_VALUES + outcome.charCodeAt(i);
  return number;
}

/** @param {string} outcome */
function hashStart(outcome) {
  return DETAIL_START + numberIn(outcome, DETAIL_LENGTH_START, DETAIL_START);
}

/** @param {string} outcome */
export function isWaiting(outcome) {
  return outcome[0] === "e";
}

/** @param {string} outcome */
export function detailOf(outcome) {
  return outcome.slice(DETAIL_START, hashStart(outcome));
}

/** @param {string} outcome */
export function hashOf(outcome) {
  return outcome.slice(hashStart(outcome));
}

/**
 * @param {string} outcome
 * @returns {IngestResult}
 */
export function resultOf(outcome) {
  const isNew = outcome[0] === "n";
  const weight = numberIn(outcome, WEIGHT_START, DETAIL_LENGTH_START);
  /** @type {IngestResult} */
  const result = {
    issueId: numberIn(outcome, ISSUE_ID_START, WEIGHT_START) || null,
    hash: hashOf(outcome),
    isNew,
    isRegression: outcome[0] === "r",
    matchedBy: isNew ? null : "hash",
    keep: weight > 0,
    weight,
  };
  if (hashStart(outcome) > DETAIL_START) Object.assign(result, JSON.parse(detailOf(outcome)));
  if (result.match?.model) result.matchedBy = "similarity";
  if (result.issueId === null) Object.assign(result, { matchedBy: null, overflow: true });
  return result;
}
