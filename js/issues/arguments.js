import { checkText, checkTime, invalidArgument } from "../runtime/arguments.js";
import { checkOptions, invalidOption } from "../runtime/options.js";

/** @import { IssueQuery, Occurrences } from "./types.js" */

/** In the order of `IssueStatus` in src/issues/issue.h. */
export const STATUSES = ["open", "resolved", "ignored"];

const LARGEST_BATCH = 2 ** 32 - 1;
const QUERY_CHOICES = {
  status: STATUSES,
  sort: ["count", "lastSeen", "firstSeen", "id"],
  order: ["descending", "ascending"],
};

/** @param {unknown} id */
export function isIssueId(id) {
  return (typeof id === "number" || typeof id === "string") && /^\d{1,10}$/.test(String(id));
}

/** @param {unknown} id */
export function checkId(id) {
  if (isIssueId(id)) return Number(id);
  const shown = typeof id === "string" ? JSON.stringify(id.slice(0, 40)) : typeof id;
  throw invalidArgument(
    `an issue id is a whole number, not ${typeof id === "number" ? id : shown}`,
  );
}

/**
 * @param {string} name
 * @param {unknown} list
 * @returns {unknown[]}
 */
export function checkList(name, list) {
  if (Array.isArray(list) && list.length > 0) return Array.from(list);
  throw invalidArgument(`${name} must be an array that is not empty`);
}

/** @param {IssueQuery & Record<string, any>} query */
export function checkQuery(query) {
  const [text, number] = [["string"], ["number"]];
  const types = { search: text, status: text, sort: text, order: text };
  checkOptions(query, { ...types, offset: number, limit: number });
  for (const [name, choices] of Object.entries(QUERY_CHOICES)) {
    if (query[name] == null || choices.includes(query[name])) continue;
    throw invalidOption(`option "${name}" must be one of ${choices.join(", ")}`);
  }
  for (const name of ["offset", "limit"]) {
    const value = query[name] ?? 0;
    if (value >= 0 && Math.floor(value) === value) continue;
    throw invalidOption(`option "${name}" must be a whole number, and not negative`);
  }
  const { search, status, sort, order } = query;
  return { search, status, sort, order };
}

/** @param {Occurrences} occurrences */
export function checkOccurrences(occurrences) {
  const count = occurrences?.count;
  if (!Number.isInteger(count) || count < 1 || count > LARGEST_BATCH) {
    throw invalidArgument(`count must be a whole number from 1 to ${LARGEST_BATCH}`);
  }
  const lastSeen = checkTime(occurrences.lastSeen);
  const firstSeen = checkTime(occurrences.firstSeen ?? lastSeen);
  if (firstSeen > lastSeen) throw invalidArgument("firstSeen is after lastSeen");
  return { count, firstSeen, lastSeen, release: checkText("release", occurrences.release ?? "") };
}
