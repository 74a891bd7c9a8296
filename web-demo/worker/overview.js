import { tellingEvent } from "./explain.js";
import { summaryOf } from "./issue-list.js";

/** @import { Issue } from "faultprint/issues" */
/** @import { EventRow, Grouping } from "./grouping.js" */

const MOST_TILES = 150;
const SHOWCASE = { issues: 40, candidates: 12, events: 3 };

/** @param {EventRow} event */
const wordsOf = ({ title }) => title.toLowerCase().match(/\b[a-z]{2,}\b/g) ?? [];

/**
 * Up to three of an issue's events that are worded differently, and how many words they do not share.
 *
 * @param {Grouping} grouping
 * @param {Issue} issue
 */
function contrastIn(grouping, issue) {
  const candidates = grouping.eventsOf(issue).slice(0, SHOWCASE.candidates);
  const rows = candidates.map((index) => grouping.describeEvent(index));
  const byWording = new Map(rows.map((row) => [wordsOf(row).join(" "), row]));
  const byTitle = new Map(rows.map((row) => [row.title, row]));
  const events = [...(byWording.size > 1 ? byWording : byTitle).values()].slice(0, SHOWCASE.events);
  const words = events.map((event) => new Set(wordsOf(event)));
  const unshared = words.flatMap((own) =>
    [...own].filter((w) => !words.every((set) => set.has(w))),
  );
  const origins = new Set(events.map(({ origin }) => origin));
  const contrast = (unshared.length + 1) * origins.size ** 2;
  return { issue: summaryOf(issue), events, contrast };
}

/**
 * The issue whose events look least alike, which shows best what grouping does.
 *
 * @param {Grouping} grouping
 * @param {Issue[]} issues
 */
function showcaseOf(grouping, issues) {
  return issues
    .slice(0, SHOWCASE.issues)
    .map((issue) => contrastIn(grouping, issue))
    .filter(({ events }) => events.length > 1)
    .sort((a, b) => b.contrast - a.contrast)
    .at(0);
}

/**
 * The totals, and the largest issues by cluster.
 *
 * @param {Grouping} grouping
 */
export function overviewOf(grouping) {
  const { store, dataset } = grouping;
  const largest = store.list({ limit: MOST_TILES });
  const loose = new Map(largest.map((issue) => [issue.id, summaryOf(issue)]));
  const clusters = store.clusters().map(({ id, title, function: name, issueIds }) => {
    const issues = issueIds.flatMap((issueId) => loose.get(issueId) ?? []);
    for (const issue of issues) loose.delete(issue.id);
    return { id, title, name, issues, size: issueIds.length };
  });
  return {
    eventCount: dataset.events.length,
    issueCount: store.count(),
    tileCount: largest.length,
    clusters: clusters.filter(({ issues }) => issues.length > 0),
    looseIssues: [...loose.values()],
    showcase: showcaseOf(grouping, largest),
    tellingEvent: tellingEvent(grouping, largest.slice(0, SHOWCASE.issues)),
    similarPair: grouping.similarPair,
    problems: dataset.problems,
    notices: dataset.notices,
    mapCount: dataset.mapCount,
  };
}

/** @typedef {ReturnType<typeof overviewOf>} Overview */
