import { createIssueStore } from "../issues.js";
import { forEachEvent, problemsClause } from "./events.js";
import { EXIT } from "./failure.js";
import { issueTables, withClusters } from "./issue-table.js";
import { storeOptions } from "./options.js";
import { RunLog } from "./run-log.js";
import { StateFile } from "./state-file.js";
import { plural, printable, printableJson, withCommas } from "./text.js";

/** @import { IssueStore } from "../issues.js" */
/** @import { Invocation } from "./commands.js" */
/** @import { Totals } from "./events.js" */
/** @import { ActiveIssue } from "./run-log.js" */

/** @param {ActiveIssue} issue */
const isNews = ({ isNew, isRegression }) => isNew || isRegression;

/**
 * @param {ActiveIssue[]} issues
 * @param {Totals} totals
 * @param {StateFile | undefined} state
 */
function summary(issues, totals, state) {
  /** @param {(issue: ActiveIssue) => boolean} test */
  const count = (test) => issues.filter(test).length;
  const active = plural(
    count(({ added }) => added > 0),
    "issue",
  );
  const run = `${plural(totals.events, "event")} in ${active}`;
  if (!state) return [run + problemsClause(totals)];
  const opened = withCommas(count(({ isNew }) => isNew));
  const regressed = withCommas(count(({ isRegression }) => isRegression));
  const events = issues.reduce((sum, issue) => sum + issue.count, 0);
  return [
    `${run}: ${opened} new, ${regressed} regressed${problemsClause(totals)}`,
    `${printable(state.path)} holds ${plural(events, "event")} in ${plural(issues.length, "issue")}.`,
  ];
}

/**
 * With another algorithm every known bug would look new.
 *
 * @param {IssueStore} store
 * @param {StateFile} state
 * @param {Invocation} invocation
 */
function noteSwitchOfAlgorithm(store, state, { flags, terminal }) {
  const [latest] = store.list({ sort: "lastSeen", limit: 1 });
  const known = store.get(latest?.id)?.hashDetails.map(({ algorithm }) => algorithm);
  const inUse = [store.engine.fingerprint("").algorithm, flags["previous-algorithm"]];
  if (!known || known.some((algorithm) => inUse.includes(algorithm))) return;
  const advice = `give --algorithm or --previous-algorithm ${known[0]} to find them again`;
  terminal.note(state.path, undefined, `its issues were grouped with ${known[0]}; ${advice}`);
}

/** @param {Invocation} invocation */
export async function group(invocation) {
  const { flags, terminal } = invocation;
  const options = await storeOptions(flags, terminal);
  const state = flags.state === undefined ? undefined : new StateFile(String(flags.state));
  state?.checkWritable();
  const store = await (state?.open(options) ?? createIssueStore({ ...options, sampleBytes: 0 }));
  if (state) noteSwitchOfAlgorithm(store, state, invocation);

  const run = new RunLog();
  const totals = await forEachEvent(invocation, ({ input }) => run.add(store.ingest(input)));
  state?.save(store);
  if (run.overflowed > 0) {
    const lost = `${plural(run.overflowed, "event")} found no room for a new issue`;
    terminal.warn(`faultprint: the store is full, and ${lost}; raise --max-issues`);
    totals.events -= run.overflowed;
    totals.problems++;
    process.exitCode = EXIT.badInput;
  }

  const issues = store.list().map((issue) => run.describe(issue));
  const clusters = store.clusters();
  if (flags.json) return terminal.print([printableJson(withClusters(issues, clusters))]);
  issues.sort((a, b) => Number(isNews(b)) - Number(isNews(a)));
  const tables = issueTables(issues, clusters, state !== undefined, terminal);
  await terminal.print([...tables, ...summary(issues, totals, state)]);
}
