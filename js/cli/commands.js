// The commands and their flags. Parsing and --help both come from this table.
import { ENGINE_FLAGS, RULE_FLAGS, STORE_FLAGS, SWITCH_FLAGS } from "./options.js";

/**
 * @typedef {object} Flag
 * @property {string} help
 * @property {string} [value] What to call its value. A flag without one is a switch.
 */

/** @typedef {Record<string, string | boolean | undefined>} Flags */

/**
 * @typedef {object} Invocation
 * @property {Flags} flags
 * @property {string[]} operands
 * @property {import("./terminal.js").Terminal} terminal
 */

/**
 * @typedef {object} Command
 * @property {string} operands
 * @property {string} summary
 * @property {string[]} [notes]
 * @property {Record<string, Flag>} flags
 * @property {() => Promise<(invocation: Invocation) => Promise<void>>} load Each loads only its own code.
 */

const INPUT_FLAGS = { "traces-only": { help: "leave out the ordinary lines of a text log" } };

/**
 * @param {keyof typeof import("./triage.js")} name
 * @param {string} operands
 * @param {string} summary
 * @param {Record<string, Flag>} [flags]
 * @returns {Command}
 */
function stateCommand(name, operands, summary, flags) {
  return {
    operands: `--state FILE ${operands}`,
    summary,
    notes: ["An ISSUE is an id or a hash. A hash may be cut short, as in the tables."],
    flags: { state: { value: "FILE", help: "a file that group --state has written" }, ...flags },
    load: async () => (await import("./triage.js"))[name],
  };
}

/** @type {Record<string, Command>} */
export const COMMANDS = {
  group: {
    operands: "[FILE...]",
    summary: "group errors into issues and print a table",
    flags: {
      json: { help: "print the issues as a JSON array" },
      state: { value: "FILE", help: "keep the issues there; say what is new or back" },
      ...STORE_FLAGS,
      ...INPUT_FLAGS,
      ...ENGINE_FLAGS,
    },
    load: async () => (await import("./group.js")).group,
  },
  hash: {
    operands: "[FILE...]",
    summary: "print the hash and title of each event",
    flags: {
      json: { help: "print each fingerprint as a line of JSON" },
      locations: { help: "add the file and line of each event" },
      ...INPUT_FLAGS,
      ...ENGINE_FLAGS,
    },
    load: async () => (await import("./hash.js")).hash,
  },
  explain: {
    operands: "[FILE...]",
    summary: "show what went into each event's hash, and why",
    flags: {
      json: { help: "print each explanation as a line of JSON" },
      ...INPUT_FLAGS,
      ...ENGINE_FLAGS,
    },
    load: async () => (await import("./explain.js")).explain,
  },
  compare: {
    operands: "[FILE...]",
    summary: "show which issues another algorithm or rule file merges or splits",
    notes: [
      "The plain options say how you group now, and the --to options what would",
      "change. With no --to option, the defaults are compared with the plain options.",
    ],
    flags: {
      json: { help: "print the merges and splits as JSON" },
      ...INPUT_FLAGS,
      ...ENGINE_FLAGS,
      ...SWITCH_FLAGS,
    },
    load: async () => (await import("./compare.js")).compare,
  },
  "check-rules": {
    operands: "[FILE...]",
    summary: "check rule files and show where a mistake is",
    notes: ["A file's language is told from its text, unless an option names the file."],
    flags: RULE_FLAGS,
    load: async () => (await import("./check-rules.js")).checkRules,
  },
  show: stateCommand("show", "[ISSUE...]", "list a state file's issues, or the hashes of some", {
    json: { help: "print them as a JSON array" },
  }),
  resolve: stateCommand("resolve", "ISSUE...", "resolve issues; a later event is a regression"),
  ignore: stateCommand("ignore", "ISSUE...", "ignore issues; their events are still counted"),
  reopen: stateCommand("reopen", "ISSUE...", "reopen issues"),
  merge: stateCommand("merge", "ISSUE ISSUE...", "merge issues into the first"),
  split: stateCommand("split", "ISSUE HASH...", "move some of an issue's hashes to a new issue"),
};
