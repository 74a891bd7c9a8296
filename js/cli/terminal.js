// Standard output and standard error.
import { causeOf, CliError } from "./failure.js";
import { printable, truncate } from "./text.js";

const CLEAR_LINE = "\r\x1b[K";
const NARROWEST = 40;
const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

/** @typedef {keyof typeof STYLES} Style */

/**
 * @param {string} file
 * @param {number} [line]
 */
export const placeOf = (file, line) => (line === undefined ? file : `${file}:${line}`);

export class Terminal {
  /** Whether the reader of standard output has gone, as `head` does. */
  isClosed = false;
  #queued = "";
  #showsStatus = false;
  #hasColours = process.stdout.isTTY && process.stdout.hasColors();

  constructor() {
    // Each write is told of its own failure. Without a listener, that would also end the process.
    process.stdout.on("error", () => {});
    process.stderr.on("error", () => {});
  }

  /** In a pipe or a file nothing is cut, unless COLUMNS asks for it. */
  get columns() {
    return Math.max(NARROWEST, process.stdout.columns || Number(process.env.COLUMNS) || Infinity);
  }

  /**
   * @param {Style | undefined} style
   * @param {string} text
   */
  paint(style, text) {
    return style && text && this.#hasColours ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  }

  /** @param {string} line Already printable. */
  queue(line) {
    this.#queued += `${line}\n`;
  }

  /** Writes what is queued and waits until it is taken, so a slow reader costs no memory. */
  async flush() {
    const text = this.#queued;
    this.#queued = "";
    if (text === "" || this.isClosed) return;
    if (process.stdout.isTTY) this.clearStatus();
    /** @type {NodeJS.ErrnoException | null | undefined} */
    const error = await new Promise((resolve) => process.stdout.write(text, resolve));
    if (!error) return;
    this.isClosed = true;
    if (error.code !== "EPIPE" && error.code !== "ECONNRESET") {
      throw new CliError(`cannot write the output: ${causeOf(error)}`);
    }
  }

  /** @param {string[]} lines Already printable. */
  print(lines) {
    for (const line of lines) this.queue(line);
    return this.flush();
  }

  /** @param {string[]} lines */
  warn(...lines) {
    this.clearStatus();
    process.stderr.write(`${lines.map(printable).join("\n")}\n`);
  }

  /** @type {(file: string, line: number | undefined, message: string) => void} */
  problem(file, line, message) {
    this.warn(`${placeOf(file, line)}: ${message}`);
  }

  /** @type {(file: string, line: number | undefined, message: string) => void} */
  note(file, line, message) {
    this.problem(file, line, `note: ${message}`);
  }

  /** @param {string} text A line that the next output replaces. Only a terminal shows it. */
  showStatus(text) {
    if (!process.stderr.isTTY) return;
    const columns = process.stderr.columns || NARROWEST;
    process.stderr.write(CLEAR_LINE + truncate(printable(text), columns - 1));
    this.#showsStatus = true;
  }

  clearStatus() {
    if (this.#showsStatus) process.stderr.write(CLEAR_LINE);
    this.#showsStatus = false;
  }
}
