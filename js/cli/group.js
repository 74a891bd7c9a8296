import { createFingerprinter } from "../index.js";
import { forEachEvent, problemsClause } from "./events.js";
import { ISSUE_COLUMNS, shortHash } from "./issue-table.js";
import { engineOptions } from "./options.js";
import { table } from "./table.js";
import { Tally } from "./tally.js";
import { plural, printableJson, withCommas } from "./text.js";

/** @param {import("./commands.js").Invocation} invocation */
export async function group(invocation) {
  const { flags, terminal } = invocation;
  const engine = await createFingerprinter(await engineOptions(flags, terminal));
  const tally = new Tally();
  const totals = await forEachEvent(invocation, ({ input }) =>
    tally.add(engine.fingerprint(input)),
  );
  const issues = tally.groups.sort((a, b) => b.count - a.count);
  if (flags.json)
    return terminal.print([printableJson(issues.map((issue) => ({ id: issue.hash, ...issue })))]);
  const rows = issues.map(({ count, title, culprit, hash }) => [
    withCommas(count),
    title,
    culprit,
    shortHash(hash),
  ]);
  const summary = `${plural(totals.events, "event")} in ${plural(issues.length, "issue")}`;
  await terminal.print([
    ...table(ISSUE_COLUMNS, rows, terminal),
    ...(rows.length ? [""] : []),
    summary + problemsClause(totals),
  ]);
}
