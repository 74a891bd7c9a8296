import { table } from "./table.js";
import { withCommas } from "./text.js";

/** @import { Cluster, Issue } from "../issues.js" */
/** @import { Activity } from "./run-log.js" */
/** @import { Column } from "./table.js" */
/** @import { Style, Terminal } from "./terminal.js" */

const SHORT_HASH_LENGTH = 8;

/** @type {Record<string, Style>} */
const STATUS_STYLES = { new: "yellow", regressed: "red", resolved: "green", ignored: "dim" };

/** @param {string} hash */
export const shortHash = (hash) => [...hash].slice(0, SHORT_HASH_LENGTH).join("");

/** @type {Column[]} */
export const ISSUE_COLUMNS = [
  { name: "COUNT", isNumber: true },
  { name: "TITLE", share: 2 },
  { name: "CULPRIT", share: 1, style: "cyan" },
  { name: "HASH", style: "dim" },
];

/** @type {Column[]} */
const STATE_COLUMNS = [
  { name: "ID", isNumber: true },
  { name: "STATUS", style: (status) => STATUS_STYLES[status] },
  { name: "ADDED", isNumber: true },
];

/** @type {Column[]} */
const CLUSTER_COLUMNS = [
  { name: "COUNT", isNumber: true },
  { name: "FUNCTION", share: 1, style: "cyan" },
  { name: "ISSUES", share: 1, style: "dim" },
];

/** @param {Issue & Partial<Activity>} issue */
function stateCells({ id, status, regressed, added, isNew, isRegression }) {
  const isRegressed = isRegression ?? regressed;
  const news = isNew ? "new" : isRegressed && "regressed";
  return [String(id), news || status, added ? `+${withCommas(added)}` : ""];
}

/**
 * The issues and their clusters, each table with a blank line after it.
 *
 * @param {(Issue & Partial<Activity>)[]} issues
 * @param {Cluster[]} clusters
 * @param {boolean} hasState Ids and statuses mean something only in a state file.
 * @param {Terminal} terminal
 */
export function issueTables(issues, clusters, hasState, terminal) {
  if (issues.length === 0) return [];
  const rows = issues.map((issue) => [
    ...(hasState ? stateCells(issue) : []),
    withCommas(issue.count),
    issue.title,
    issue.culprit,
    shortHash(issue.hashes[0]),
  ]);
  const lines = table([...(hasState ? STATE_COLUMNS : []), ...ISSUE_COLUMNS], rows, terminal);
  if (clusters.length === 0) return [...lines, ""];

  const names = new Map(issues.map(({ id, hashes }) => [id, hasState ? id : shortHash(hashes[0])]));
  const clusterRows = clusters.map(({ count, title, issueIds }) => [
    withCommas(count),
    title,
    `${issueIds.length}: ${issueIds.map((id) => names.get(id)).join(", ")}`,
  ]);
  const heading = "Clusters: one broken function, reached from several callers";
  return [...lines, "", heading, ...table(CLUSTER_COLUMNS, clusterRows, terminal), ""];
}

/**
 * The issues for --json, each with the cluster that it is in.
 *
 * @param {Issue[]} issues
 * @param {Cluster[]} clusters
 */
export function withClusters(issues, clusters) {
  const byIssue = new Map(
    clusters.flatMap(({ id, title, issueIds }) => issueIds.map((each) => [each, { id, title }])),
  );
  return issues.map((issue) => ({ ...issue, cluster: byIssue.get(issue.id) ?? null }));
}
