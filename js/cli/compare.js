// Groups the same events in two ways, and shows where the issues differ.
import { createFingerprinter } from "../index.js";
import { forEachEvent, problemsClause } from "./events.js";
import { CliError } from "./failure.js";
import { ISSUE_COLUMNS, shortHash } from "./issue-table.js";
import { ENGINE_FLAGS, engineOptions, SWITCH_PREFIX } from "./options.js";
import { table } from "./table.js";
import { Tally } from "./tally.js";
import { plural, printable, printableJson, withCommas } from "./text.js";

/** @import { Flags, Invocation } from "./commands.js" */
/** @import { Group } from "./tally.js" */
/** @import { Terminal } from "./terminal.js" */

/** @typedef {Group & { parts: Group[] }} Change An issue of one side, and its parts on the other. */

/**
 * @param {Flags} flags
 * @param {string} prefix
 * @returns {Flags}
 */
function engineFlags(flags, prefix) {
  const entries = Object.keys(ENGINE_FLAGS).map((name) => [name, flags[prefix + name]]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** @param {Flags} flags */
function sidesOf(flags) {
  const plain = engineFlags(flags, "");
  const switched = engineFlags(flags, SWITCH_PREFIX);
  if (Object.keys(switched).length > 0) return [plain, { ...plain, ...switched }];
  if (Object.keys(plain).length > 0) return [{}, plain];
  throw new CliError(
    "say what to compare, as in --to-algorithm sentry:2026 or --to-stack-rules FILE",
  );
}

/** @param {Flags} side */
function describeSide({ algorithm = "faultprint:1", ...others }) {
  const words = Object.entries(others).map(([name, value]) =>
    value === true ? `--${name}` : `--${name} ${value}`,
  );
  return printable([algorithm, ...words].join(" "));
}

/** @type {(a: Group, b: Group) => number} */
const largestFirst = (a, b) => b.count - a.count;

/** For each issue of one side, how many of its events are in each issue of the other. */
class Overlaps {
  /** @type {Map<Group, Map<Group, Group>>} */
  #parts = new Map();

  /**
   * @param {Group} own
   * @param {Group} other
   * @param {{ title: string, culprit: string }} event
   */
  add(own, other, { title, culprit }) {
    const parts = this.#parts.get(own) ?? new Map();
    const part = parts.get(other) ?? { hash: other.hash, title, culprit, count: 0 };
    part.count++;
    this.#parts.set(own, parts.set(other, part));
  }

  /** @returns {Change[]} The issues that have more than one part. */
  changes() {
    return [...this.#parts]
      .filter(([, parts]) => parts.size > 1)
      .map(([group, parts]) => ({ ...group, parts: [...parts.values()].sort(largestFirst) }))
      .sort(largestFirst);
  }
}

/**
 * @param {string} heading
 * @param {Change[]} changes
 * @param {Terminal} terminal
 */
function section(heading, changes, terminal) {
  if (changes.length === 0) return [];
  /** @type {(group: Group, branch: string) => string[]} */
  const row = ({ count, title, culprit, hash }, branch) => [
    withCommas(count),
    branch + title,
    culprit,
    shortHash(hash),
  ];
  const rows = changes.flatMap((change) => [
    row(change, ""),
    ...change.parts.map((part, i) => row(part, i === change.parts.length - 1 ? "└ " : "├ ")),
  ]);
  return [heading, ...table(ISSUE_COLUMNS, rows, terminal), ""];
}

/** @param {Invocation} invocation */
export async function compare(invocation) {
  const { flags, terminal } = invocation;
  const sides = sidesOf(flags);
  const oldEngine = await createFingerprinter(await engineOptions(sides[0], terminal));
  const newEngine = await createFingerprinter(await engineOptions(sides[1], terminal));
  const [before, after] = [new Tally(), new Tally()];
  const [splitting, merging] = [new Overlaps(), new Overlaps()];

  const totals = await forEachEvent(invocation, ({ input }) => {
    const [oldResult, newResult] = [oldEngine.fingerprint(input), newEngine.fingerprint(input)];
    const [oldGroup, newGroup] = [before.add(oldResult), after.add(newResult)];
    splitting.add(oldGroup, newGroup, newResult);
    merging.add(newGroup, oldGroup, oldResult);
  });

  const [merges, splits] = [merging.changes(), splitting.changes()];
  const issues = { before: before.groups.length, after: after.groups.length };
  if (flags.json) {
    return terminal.print([printableJson({ events: totals.events, issues, merges, splits })]);
  }
  const changes = `${plural(merges.length, "merge")} and ${plural(splits.length, "split")}`;
  await terminal.print([
    ...section("Merges: each new issue, and the present ones that it would join", merges, terminal),
    ...section(
      "Splits: each present issue, and the new ones that it would become",
      splits,
      terminal,
    ),
    `Before: ${plural(issues.before, "issue")} with ${describeSide(sides[0])}`,
    `After:  ${plural(issues.after, "issue")} with ${describeSide(sides[1])}`,
    `${changes} in ${plural(totals.events, "event")}${problemsClause(totals)}`,
  ]);
}
