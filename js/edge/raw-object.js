// Reads and sets single members of a JSON object. All other bytes stay as they came, so nothing is
// paid for them, and large integers and odd text survive.
import {
  BACKSLASH,
  CLOSE_BRACE,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  joinBytes,
  NO_BYTES,
  OPEN_BRACE,
  OPEN_BRACKET,
  QUOTE,
  SPACE,
  toBytes,
  toText,
} from "../records/bytes.js";
import { fail } from "./failures.js";

/**
 * @param {Uint8Array} bytes
 * @param {number} position
 */
function skipWhitespace(bytes, position) {
  while (bytes[position] <= SPACE) position++;
  return position;
}

/**
 * The first comma, colon or closing bracket that is in no string and no nested value.
 *
 * @param {Uint8Array} bytes
 * @param {number} position
 */
function findDelimiter(bytes, position) {
  for (let depth = 0; position < bytes.length; position++) {
    const byte = bytes[position];
    if (byte === QUOTE) {
      while (++position < bytes.length && bytes[position] !== QUOTE) {
        if (bytes[position] === BACKSLASH) position++;
      }
    } else if (byte === OPEN_BRACE || byte === OPEN_BRACKET) {
      depth++;
    } else if (byte === CLOSE_BRACE || byte === CLOSE_BRACKET) {
      if (depth-- === 0) break;
    } else if (depth === 0 && (byte === COMMA || byte === COLON)) {
      break;
    }
  }
  return position;
}

const malformed = () => fail("INVALID_JSON", "the payload is not a JSON object");

export class RawObject {
  /** @type {Map<string, [start: number, end: number]>} Of a repeated key, the last. */
  #values = new Map();
  #bytes;
  #closingBrace;

  /** @param {Uint8Array} bytes Checked only as far as finding the members needs. */
  constructor(bytes) {
    let position = skipWhitespace(bytes, 0);
    if (bytes[position] !== OPEN_BRACE) malformed();
    const first = skipWhitespace(bytes, position + 1);
    if (bytes[first] === CLOSE_BRACE) position = first;
    while (bytes[position] !== CLOSE_BRACE) {
      const colon = findDelimiter(bytes, position + 1);
      const end = findDelimiter(bytes, colon + 1);
      if (bytes[colon] !== COLON || (bytes[end] !== COMMA && bytes[end] !== CLOSE_BRACE)) {
        malformed();
      }
      const key = parse(bytes.subarray(position + 1, colon));
      this.#values.set(key, [skipWhitespace(bytes, colon + 1), end]);
      position = end;
    }
    if (skipWhitespace(bytes, position + 1) < bytes.length) malformed();
    this.#bytes = bytes;
    this.#closingBrace = position;
  }

  /** @param {string} key */
  bytesOf(key) {
    const span = this.#values.get(key);
    return span ? this.#bytes.subarray(...span) : NO_BYTES;
  }

  /** @param {string} key */
  get(key) {
    return this.#values.has(key) ? parse(this.bytesOf(key)) : undefined;
  }

  /**
   * @param {string} key
   * @returns {RawObject | undefined} `undefined` if the member is not an object.
   */
  objectAt(key) {
    const bytes = this.bytesOf(key);
    return bytes[0] === OPEN_BRACE ? new RawObject(bytes) : undefined;
  }

  /**
   * The object with these members replaced or added. A value that is bytes is JSON already.
   *
   * @param {Record<string, unknown>} members
   */
  with(members) {
    const last = this.#closingBrace;
    let comma = this.#values.size > 0 ? "," : "";
    const edits = Object.entries(members).map(([key, value]) => {
      const json = value instanceof Uint8Array ? value : toBytes(JSON.stringify(value));
      const span = this.#values.get(key);
      if (span) return { span, parts: [json] };
      const label = toBytes(`${comma}${JSON.stringify(key)}:`);
      comma = ",";
      return { span: [last, last], parts: [label, json] };
    });
    edits.sort((left, right) => left.span[0] - right.span[0]);
    const pieces = [];
    let copied = 0;
    for (const { span, parts } of edits) {
      pieces.push(this.#bytes.subarray(copied, span[0]), ...parts);
      copied = span[1];
    }
    return joinBytes([...pieces, this.#bytes.subarray(copied)]);
  }
}

/** @param {Uint8Array} bytes */
function parse(bytes) {
  try {
    return JSON.parse(toText(bytes));
  } catch {
    return malformed();
  }
}
