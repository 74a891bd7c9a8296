import * as B from "./bytes.js";
import { BATCH_TOO_LARGE, EVENT_TOO_LARGE, MAX_BATCH_BYTES, MAX_EVENT_BYTES } from "./limits.js";
import { opensLikeBatch } from "./wrappers.js";

const NEW_LINE = Uint8Array.of(B.LINE_FEED);

/** A JSON value whose end has not been seen yet. */
export class OpenValue {
  #held = new B.HeldBytes();
  #limit = MAX_EVENT_BYTES;
  #depth = 0;
  #isEscaped = false;
  isInString = false;
  isTooLarge = false;
  isIndented = false;
  lastByte = 0;

  /**
   * @param {number} line
   * @param {number} indent That of its first line.
   */
  constructor(line, indent) {
    this.line = line;
    this.indent = indent;
  }

  /**
   * @param {Uint8Array} bytes
   * @param {number} start
   * @returns {number} Where the value ends, or -1 if it goes on.
   */
  findEnd(bytes, start) {
    for (let i = start; i < bytes.length; i++) {
      if (this.isInString) {
        i = this.#findQuote(bytes, i);
        if (i === bytes.length) break;
      }
      const byte = bytes[i];
      if (this.#depth === 0 && (byte === B.COMMA || byte === B.CLOSE_BRACKET)) return i;
      if (this.#isClosedBy(byte)) return i + 1;
    }
    return -1;
  }

  /**
   * @param {Uint8Array} bytes
   * @param {number} position
   */
  #findQuote(bytes, position) {
    let i = this.#isEscaped ? position + 1 : position;
    while (i < bytes.length && bytes[i] !== B.QUOTE) i += bytes[i] === B.BACKSLASH ? 2 : 1;
    this.#isEscaped = i > bytes.length;
    return Math.min(i, bytes.length);
  }

  /** @param {number} byte */
  #isClosedBy(byte) {
    if (byte > B.SPACE) this.lastByte = byte;
    if (byte === B.QUOTE) {
      this.isInString = !this.isInString;
      return !this.isInString && this.#depth === 0;
    }
    if (byte === B.OPEN_BRACE || byte === B.OPEN_BRACKET) this.#depth++;
    return (byte === B.CLOSE_BRACE || byte === B.CLOSE_BRACKET) && --this.#depth <= 0;
  }

  get isNested() {
    return this.#depth > 0;
  }

  get excess() {
    return this.#limit === MAX_EVENT_BYTES ? EVENT_TOO_LARGE : BATCH_TOO_LARGE;
  }

  /** @param {Uint8Array} bytes */
  hold(bytes) {
    if (this.isTooLarge) return;
    this.#held.add(bytes);
    if (this.#held.length <= this.#limit) return;
    const all = this.#held.take();
    if (opensLikeBatch(all)) this.#limit = MAX_BATCH_BYTES;
    this.isTooLarge = all.length > this.#limit;
    if (!this.isTooLarge) this.#held.add(all);
  }

  /** @param {Uint8Array} last */
  take(last) {
    return this.#held.take(last);
  }

  endLine() {
    // No string goes past the end of its line; the line feed that is held makes this one invalid.
    this.isInString = false;
    this.#isEscaped = false;
    this.hold(NEW_LINE);
  }
}
