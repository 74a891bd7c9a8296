import { plural } from "./text.js";

/** @import { InputFile } from "./files.js" */
/** @import { Terminal } from "./terminal.js" */

// A short run shows nothing, rather than a flicker.
const FIRST_DELAY_MS = 400;
const INTERVAL_MS = 100;
const MEGABYTE = 1e6;

export class Progress {
  #due = performance.now() + FIRST_DELAY_MS;
  #terminal;

  /** @param {Terminal} terminal */
  constructor(terminal) {
    this.#terminal = terminal;
  }

  /**
   * @param {InputFile} file
   * @param {number} events
   */
  update({ name, bytesRead, size }, events) {
    if (performance.now() < this.#due) return;
    this.#due = performance.now() + INTERVAL_MS;
    const amount =
      size >= bytesRead && size > 0
        ? `${Math.floor((100 * bytesRead) / size)}%`
        : `${(bytesRead / MEGABYTE).toFixed(1)} MB`;
    this.#terminal.showStatus(`${plural(events, "event")}, ${amount} of ${name}`);
  }
}
