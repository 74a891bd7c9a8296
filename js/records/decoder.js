// Chunks in any encoding that is read, to chunks of UTF-8 whose lines end in a line feed.
import { CARRIAGE_RETURN, HeldBytes, LINE_FEED, NO_BYTES, toBytes, toText } from "./bytes.js";
import { detectEncoding, endOfWholeCharacters, isUtf8, mendAsWindows1252 } from "./encodings.js";

// The encoding is told from the first line, so that a pipe that fills slowly is not kept waiting.
const SHORTEST_HEAD = 16;
const LONGEST_HEAD = 64 * 1024;

// Colours and cursor movements; then titles and hyperlinks.
// eslint-disable-next-line no-control-regex
const TERMINAL_CODES = /\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\)|\x1b\(B/g;

/** @param {string} text */
export const withoutTerminalCodes = (text) => text.replace(TERMINAL_CODES, "");

export class Decoder {
  #held = new HeldBytes();
  /** @type {string | undefined} */
  #encoding;
  /** @type {TextDecoder | undefined} */
  #utf16;
  /** @type {boolean | undefined} */
  #endsLinesWithReturn;
  #hasGuessed = false;
  #notify;
  #isUtf8;

  /**
   * @param {(message: string) => void} notify Told once if the encoding had to be guessed.
   * @param {(bytes: Uint8Array) => boolean} [isValid]
   */
  constructor(notify, isValid = isUtf8) {
    this.#notify = notify;
    this.#isUtf8 = isValid;
  }

  /**
   * @param {Uint8Array} chunk
   * @param {boolean} isLast
   */
  decode(chunk, isLast) {
    if (this.#encoding === undefined && !isLast && !this.#completesHead(chunk)) {
      this.#held.add(chunk);
      return NO_BYTES;
    }
    const bytes = this.#held.take(chunk);
    this.#encoding ??= detectEncoding(bytes);
    const utf8 =
      this.#encoding === "utf-8" ? this.#mend(bytes, isLast) : this.#fromUtf16(bytes, isLast);
    this.#endsLinesWithReturn ??=
      !utf8.includes(LINE_FEED) && utf8.subarray(0, -1).includes(CARRIAGE_RETURN);
    if (!this.#endsLinesWithReturn) return utf8;
    return utf8.map((byte) => (byte === CARRIAGE_RETURN ? LINE_FEED : byte));
  }

  /** @param {Uint8Array} chunk */
  #completesHead(chunk) {
    const length = this.#held.length + chunk.length;
    return length >= LONGEST_HEAD || (length >= SHORTEST_HEAD && chunk.includes(LINE_FEED));
  }

  /**
   * @param {Uint8Array} bytes
   * @param {boolean} isLast
   */
  #fromUtf16(bytes, isLast) {
    this.#utf16 ??= new TextDecoder(this.#encoding);
    return toBytes(this.#utf16.decode(bytes, { stream: !isLast }));
  }

  /**
   * @param {Uint8Array} bytes
   * @param {boolean} isLast
   */
  #mend(bytes, isLast) {
    const whole = isLast ? bytes : bytes.subarray(0, endOfWholeCharacters(bytes));
    this.#held.add(bytes.subarray(whole.length));
    if (this.#isUtf8(whole)) return whole;
    return mendAsWindows1252(whole, (byte, character) => {
      if (this.#hasGuessed) return;
      this.#hasGuessed = true;
      this.#notify(
        `bytes that are not UTF-8 were read as Windows-1252, such as 0x${byte.toString(16)} as ` +
          `"${character}"; if that is wrong, convert the file to UTF-8`,
      );
    });
  }
}

/**
 * The text of a small file, such as one of rules: decoded as `readRecords` does, without colours,
 * and with "\n" ending each line. Throws a `FaultprintError` if it is not text.
 *
 * @param {Uint8Array} bytes
 * @param {(message: string) => void} [notify] Told if the encoding had to be guessed.
 */
export function decodeText(bytes, notify = () => {}) {
  const text = toText(new Decoder(notify).decode(bytes, true));
  return withoutTerminalCodes(text).replace(/\r\n?/g, "\n");
}
