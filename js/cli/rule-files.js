import { FaultprintError } from "../errors.js";
import { createFingerprinter } from "../index.js";
import { decodeRules } from "../records.js";
import { CliError } from "./failure.js";
import { displayName, readSmallFile } from "./files.js";
import { printable, widthOf } from "./text.js";

/** @import { Terminal } from "./terminal.js" */

// The engine's message starts with the place, which is printed with the file's name instead.
const PLACE = /^[\w ]+, line \d+, column \d+[:,] /;
const CONTEXT_CHARACTERS = 36;

/**
 * @param {string} path
 * @param {Terminal} terminal
 */
export async function readRuleFile(path, terminal) {
  const name = displayName(path);
  try {
    return decodeRules(await readSmallFile(path), (message, line) =>
      terminal.note(name, line, message),
    );
  } catch (error) {
    throw error instanceof FaultprintError ? new CliError(`${name}: ${error.message}`) : error;
  }
}

/**
 * The line, cut around the column if it is long, and a caret under the column.
 *
 * @param {string} text
 * @param {number} line
 * @param {number} column
 */
function excerpt(text, line, column) {
  const characters = [...(text.split("\n")[line - 1] ?? "")];
  const start = Math.max(0, column - 1 - CONTEXT_CHARACTERS);
  const end = start + 2 * CONTEXT_CHARACTERS;
  const before = (start > 0 ? "…" : "") + characters.slice(start, column - 1).join("");
  const after = characters.slice(column - 1, end).join("") + (end < characters.length ? "…" : "");
  const gutter = " ".repeat(String(line).length);
  return [
    `  ${line} | ${before}${after}`,
    `  ${gutter} | ${" ".repeat(widthOf(printable(before)))}^`,
  ];
}

/**
 * Compiles rules on their own, so that a mistake can be tied to its file.
 *
 * @param {string} text
 * @param {string} option
 * @param {string} path
 */
export async function checkRuleText(text, option, path) {
  try {
    (await createFingerprinter({ [option]: text })).dispose();
  } catch (error) {
    if (!(error instanceof FaultprintError)) throw error;
    const { line, column = 1, message } = error;
    const name = displayName(path);
    if (line === undefined) throw new CliError(`${name}: ${message}`);
    const mistake = `${name}:${line}:${column}: ${message.replace(PLACE, "")}`;
    throw new CliError(mistake, excerpt(text, line, column));
  }
}

/**
 * @param {string} path
 * @param {Terminal} terminal
 * @param {string} option
 */
export async function loadRules(path, terminal, option) {
  const text = await readRuleFile(path, terminal);
  await checkRuleText(text, option, path);
  return text;
}
