// Sends each line of a file to the reader of JSON or to that of text logs. A file may hold both.
import { toBytes, toText } from "./bytes.js";
import { JsonSplitter, opensJson } from "./json-splitter.js";
import { EVENT_TOO_LARGE } from "./limits.js";
import { readLogLine } from "./log-prefix.js";
import { LogSplitter } from "./log-splitter.js";
import { OrdinaryLines } from "./ordinary-lines.js";
import { Unwrapper } from "./wrappers.js";

/** @import { Trace } from "./trace.js" */
/** @import { Entry, LogLine, ReadOptions } from "./types.js" */

const MAY_BE_JSON = /^\s*[{[]/;
const JSON_STRING = /^\s*"[^"\\\t]*(?:\\["\\/bfnrtu][^"\\\t]*)*"$/;

export class RecordSplitter {
  #json;
  #log;
  /** The log that Docker's JSON lines hold, if the file is one. */
  #wrappedLog;
  #ordinary;
  #unwrapper;
  #emit;
  /** Whether the open JSON has colours or prefixes to be taken off each line. */
  #isJsonInLog = false;
  #isLongLineJson = false;

  /**
   * @param {(entry: Entry) => void} emit
   * @param {ReadOptions} options
   */
  constructor(emit, { tracesOnly = false }) {
    this.#emit = emit;
    this.#ordinary = new OrdinaryLines(emit, tracesOnly);
    this.#unwrapper = new Unwrapper(emit, (text, number) => this.#addWrapped(text, number));
    this.#json = new JsonSplitter(
      (bytes, number) => this.#unwrapper.add(bytes, number),
      (message, number) => this.#problem(message, number),
    );
    const trace = this.#addTrace.bind(this);
    this.#log = new LogSplitter({ trace, line: (line) => this.#addOtherLine(line) });
    this.#wrappedLog = new LogSplitter({
      trace,
      line: (line) => this.#ordinary.add({ ...line, fields: line.fields + 1 }),
    });
  }

  /**
   * @param {Uint8Array} bytes
   * @param {number} number
   * @param {boolean} isWhole
   */
  line(bytes, number, isWhole) {
    const continuesJson =
      this.#json.isOpen && !this.#isJsonInLog && this.#json.continuesWith(bytes);
    this.#isLongLineJson = continuesJson || this.#beginsJson(bytes, isWhole);
    if (this.#isLongLineJson) {
      this.#isJsonInLog = false;
      this.#json.line(bytes, number, isWhole);
    } else if (!isWhole) {
      this.#log.flush();
      this.#problem(EVENT_TOO_LARGE, number);
    } else if (!this.#unwrapper.isSkipping) {
      this.#log.add(readLogLine(toText(bytes), number));
    }
  }

  /**
   * @param {Uint8Array} bytes
   * @param {boolean} isLast
   */
  rest(bytes, isLast) {
    if (this.#isLongLineJson) this.#json.rest(bytes, isLast);
  }

  end() {
    this.#log.flush();
    this.#json.close();
    this.#wrappedLog.flush();
    this.#unwrapper.flush();
    this.#ordinary.end();
  }

  /**
   * @param {Uint8Array} bytes
   * @param {boolean} isWhole
   */
  #beginsJson(bytes, isWhole) {
    // An error's message may hold JSON.
    if (!opensJson(bytes) || (isWhole && this.#log.isInTrace)) return false;
    this.#log.flush();
    this.#ordinary.beforeJson();
    if (this.#json.isOpen) this.#json.continuesWith(bytes);
    return true;
  }

  /** @param {Trace} trace */
  #addTrace(trace) {
    const { number } = trace.first;
    this.#ordinary.beforeLog();
    if (trace.isTooLarge) this.#problem(EVENT_TOO_LARGE, number);
    else this.#emit({ kind: "record", line: number, input: trace.text });
  }

  /** @param {LogLine} line */
  #addOtherLine(line) {
    const { text, number } = line;
    if (this.#json.isOpen || MAY_BE_JSON.test(text)) {
      const bytes = toBytes(text);
      if (this.#json.continuesWith(bytes) || opensJson(bytes)) {
        this.#ordinary.beforeJson();
        this.#isJsonInLog = true;
        return this.#json.line(bytes, number, true);
      }
    }
    if (!JSON_STRING.test(text)) return this.#ordinary.add(line);
    this.#ordinary.beforeLog();
    this.#unwrapper.add(toBytes(text.trimStart()), number);
  }

  /**
   * @param {string} text
   * @param {number} number
   */
  #addWrapped(text, number) {
    for (const line of text.replace(/\n$/, "").split("\n")) {
      this.#wrappedLog.add(readLogLine(line, number));
    }
  }

  /**
   * @param {string} message
   * @param {number} line
   */
  #problem(message, line) {
    if (!this.#unwrapper.isSkipping) this.#emit({ kind: "problem", line, message });
  }
}
