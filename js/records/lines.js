import { HeldBytes, LINE_FEED, NO_BYTES, startsWith } from "./bytes.js";
import { MAX_EVENT_BYTES } from "./limits.js";

// Files that were joined have one at the start of each part.
const BYTE_ORDER_MARK = "\xef\xbb\xbf";

/**
 * @typedef {object} LineHandler
 * @property {(bytes: Uint8Array, number: number, isWhole: boolean) => void} line A line without its
 *   line feed, or the start of one that is too long to hold.
 * @property {(bytes: Uint8Array, isLast: boolean) => void} rest More of a line that is too long.
 */

/** Cuts chunks into lines. A line that lies within one chunk is not copied. */
export class LineSplitter {
  #held = new HeldBytes();
  #number = 0;
  #isInLongLine = false;
  #handler;

  /** @param {LineHandler} handler */
  constructor(handler) {
    this.#handler = handler;
  }

  /** @param {Uint8Array} chunk */
  push(chunk) {
    let start = 0;
    for (let end; (end = chunk.indexOf(LINE_FEED, start)) !== -1; start = end + 1) {
      this.#endLine(chunk.subarray(start, end));
    }
    const rest = chunk.subarray(start);
    if (this.#isInLongLine) {
      this.#handler.rest(rest, false);
    } else if (this.#held.length + rest.length > MAX_EVENT_BYTES) {
      this.#isInLongLine = true;
      this.#beginLine(rest, false);
    } else {
      this.#held.add(rest);
    }
  }

  end() {
    if (this.#isInLongLine || this.#held.length > 0) this.#endLine(NO_BYTES);
  }

  /** @param {Uint8Array} bytes */
  #endLine(bytes) {
    if (this.#isInLongLine) this.#handler.rest(bytes, true);
    else this.#beginLine(bytes, true);
    this.#isInLongLine = false;
  }

  /**
   * @param {Uint8Array} last
   * @param {boolean} isWhole
   */
  #beginLine(last, isWhole) {
    let bytes = this.#held.take(last);
    while (startsWith(bytes, BYTE_ORDER_MARK)) bytes = bytes.subarray(BYTE_ORDER_MARK.length);
    this.#handler.line(bytes, ++this.#number, isWhole);
  }
}
