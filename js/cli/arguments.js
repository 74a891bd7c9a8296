import { parseArgs } from "node:util";
import { COMMANDS } from "./commands.js";
import { CliError } from "./failure.js";

/** @import { Flag, Flags } from "./commands.js" */

/** @type {Record<string, Flag>} */
const EVERY_FLAG = Object.assign({}, ...Object.values(COMMANDS).map(({ flags }) => flags));
const GENERAL_FLAGS = ["help", "version"];

/** @param {string[]} words */
function tokenize(words) {
  /** @type {NonNullable<import("node:util").ParseArgsConfig["options"]>} */
  const options = {
    help: { type: "boolean", short: "h" },
    version: { type: "boolean", short: "v" },
  };
  for (const [name, { value }] of Object.entries(EVERY_FLAG)) {
    options[name] = { type: value ? "string" : "boolean" };
  }
  // Not strict, as its messages speak to programmers.
  return parseArgs({ args: words, options, strict: false, allowPositionals: true, tokens: true });
}

/**
 * @param {{ name: string, rawName: string, value?: string, inlineValue?: boolean }} token
 * @param {string | undefined} command
 */
function checkFlag({ name, rawName, value, inlineValue }, command) {
  if (GENERAL_FLAGS.includes(name)) return;
  const flags = command ? COMMANDS[command].flags : EVERY_FLAG;
  if (!Object.hasOwn(flags, name)) {
    const help = command ? `faultprint ${command} --help` : "faultprint --help";
    throw new CliError(`there is no option ${rawName} here; "${help}" lists them`);
  }
  const expected = flags[name].value;
  if (!expected && value !== undefined) throw new CliError(`${rawName} takes no value`);
  if (expected && (!value || (!inlineValue && value.startsWith("--")))) {
    throw new CliError(`${rawName} needs a value: ${rawName} ${expected}`);
  }
}

/**
 * @param {string[]} words
 * @returns {{ name: string | undefined, flags: Flags, operands: string[] }}
 */
export function parseArguments(words) {
  const { values, positionals, tokens } = tokenize(words);
  if (positionals[0] === "help") {
    values.help = true;
    positionals.shift();
  }
  const [name, ...operands] = positionals;
  if (name !== undefined && !Object.hasOwn(COMMANDS, name)) {
    const known = Object.keys(COMMANDS).join(", ");
    throw new CliError(`there is no command "${name}"; there are ${known}`);
  }
  const seen = new Set();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    checkFlag(token, name);
    if (token.value && seen.has(token.name)) throw new CliError(`${token.rawName} is given twice`);
    seen.add(token.name);
  }
  return { name, flags: /** @type {Flags} */ (values), operands };
}
