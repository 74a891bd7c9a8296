// Finds where JSON values start and end, in JSON Lines, in an array or pretty-printed. It checks
// nothing else: whoever reads a value will.
import * as B from "./bytes.js";
import { OpenValue } from "./open-value.js";

const CONTINUES_VALUE = [B.QUOTE, B.CLOSE_BRACE, B.CLOSE_BRACKET, B.COMMA];
const CONTINUES_ARRAY = [B.QUOTE, B.OPEN_BRACE, B.OPEN_BRACKET, B.CLOSE_BRACKET, B.COMMA];
const AWAITS_VALUE = [B.OPEN_BRACKET, B.COMMA, B.COLON];
const SCALAR_LINE = /^\s*(?:-?[\d.eE+-]+|null|true|false)\s*[,\]]?\s*$/;

/**
 * Whether a line starts an object or an array of events, unlike "[INFO] ..." or "{main}".
 *
 * @param {Uint8Array} line
 */
export function opensJson(line) {
  const first = B.skipSpace(line, 0);
  const second = B.skipSpace(line, first + 1);
  const isAlone = second >= line.length;
  if (line[first] === B.OPEN_BRACE) {
    return isAlone || line[second] === B.QUOTE || line[second] === B.CLOSE_BRACE;
  }
  if (line[first] !== B.OPEN_BRACKET) return false;
  if (line[second] === B.CLOSE_BRACKET) return B.skipSpace(line, second + 1) === line.length;
  return isAlone || line[second] === B.OPEN_BRACE || line[second] === B.QUOTE;
}

export class JsonSplitter {
  /** @type {OpenValue | undefined} */
  #value;
  #openArrays = 0;
  #arrayLine = 0;
  #line = 0;
  #indent = 0;
  #valuesOnLine = 0;
  #skipsLine = false;
  /** Whether the last line held exactly one whole value. */
  #isJsonLines = false;
  #onValue;
  #onProblem;

  /**
   * @param {(bytes: Uint8Array, line: number) => void} onValue
   * @param {(message: string, line: number) => void} onProblem
   */
  constructor(onValue, onProblem) {
    this.#onValue = onValue;
    this.#onProblem = onProblem;
  }

  get isOpen() {
    return this.#value !== undefined || this.#openArrays > 0;
  }

  /**
   * Whether a line belongs to the JSON that is open. What it shows to be cut off is reported.
   *
   * @param {Uint8Array} line
   */
  continuesWith(line) {
    const indent = B.skipSpace(line, 0);
    if (indent === line.length) return this.isOpen;
    if (this.#value && this.#continuesValue(this.#value, line[indent], indent)) return true;
    if (this.#openArrays > 0) {
      if (CONTINUES_ARRAY.includes(line[indent]) || SCALAR_LINE.test(B.toText(line))) {
        this.#abandonValue();
        return true;
      }
    }
    this.close();
    return false;
  }

  /**
   * @param {Uint8Array} bytes
   * @param {number} number
   * @param {boolean} isWhole
   */
  line(bytes, number, isWhole) {
    if (isWhole && this.#isJsonLines && !this.isOpen && isBraced(bytes)) {
      return this.#onValue(bytes, number);
    }
    this.#line = number;
    this.#indent = B.skipSpace(bytes, 0);
    this.#valuesOnLine = 0;
    this.#skipsLine = false;
    this.rest(bytes, isWhole);
  }

  /**
   * @param {Uint8Array} bytes
   * @param {boolean} endsLine
   */
  rest(bytes, endsLine) {
    for (let position = 0; position < bytes.length && !this.#skipsLine;) {
      position = this.#value
        ? this.#scanValue(this.#value, bytes, position)
        : this.#scanBetween(bytes, position);
    }
    if (!endsLine) return;
    if (this.#value && !this.#value.isNested) this.#finish(this.#value, B.NO_BYTES);
    this.#value?.endLine();
    if (!this.isOpen) this.#isJsonLines = this.#valuesOnLine === 1;
  }

  /** Reports what is still open. */
  close() {
    if (this.#value) this.#abandonValue();
    else if (this.#openArrays > 0) this.#onProblem("the JSON array is cut off", this.#arrayLine);
    this.#openArrays = 0;
  }

  /**
   * @param {OpenValue} value
   * @param {number} firstByte
   * @param {number} indent
   */
  #continuesValue(value, firstByte, indent) {
    value.isIndented ||= indent > value.indent;
    if (indent > value.indent || CONTINUES_VALUE.includes(firstByte)) return true;
    // JSON may be wrapped without any indentation, unless the file has shown another layout.
    return !this.#isJsonLines && !value.isIndented && AWAITS_VALUE.includes(value.lastByte);
  }

  #abandonValue() {
    const value = this.#value;
    if (!value) return;
    this.#value = undefined;
    this.#onProblem(value.isTooLarge ? value.excess : "the JSON is cut off", value.line);
    // A line that was cut where a value was due has taken the next event for that value.
    const held = value.take(B.NO_BYTES);
    const second = held.subarray(held.indexOf(B.LINE_FEED) + 1, -1);
    if (isBraced(second) && !second.includes(B.LINE_FEED)) this.#onValue(second, value.line + 1);
  }

  /**
   * @param {Uint8Array} bytes
   * @param {number} position
   */
  #scanBetween(bytes, position) {
    const byte = bytes[position];
    if (byte === B.OPEN_BRACKET) {
      if (this.#openArrays++ === 0) this.#arrayLine = this.#line;
    } else if (byte === B.CLOSE_BRACKET && this.#openArrays > 0) {
      this.#openArrays--;
    } else if (B.isSpace(byte) || byte === B.COMMA) {
      return position + 1;
    } else if (byte === B.OPEN_BRACE || this.#openArrays > 0) {
      this.#value = new OpenValue(this.#line, this.#indent);
      return position;
    } else {
      this.#onProblem("there is text after the JSON", this.#line);
      this.#skipsLine = true;
    }
    return position + 1;
  }

  /**
   * @param {OpenValue} value
   * @param {Uint8Array} bytes
   * @param {number} start
   */
  #scanValue(value, bytes, start) {
    const end = value.findEnd(bytes, start);
    if (end === -1) value.hold(bytes.subarray(start));
    else this.#finish(value, bytes.subarray(start, end));
    return end === -1 ? bytes.length : end;
  }

  /**
   * @param {OpenValue} value
   * @param {Uint8Array} last
   */
  #finish(value, last) {
    this.#value = undefined;
    if (value.line === this.#line) this.#valuesOnLine++;
    if (value.isTooLarge) this.#onProblem(value.excess, value.line);
    else this.#onValue(value.take(last), value.line);
  }
}

/** @param {Uint8Array} line */
function isBraced(line) {
  let last = line.length - 1;
  while (B.isSpace(line[last])) last--;
  return line[0] === B.OPEN_BRACE && line[last] === B.CLOSE_BRACE;
}
