import { COMMANDS } from "./commands.js";

/** @param {string[][]} rows */
function twoColumns(rows) {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, text]) => `  ${name.padEnd(width)}  ${text}`);
}

export function generalHelp() {
  return [
    "faultprint decides which errors are the same bug.",
    "",
    "Usage: faultprint COMMAND [OPTION...] [FILE...]",
    "",
    "Commands:",
    ...twoColumns(Object.entries(COMMANDS).map(([name, { summary }]) => [name, summary])),
    "",
    "A FILE holds JSON Lines, a JSON array, pretty-printed events or a text log, and",
    "may be gzipped. With no FILE, or with -, standard input is read.",
    "",
    "Common options:",
    ...twoColumns([
      ["--json", "print JSON"],
      ["--algorithm ID", "faultprint:1 (default), sentry:2026, sentry:2024 or rollbar:1"],
      ["--state FILE", "keep the issues in a file from run to run"],
      ["-h, --help", "after a command, list all of its options"],
      ["-v, --version", "print the version"],
    ]),
    "",
    "Exit status: 0 if all went well, 1 if some input was bad, 2 on other failures.",
  ];
}

/** @param {string} name */
export function commandHelp(name) {
  const { operands, summary, notes, flags } = COMMANDS[name];
  const rows = Object.entries(flags).map(([flag, { value, help }]) => [
    value ? `--${flag} ${value}` : `--${flag}`,
    help,
  ]);
  return [
    `Usage: faultprint ${name} [OPTION...] ${operands}`,
    "",
    `${summary[0].toUpperCase()}${summary.slice(1)}.`,
    ...(notes ?? []),
    "",
    "Options:",
    ...twoColumns(rows),
  ];
}
