import { MAX_EVENT_BYTES } from "./limits.js";
import { OPENINGS, ordinaryState, STATES } from "./trace-layouts.js";

/** @import { Step } from "./trace-layouts.js" */
/** @import { LogLine } from "./types.js" */

// The most lines that are held in doubt, such as those of a message before its first frame.
const MOST_DOUBTFUL_LINES = 100;
// Patterns see only the two ends of a longer line, which bounds their cost.
const LINE_END_LENGTH = 300;
const JSON_TEXT = /^\s*(?:"|\{\s*"|\[\s*\{)/;

/** @param {string} text */
const indentOf = (text) => text.length - text.trimStart().length;

/** @param {string} text */
function abridged(text) {
  if (text.length <= 2 * LINE_END_LENGTH) return text;
  return text.slice(0, LINE_END_LENGTH) + text.slice(-LINE_END_LENGTH);
}

/** @param {string} text */
function findOpening(text) {
  if (JSON_TEXT.test(text)) return undefined;
  const tested = abridged(text);
  const indent = indentOf(text);
  let first;
  for (const opening of OPENINGS) {
    const start = tested.search(opening.when);
    if (start === -1 || (first && start >= first.start)) continue;
    first = { opening, start };
    if (start <= indent || opening.state === "python") break;
  }
  return first && first.start >= LINE_END_LENGTH ? { ...first, start: 0 } : first;
}

/**
 * A pattern for the words that `line` shares with `lead`, numbers aside.
 *
 * @param {string} lead
 * @param {string} line
 */
function sharedPrefix(lead, line) {
  let shared;
  let source = "^";
  for (const word of lead.match(/\s*\S+/g) ?? []) {
    source += word.replace(/[^\w\s]/g, "\\$&").replace(/\d+/g, "\\d+");
    const pattern = new RegExp(`${source}(?:\\s|$)`);
    if (!pattern.test(line)) break;
    shared = pattern;
  }
  return shared;
}

/** A line that may be the start of a trace, and the lines that have followed it so far. */
export class Trace {
  /**
   * Lines that are given back unless a firm one follows.
   *
   * @type {LogLine[]}
   */
  doubtful = [];
  /** @type {string[]} */
  #texts = [];
  #firmCount = 0;
  #length = 0;
  #state;
  #margin;
  /** What a logger wrote on the first line, before the trace. */
  #lead;
  /** @type {RegExp | undefined} */
  #unknownPrefix;
  #laterLines = 0;
  /** The number of prefix fields on the trace's later lines. One with more is a new entry. */
  #fields = Infinity;
  #followsBlank = false;
  #isDoubleSpaced = false;
  #isInPrefixedLog;

  /**
   * @param {LogLine} first
   * @param {boolean} isInPrefixedLog
   */
  constructor(first, isInPrefixedLog) {
    const { opening, start = 0 } = findOpening(first.text) ?? {};
    const indent = indentOf(first.text);
    this.first = first;
    this.#isInPrefixedLog = isInPrefixedLog;
    this.#state = opening?.state ?? ordinaryState(first.text);
    this.#margin = Math.max(0, indent - (opening?.margin ?? 0));
    this.#lead = start > indent ? first.text.slice(0, start) : "";
    const ownMargin = " ".repeat(this.#lead ? (opening?.margin ?? 0) : 0);
    this.#keep(ownMargin + first.text.slice(this.#lead.length || this.#margin));
    if (opening?.isFirm) this.#firmCount = 1;
  }

  get isConfirmed() {
    return this.#firmCount > 0;
  }

  get isOrdinary() {
    return this.#state.startsWith("ordinary");
  }

  get isTooLarge() {
    return this.#length > MAX_EVENT_BYTES;
  }

  get text() {
    const texts = this.#texts.slice(0, this.#firmCount);
    // In double-spaced text, every second blank line is the trace's own.
    return this.#isDoubleSpaced ? texts.join("\n").replaceAll("\n\n", "\n") : texts.join("\n");
  }

  /**
   * @param {LogLine} line
   * @returns {boolean} `false` if the trace is over, and the line no part of it.
   */
  accept(line) {
    if (this.doubtful.length === MOST_DOUBTFUL_LINES) return false;
    const text = this.#ownText(line);
    if (text !== "") {
      const step = this.#stepFor(text, line);
      if (!step || (step.isFirm && this.#wouldSwallowEntry(line))) return false;
      if (this.#laterLines++ === 0)
        this.#isDoubleSpaced = this.doubtful.length > (step.ownBlanks ?? 0);
      this.#state = step.state;
      if (step.isFirm) return this.#confirm(text, line);
    }
    this.#followsBlank = text === "";
    this.#keep(text);
    this.doubtful.push(line);
    return true;
  }

  /**
   * @param {string} text
   * @param {LogLine} line
   */
  #confirm(text, line) {
    this.#keep(text);
    this.#firmCount = this.#texts.length;
    this.#fields = line.fields;
    this.#followsBlank = false;
    this.doubtful = [];
    return true;
  }

  /** @param {string} text */
  #keep(text) {
    this.#length += text.length + 1;
    if (!this.isTooLarge) this.#texts.push(text);
  }

  /** @param {LogLine} line */
  #ownText({ text, fields }) {
    if (this.#lead && text !== "" && this.#laterLines === 0) {
      this.#unknownPrefix ??= sharedPrefix(this.#lead, text);
    }
    if (this.#unknownPrefix) return text.replace(this.#unknownPrefix, "");
    const margin = fields === this.first.fields ? this.#margin : this.first.margin;
    return text.slice(Math.min(margin, indentOf(text)));
  }

  /** @param {LogLine} line */
  #wouldSwallowEntry({ fields }) {
    return this.doubtful.some((held) => held.text !== "" && held.fields > fields);
  }

  /**
   * @param {string} text
   * @param {LogLine} line
   */
  #stepFor(text, { fields }) {
    if (fields > this.#fields) return undefined;
    const tested = abridged(text);
    const isApart = this.#followsBlank && !this.#isDoubleSpaced;
    return STATES[this.#state].find(({ when, isAdjacent }) => {
      if (isAdjacent && isApart) return false;
      if (when instanceof RegExp) return when.test(tested);
      if (when === "bare" && (fields > 0 || !this.#isInPrefixedLog)) return false;
      return findOpening(text) === undefined;
    });
  }
}
