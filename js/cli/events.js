import { isUtf8 } from "node:buffer";
import { FaultprintError } from "../errors.js";
import { readRecords } from "../records.js";
import { EXIT } from "./failure.js";
import { InputFile, inputPaths } from "./files.js";
import { Progress } from "./progress.js";
import { plural } from "./text.js";

/** @import { Entry, EventRecord } from "../records.js" */
/** @import { Invocation } from "./commands.js" */

/**
 * @typedef {object} Totals
 * @property {number} events
 * @property {number} problems
 */

/**
 * Calls `visit` with each event of the files. A record that the reader or the engine refuses is
 * reported, and the rest go on. What `visit` queues on the terminal is written a batch at a time.
 *
 * @param {Invocation} invocation
 * @param {(record: EventRecord, fileName: string) => void} visit
 * @returns {Promise<Totals>}
 */
export async function forEachEvent({ flags, operands, terminal }, visit) {
  const totals = { events: 0, problems: 0 };
  const options = { isUtf8, tracesOnly: flags["traces-only"] === true };
  const progress = new Progress(terminal);

  /** @type {(name: string, line: number | undefined, message: string) => void} */
  function report(name, line, message) {
    totals.problems++;
    process.exitCode = EXIT.badInput;
    terminal.problem(name, line, message);
  }

  /** @type {(entry: Entry, name: string) => void} */
  function handle(entry, name) {
    if (entry.kind === "notice") return terminal.note(name, entry.line, entry.message);
    if (entry.kind === "problem") return report(name, entry.line, entry.message);
    try {
      visit(entry, name);
      totals.events++;
    } catch (error) {
      if (!(error instanceof FaultprintError)) throw error;
      report(name, entry.line, error.message);
    }
  }

  for (const path of inputPaths(operands)) {
    const file = new InputFile(path);
    for await (const entries of readRecords(file.chunks(), options)) {
      for (const entry of entries) handle(entry, file.name);
      await terminal.flush();
      if (terminal.isClosed) return totals;
      progress.update(file, totals.events);
    }
  }
  terminal.clearStatus();
  return totals;
}

/**
 * The end of a summary's sentence.
 *
 * @param {Totals} totals
 */
export function problemsClause({ problems }) {
  return problems === 0 ? "." : `; ${plural(problems, "problem")} reported above.`;
}
