// Decides what a line that is neither JSON nor part of a trace becomes: a message, a heading to
// skip, or a bad record.

/** @import { Entry, LogLine } from "./types.js" */

const MOST_HEADING_LINES = 5;
const HEADING_SHAPE = /^\s*(?:#|\/\/|==|--|\*\*)|:$/;
const JSON_FRAGMENT = /^\s*\{|":|\}$/;
// Rules and code fences, which say nothing.
const DECORATION = /^\s*(?:[-=*_~#]{3,}|```\w*)$/;

export class OrdinaryLines {
  /**
   * The lines at the top of the file, until it is clear whether they are a heading.
   *
   * @type {LogLine[] | undefined}
   */
  #top = [];
  #topEndsInBlank = false;
  #isJsonFile = false;
  #leftOut = 0;
  #emit;
  #tracesOnly;

  /**
   * @param {(entry: Entry) => void} emit
   * @param {boolean} tracesOnly
   */
  constructor(emit, tracesOnly) {
    this.#emit = emit;
    this.#tracesOnly = tracesOnly;
  }

  /** @param {LogLine} line */
  add(line) {
    const isBlank = line.text === "" || DECORATION.test(line.text);
    if (!isBlank && this.#top) {
      if (line.fields > 0) this.beforeLog();
      else if (this.#top.length === MOST_HEADING_LINES) this.#settleTop(false);
    }
    this.#topEndsInBlank = isBlank;
    if (isBlank) return;
    if (this.#top) this.#top.push(line);
    else this.#emitLine(line);
  }

  /** Lines above JSON are a heading. */
  beforeJson() {
    if (!this.#top) return;
    this.#isJsonFile = true;
    this.#settleTop(!this.#top.some(({ text }) => JSON_FRAGMENT.test(text)));
  }

  /** Lines above a trace or a prefixed line are a heading if they are set off as one. */
  beforeLog() {
    if (!this.#top) return;
    const [first, second] = this.#top;
    const isTitle = this.#topEndsInBlank && first && !second;
    this.#settleTop(isTitle || this.#top.every(({ text }) => HEADING_SHAPE.test(text)));
  }

  end() {
    this.#settleTop(false);
    if (this.#leftOut === 0) return;
    this.#emit({ kind: "notice", message: `lines outside traces left out: ${this.#leftOut}` });
  }

  /** @param {boolean} isHeading */
  #settleTop(isHeading) {
    const top = this.#top ?? [];
    this.#top = undefined;
    for (const line of top) {
      if (isHeading)
        this.#emit({ kind: "notice", line: line.number, message: "skipped a heading" });
      else this.#emitLine(line);
    }
  }

  /** @param {LogLine} line */
  #emitLine({ number, text, fields, topics }) {
    if (this.#tracesOnly) {
      this.#leftOut++;
    } else if (this.#isJsonFile && fields === 0) {
      const message = "the line is not JSON, in a file that starts as JSON";
      this.#emit({ kind: "problem", line: number, message });
    } else {
      this.#emit({ kind: "record", line: number, input: topics + text.trimStart() });
    }
  }
}
