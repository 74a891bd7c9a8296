/** @param {string} character */
const code = (character) => character.charCodeAt(0);

export const LINE_FEED = code("\n");
export const CARRIAGE_RETURN = code("\r");
export const SPACE = code(" ");
export const TAB = code("\t");
export const QUOTE = code('"');
export const BACKSLASH = code("\\");
export const COMMA = code(",");
export const COLON = code(":");
export const OPEN_BRACE = code("{");
export const CLOSE_BRACE = code("}");
export const OPEN_BRACKET = code("[");
export const CLOSE_BRACKET = code("]");

/** @type {Uint8Array} */
export const NO_BYTES = new Uint8Array(0);

const encoder = new TextEncoder();
const decoder = new TextDecoder();

/** @param {string} text */
export const toBytes = (text) => encoder.encode(text);

/** @param {Uint8Array} bytes */
export const toText = (bytes) => decoder.decode(bytes);

/**
 * Not `slice`, which on Node's Buffer gives a view.
 *
 * @param {Uint8Array} bytes
 */
export const copyOf = (bytes) => new Uint8Array(bytes);

/** @param {number} byte */
export const isSpace = (byte) => byte === SPACE || byte === TAB || byte === CARRIAGE_RETURN;

/**
 * @param {Uint8Array} bytes
 * @param {number} position
 */
export function skipSpace(bytes, position) {
  while (position < bytes.length && isSpace(bytes[position])) position++;
  return position;
}

/**
 * @param {Uint8Array} bytes
 * @param {string} signature One character for each byte.
 */
export function startsWith(bytes, signature) {
  for (let i = 0; i < signature.length; i++) {
    if (bytes[i] !== signature.charCodeAt(i)) return false;
  }
  return true;
}

/** @param {Uint8Array[]} parts */
export function joinBytes(parts) {
  if (parts.length === 1) return parts[0];
  const joined = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }
  return joined;
}

/** Bytes that are kept from one chunk to the next. */
export class HeldBytes {
  /** @type {Uint8Array[]} */
  #parts = [];
  length = 0;

  /** @param {Uint8Array} bytes */
  add(bytes) {
    if (bytes.length === 0) return;
    this.#parts.push(copyOf(bytes));
    this.length += bytes.length;
  }

  /** Gives all that is held, followed by `last`, and forgets it. */
  take(last = NO_BYTES) {
    if (this.length === 0) return last;
    const joined = joinBytes([...this.#parts, last]);
    this.clear();
    return joined;
  }

  clear() {
    this.#parts = [];
    this.length = 0;
  }
}
