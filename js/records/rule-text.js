import { decodeText } from "./decoder.js";

const RULE_SYNTAX = /[^\s\d]:\S|[[\]{}]|\w=\w|->|[+-](?:app|group)\b/;
const CODE_FENCE = /^\s*```\w*\s*$/;
const COMMENT = /^\s*#/;

/**
 * The number of lines at the top that are set off as a heading, by a colon, a rule or a blank line.
 *
 * @param {string[]} lines
 */
function headingLength(lines) {
  const firstRule = lines.findIndex((line) => RULE_SYNTAX.test(line) && !COMMENT.test(line));
  if (firstRule < 1) return 0;
  const isJson = /^\s*\[\s*(?:\{|$)/.test(lines[firstRule]);
  if (isJson) return firstRule;
  const above = lines.slice(0, firstRule);
  const last = above.findLastIndex((line) => line.trim() !== "" && !COMMENT.test(line));
  const isSetOff = last + 1 < firstRule || /:\s*$|^[-=]{3,}/.test(above[last]);
  return isSetOff ? last + 1 : 0;
}

/**
 * The text of a rule file, decoded as by `decodeText`. A heading and code fences become blank
 * lines, so that each rule keeps its line number.
 *
 * @param {Uint8Array} bytes
 * @param {(message: string, line?: number) => void} [notify] Told of each guess.
 */
export function decodeRules(bytes, notify = () => {}) {
  const lines = decodeText(bytes, notify)
    .split("\n")
    .map((line) => (CODE_FENCE.test(line) ? "" : line.replace(/^\s+/, asPlainSpace)));
  const length = headingLength(lines);
  for (let i = 0; i < length; i++) {
    if (lines[i].trim() !== "" && !COMMENT.test(lines[i])) notify("skipped a heading", i + 1);
    lines[i] = "";
  }
  return lines.join("\n");
}

/** @param {string} indentation */
const asPlainSpace = (indentation) => indentation.replace(/[^\t]/g, " ");
