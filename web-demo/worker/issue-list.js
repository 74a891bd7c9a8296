import { pageOf, pagingOf } from "./collections.js";

/** @import { Issue, IssueQuery } from "faultprint/issues" */
/** @import { Grouping } from "./grouping.js" */

const ISSUES_PER_PAGE = 20;
const EVENTS_PER_PAGE = 8;
const MOST_FINGERPRINTS = 50;
const BUCKETS = 24;

/**
 * An issue's events over the whole dataset's time, so that all sparklines share one axis.
 *
 * @param {Grouping} grouping
 * @param {Issue} issue
 */
function trendOf(grouping, issue) {
  const { events } = grouping.dataset;
  const start = events[0].time;
  const span = events[events.length - 1].time - start + 1;
  /** @type {number[]} */
  const counts = new Array(BUCKETS).fill(0);
  for (const index of grouping.eventsOf(issue)) {
    counts[Math.floor(((events[index].time - start) / span) * BUCKETS)]++;
  }
  return counts;
}

/** @param {Issue} issue */
export function summaryOf({ id, title, culprit, count, status, regressed, hashes }) {
  return { id, title, culprit, count, status, regressed, hash: hashes[0] };
}

/** @typedef {ReturnType<typeof summaryOf>} IssueSummary */

/**
 * @param {Grouping} grouping
 * @param {IssueQuery} query
 * @param {number} page
 */
export function listIssues(grouping, query, page) {
  const paging = pagingOf(grouping.store.count(query), page, ISSUES_PER_PAGE);
  const issues = grouping.store.list({
    ...query,
    offset: paging.page * paging.size,
    limit: paging.size,
  });
  const rows = issues.map((issue) => ({ ...summaryOf(issue), trend: trendOf(grouping, issue) }));
  return { paging, rows };
}

/**
 * @param {Grouping} grouping
 * @param {number} id
 * @param {number} page Of its events.
 */
export function describeIssue(grouping, id, page) {
  const issue = grouping.store.get(id);
  if (!issue) return undefined;
  const fingerprints = issue.hashDetails.filter(({ count }) => count > 0);
  const cluster = grouping.store.clusters().find(({ issueIds }) => issueIds.includes(issue.id));
  return {
    ...summaryOf(issue),
    trend: trendOf(grouping, issue),
    cluster: cluster && { title: cluster.title, size: cluster.issueIds.length },
    fingerprintCount: fingerprints.length,
    fingerprints: fingerprints.slice(0, MOST_FINGERPRINTS),
    events: pageOf(grouping.eventsOf(issue), page, EVENTS_PER_PAGE, (index) =>
      grouping.describeEvent(index),
    ),
  };
}

/**
 * Every issue, without times: those of samples are simulated, and those of files are not read.
 *
 * @param {Grouping} grouping
 */
export function exportIssues({ store }) {
  const issues = store.list().map(({ id, title, culprit, status, count, hashes, releases }) => {
    return { id, title, culprit, status, count, hashes, releases };
  });
  return new Blob([JSON.stringify(issues, null, 2), "\n"], { type: "application/json" });
}
