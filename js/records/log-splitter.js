// Cuts a text log into traces and ordinary lines.
import { Trace } from "./trace.js";

/** @import { LogLine } from "./types.js" */

/**
 * @typedef {object} LogHandler
 * @property {(trace: Trace) => void} trace
 * @property {(line: LogLine) => void} line An ordinary line, or a blank one.
 */

// A container that has been silent for this many lines is not in the middle of a trace.
const LONGEST_SILENCE = 200;

/** The lines of one program. */
class Stream {
  /** @type {Trace | undefined} */
  trace;
  lastNumber = 0;
  #isPrefixed = false;
  #handler;

  /** @param {LogHandler} handler */
  constructor(handler) {
    this.#handler = handler;
  }

  /** @param {LogLine} line */
  add(line) {
    this.lastNumber = line.number;
    this.#work([line]);
  }

  flush() {
    while (this.trace) this.#work(this.#close(this.trace));
  }

  /** @param {LogLine[]} stack The next line is the last. */
  #work(stack) {
    for (let line; (line = stack.pop());) {
      if (this.trace) {
        if (!this.trace.accept(line)) stack.push(line, ...this.#close(this.trace));
      } else if (line.text === "") {
        this.#handler.line(line);
      } else {
        this.trace = new Trace(line, this.#isPrefixed || line.fields > 0);
      }
    }
  }

  /**
   * @param {Trace} trace
   * @returns {LogLine[]} The lines to read again.
   */
  #close(trace) {
    this.trace = undefined;
    if (trace.isConfirmed) {
      this.#handler.trace(trace);
    } else {
      this.#isPrefixed = trace.first.fields > 0;
      this.#handler.line(trace.first);
    }
    return trace.doubtful.reverse();
  }
}

/** Keeps apart the containers of a log, whose lines may come between each other's. */
export class LogSplitter {
  /**
   * The most recent is the last.
   *
   * @type {Map<string, Stream>}
   */
  #streams = new Map();
  #container = "";
  #handler;

  /** @param {LogHandler} handler */
  constructor(handler) {
    this.#handler = handler;
  }

  get isInTrace() {
    return this.#streams.get(this.#container)?.trace?.isOrdinary === false;
  }

  /** @param {LogLine} line */
  add(line) {
    const container = line.container ?? this.#container;
    const stream = this.#streams.get(container) ?? new Stream(this.#handler);
    if (container !== this.#container) this.#leaveContainer(container);
    this.#streams.set(container, stream);
    this.#flushSilentSince(line.number - LONGEST_SILENCE);
    stream.add(line);
  }

  flush() {
    if (this.#streams.size === 0) return;
    const streams = [...this.#streams.values()];
    this.#streams.clear();
    for (const stream of streams) stream.flush();
  }

  /** @param {string} next */
  #leaveContainer(next) {
    const current = this.#streams.get(this.#container);
    if (this.#container === "" || !this.isInTrace) current?.flush();
    this.#streams.delete(next);
    this.#container = next;
  }

  /** @param {number} number */
  #flushSilentSince(number) {
    if (this.#streams.size === 1) return;
    for (const [container, stream] of this.#streams) {
      if (stream.lastNumber >= number || container === this.#container) return;
      this.#streams.delete(container);
      stream.flush();
    }
  }
}
