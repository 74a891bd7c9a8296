// An explanation as a tree that a person can read.
import { printable, truncate, wrap } from "./text.js";

/** @import { Component, Explanation, Frame, Rule, Variant } from "../types.js" */
/** @import { Style, Terminal } from "./terminal.js" */

const NARROWEST_TEXT = 24;
const LONGEST_VALUE = 400;

/** @param {string} text */
const shortened = (text) => truncate(text.slice(0, 2 * LONGEST_VALUE), LONGEST_VALUE);

/** @param {Frame} frame */
function describeFrame({ function: name, path, module, package: library, line }) {
  const file = path ?? module ?? library;
  const place = file && line ? `${file}:${line}` : file;
  if (name && place) return `${name} (${place})`;
  return name ?? place ?? "";
}

/** @param {Rule} rule */
function describeRule({ builtin, line, text }) {
  return builtin ? `built-in rule: ${text}` : `your rule on line ${line}: ${text}`;
}

/**
 * A frame's parts go on one line, unless a rule or a reason needs more.
 *
 * @param {Component} part
 */
const isPlainPart = (part) => part.used && !part.rule && !part.reason && !part.children.length;

/**
 * What is said under a component's own line.
 *
 * @param {Component} component
 */
function remarksOn({ value, original, reason, rule, inAppRule, frame, used, children }) {
  const parts = frame && used ? children.filter(isPlainPart) : [];
  const usedAs = parts.map((part) => `${part.kind} ${part.value ?? ""}`).join(", ");
  const rules = new Set([rule, inAppRule].map((each) => each && describeRule(each)));
  return [
    value !== undefined && original !== undefined && `from ${original}`,
    usedAs && `as ${usedAs}`,
    reason,
    ...rules,
  ].filter((remark) => typeof remark === "string" && remark !== "");
}

/** @param {Component} component */
function branchesOf({ frame, used, children }) {
  if (!frame) return children;
  return used ? children.filter((part) => !isPlainPart(part)) : [];
}

class Page {
  /** @type {string[]} */
  lines = [];
  #terminal;

  /** @param {Terminal} terminal */
  constructor(terminal) {
    this.#terminal = terminal;
  }

  /**
   * @param {string} text
   * @param {Style} [style]
   * @param {string} [lead] What goes before its first line.
   * @param {string} [margin] What goes before the others; as wide as `lead`.
   */
  add(text, style, lead = "", margin = lead) {
    const terminal = this.#terminal;
    const columns = Math.max(NARROWEST_TEXT, terminal.columns - margin.length);
    wrap(printable(shortened(text)), columns).forEach((line, i) => {
      this.lines.push(terminal.paint("dim", i === 0 ? lead : margin) + terminal.paint(style, line));
    });
  }

  /**
   * @param {Component} component
   * @param {string} lead
   * @param {string} margin
   */
  addTree(component, lead, margin) {
    const { kind, used, value, original, frame } = component;
    const branches = branchesOf(component);
    const subject = frame ? describeFrame(frame) : (value ?? original);
    const text = subject ? `${kind}: ${subject}` : kind;
    const under = margin + (branches.length > 0 ? "│ " : "  ");
    this.add(text, used ? "green" : undefined, `${lead}${used ? "+" : "-"} `, under);
    for (const remark of remarksOn(component)) this.add(String(remark), "dim", `${under}  `);
    branches.forEach((branch, i) => {
      const isLast = i === branches.length - 1;
      this.addTree(branch, margin + (isLast ? "└─" : "├─"), margin + (isLast ? "  " : "│ "));
    });
  }
}

/** @param {Variant} variant */
const partsOf = ({ tree }) => JSON.stringify([tree.reason, tree.rule, tree.value, tree.children]);

/**
 * @param {Explanation} explanation
 * @param {string} place
 * @param {Terminal} terminal
 */
export function explanationLines(explanation, place, terminal) {
  const { title, culprit, hash, variants, fingerprintRule, sourceMaps = [] } = explanation;
  const page = new Page(terminal);
  page.add(title, "bold");
  page.add(place, undefined, "event    ", "         ");
  if (culprit) page.add(culprit, undefined, "culprit  ", "         ");
  page.add(hash, undefined, "hash     ", "         ");
  if (fingerprintRule) page.add(describeRule(fingerprintRule), undefined, "matched  ", "         ");
  const problems = sourceMaps.flatMap(({ script, source, reason }) =>
    reason ? `${source ?? script}: ${reason}` : [],
  );
  for (const problem of new Set(problems)) page.add(problem, undefined, "maps     ", "         ");
  /** @type {Map<string, string>} */
  const shown = new Map();
  for (const variant of variants) {
    page.lines.push("");
    const outcome = variant.hash ?? "not used";
    page.add(`${variant.name} (${variant.algorithm}): ${outcome}`, "cyan");
    const parts = partsOf(variant);
    if (shown.has(parts)) {
      page.add(`the same parts as ${shown.get(parts)}`, "dim", "  ");
    } else {
      page.addTree(variant.tree, "", "");
      shown.set(parts, variant.name);
    }
  }
  return page.lines;
}
