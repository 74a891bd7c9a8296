// The commands that look at a state file or change it.
import { CliError } from "./failure.js";
import { ISSUE_COLUMNS, issueTables, shortHash, withClusters } from "./issue-table.js";
import { StateFile } from "./state-file.js";
import { table } from "./table.js";
import { plural, printable, printableJson, withCommas } from "./text.js";

/** @import { IssueDetails, IssueStore } from "../issues.js" */
/** @import { Invocation } from "./commands.js" */
/** @import { Terminal } from "./terminal.js" */

// Shorter starts of a hash would turn a mistyped id into some other issue.
const SHORTEST_HASH = 6;
// These commands add no events, so whatever cap the file was written under must not stop them.
const NO_CAP = { maxIssues: 100_000_000 };

/** @param {Invocation} invocation */
async function openState({ flags, operands }) {
  const [path, ...words] = flags.state === undefined ? operands : [flags.state, ...operands];
  if (path === undefined) throw new CliError("name the state file: --state FILE");
  const file = new StateFile(String(path));
  if (!file.exists) {
    throw new CliError(`${path}: no such state file; "faultprint group --state FILE" makes one`);
  }
  return { file, store: await file.open(NO_CAP), words: words.map(String) };
}

/**
 * @param {string[]} hashes
 * @param {string} word A whole hash, or its start.
 */
function findHash(hashes, word) {
  if (hashes.includes(word)) return word;
  const found = word.length < SHORTEST_HASH ? [] : hashes.filter((hash) => hash.startsWith(word));
  if (found.length > 1) throw new CliError(`${found.length} hashes start with "${word}"`);
  return found.at(0);
}

/**
 * @param {IssueStore} store
 * @param {string} word An id, or one of the issue's hashes.
 * @returns {IssueDetails}
 */
function findIssue(store, word) {
  const byId = store.get(word);
  if (byId) return byId;
  const hashes = store.list().flatMap((issue) => issue.hashes);
  const hash = findHash(hashes, word);
  const byHash = hash === undefined ? undefined : store.get(store.issueIdOf(hash));
  if (!byHash) throw new CliError(`no issue has the id or hash "${word}"`);
  return byHash;
}

/**
 * Makes a command that changes the store. Nothing is written unless all of the change succeeds.
 *
 * @param {number} fewestWords
 * @param {string} usage
 * @param {(store: IssueStore, words: string[]) => [verb: string, id: number][]} change
 */
function editing(fewestWords, usage, change) {
  return async (/** @type {Invocation} */ invocation) => {
    const { file, store, words } = await openState(invocation);
    if (words.length < fewestWords) throw new CliError(usage);
    file.checkWritable();
    const changed = change(store, words);
    file.save(store);
    const lines = changed.map(([verb, id]) => {
      const { count, title } = findIssue(store, String(id));
      return `${verb} issue ${id} (${plural(count, "event")}): ${printable(title)}`;
    });
    await invocation.terminal.print(lines);
  };
}

/**
 * @param {"resolve" | "ignore" | "reopen"} method
 * @param {string} verb
 */
function changingStatus(method, verb) {
  return editing(1, `name the issues to ${method}`, (store, words) =>
    words.map((word) => [verb, store[method](findIssue(store, word).id)]),
  );
}

export const resolve = changingStatus("resolve", "Resolved");
export const ignore = changingStatus("ignore", "Ignored");
export const reopen = changingStatus("reopen", "Reopened");

export const merge = editing(2, "name two or more issues to merge", (store, words) => {
  const ids = new Set(words.map((word) => findIssue(store, word).id));
  if (ids.size === 1) throw new CliError("these are one issue already");
  return [["Merged into", store.merge([...ids])]];
});

export const split = editing(
  2,
  "name an issue and the hashes to take out of it",
  (store, words) => {
    const issue = findIssue(store, words[0]);
    const hashes = words.slice(1).map((word) => {
      const hash = findHash(issue.hashes, word);
      if (hash !== undefined) return hash;
      throw new CliError(`issue ${issue.id} has no hash "${word}"; "faultprint show" lists them`);
    });
    return [
      ["Opened", store.split(issue.id, hashes)],
      ["Kept", issue.id],
    ];
  },
);

/**
 * @param {IssueDetails} issue
 * @param {Terminal} terminal
 */
function detailLines({ id, title, status, count, firstSeen, lastSeen, hashDetails }, terminal) {
  const rows = hashDetails.map(({ count, title, culprit, hash, origin, movedBy }) => [
    withCommas(count),
    title ?? "",
    culprit ?? "",
    shortHash(hash),
    movedBy ?? origin,
  ]);
  const [first, last] = [firstSeen, lastSeen].map((time) => new Date(time).toISOString());
  return [
    terminal.paint("bold", `Issue ${id}: ${printable(title)}`),
    `${plural(count, "event")} from ${first} to ${last}; ${status}`,
    ...table([...ISSUE_COLUMNS, { name: "ORIGIN" }], rows, terminal),
  ];
}

/** @param {Invocation} invocation */
export async function show(invocation) {
  const { flags, terminal } = invocation;
  const { store, words } = await openState(invocation);
  if (words.length > 0) {
    const named = words.map((word) => findIssue(store, word));
    if (flags.json) return terminal.print([printableJson(named)]);
    return terminal.print(named.flatMap((issue) => ["", ...detailLines(issue, terminal)]).slice(1));
  }
  const [issues, clusters] = [store.list(), store.clusters()];
  if (flags.json) return terminal.print([printableJson(withClusters(issues, clusters))]);
  const summary = `${plural(store.stats().events, "event")} in ${plural(issues.length, "issue")}.`;
  await terminal.print([...issueTables(issues, clusters, true, terminal), summary]);
}
