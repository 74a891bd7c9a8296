// The flags that configure the engine and the store, and the options that they become.
import { CliError } from "./failure.js";
import { loadRules } from "./rule-files.js";
import { loadSourceMaps } from "./source-maps.js";

/** @import { IssueStoreOptions } from "../issues.js" */
/** @import { FingerprinterOptions } from "../types.js" */
/** @import { Flag, Flags } from "./commands.js" */
/** @import { Terminal } from "./terminal.js" */

/**
 * @typedef {object} Conversion
 * @property {string} option The engine's name for it.
 * @property {(value: string, terminal: Terminal, option: string) => unknown} [read] Makes the
 *   option's value, where that is not the flag's own.
 */

/** @type {Record<string, Flag & Conversion>} */
export const RULE_FLAGS = {
  "stack-rules": {
    value: "FILE",
    help: "stack trace rules, in Sentry's syntax",
    option: "stackTraceRules",
    read: loadRules,
  },
  "fingerprint-rules": {
    value: "FILE",
    help: "fingerprint rules, in Sentry's syntax",
    option: "fingerprintRules",
    read: loadRules,
  },
  "rollbar-rules": {
    value: "FILE",
    help: "Rollbar's JSON rules",
    option: "rollbarRules",
    read: loadRules,
  },
};

/** @type {Record<string, Flag & Conversion>} */
export const ENGINE_FLAGS = {
  algorithm: {
    value: "ID",
    help: "faultprint:1, sentry:2026, sentry:2024, rollbar:1",
    option: "algorithm",
  },
  "previous-algorithm": {
    value: "ID",
    help: "append its hashes, so issues survive a switch",
    option: "previousAlgorithm",
  },
  root: { value: "PATH", help: "the application's directory or origin", option: "root" },
  ...RULE_FLAGS,
  "source-maps": {
    value: "DIR",
    help: "resolve minified frames with the .map files in it",
    option: "sourceMaps",
    read: loadSourceMaps,
  },
  "no-builtin-rules": {
    help: "turn off the built-in stack trace rules",
    option: "builtinRules",
    read: () => false,
  },
};

/** @param {string} value */
function readCount(value) {
  if (/^[1-9]\d*$/.test(value)) return Number(value);
  throw new CliError(`expected a whole number above 0, not "${value}"`);
}

/** @type {Record<string, Flag & Conversion>} */
export const STORE_FLAGS = {
  "no-similarity": { help: "group by hashes alone", option: "similarity", read: () => false },
  "max-issues": {
    value: "N",
    help: "the most issues to hold; 150000 by default",
    option: "maxIssues",
    read: readCount,
  },
};

export const SWITCH_PREFIX = "to-";

/**
 * For `compare`: each flag that has a value, as it would be after a switch.
 *
 * @type {Record<string, Flag>}
 */
export const SWITCH_FLAGS = Object.fromEntries(
  Object.entries(ENGINE_FLAGS)
    .filter(([, { value }]) => value)
    .map(([name, { value }]) => [SWITCH_PREFIX + name, { value, help: `the new --${name}` }]),
);

/**
 * @param {Record<string, Conversion>} conversions
 * @param {Flags} flags
 * @param {Terminal} terminal
 */
async function convert(conversions, flags, terminal) {
  /** @type {Record<string, unknown>} */
  const options = {};
  for (const [name, { option, read }] of Object.entries(conversions)) {
    if (flags[name] === undefined) continue;
    const value = String(flags[name]);
    options[option] = read ? await read(value, terminal, option) : value;
  }
  return options;
}

/** @type {(flags: Flags, terminal: Terminal) => Promise<FingerprinterOptions>} */
export const engineOptions = (flags, terminal) => convert(ENGINE_FLAGS, flags, terminal);

/** @type {(flags: Flags, terminal: Terminal) => Promise<IssueStoreOptions & { embed?: undefined }>} */
export async function storeOptions(flags, terminal) {
  const options = await convert({ ...ENGINE_FLAGS, ...STORE_FLAGS }, flags, terminal);
  return { ...options, sampling: false };
}
