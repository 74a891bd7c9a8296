// Flattens a JavaScript value into the tape that src/read/tape.h describes. Only the fields that
// the core reads are visited, which makes this several times cheaper than JSON.stringify.
import { FaultprintError } from "../errors.js";

const END = 0;
const UNREAD = 1;
const NULL = 2;
const FALSE = 3;
const TRUE = 4;
const INTEGER = 5;
const NUMBER = 6;
const STRING = 7;
const ARRAY = 8;
const OBJECT = 9;

const TAG_BITS = 8;
const NO_KEY = 0;
const SPELLED_KEY = 0xffff << TAG_BITS;
const MAX_DEPTH = 256;
const MAX_WORDS = 2 * 1024 * 1024;
export const MAX_EVENT_BYTES = 2 * 1024 * 1024;
export const EVERY_KEY = "*";

// An Error does not list these among its own keys, and a DOMException inherits them.
const ERROR_KEYS = ["name", "message", "stack", "cause", "errors", "fingerprint"];

export function tooLarge() {
  return new FaultprintError("TOO_LARGE", "the event is larger than the limit of 2 MiB");
}

/**
 * @typedef {object} Fields
 * @property {Map<string, number>} ids The id of each key that the core reads.
 * @property {string[]} open The keys under which it reads everything.
 */

/**
 * @param {any} object
 * @param {string | number} key
 */
function safeGet(object, key) {
  try {
    return object[key];
  } catch {
    return undefined;
  }
}

/**
 * Another realm's Error fails `instanceof`, but has a stack.
 *
 * @param {object} value
 */
function isError(value) {
  return value instanceof Error || typeof safeGet(value, "stack") === "string";
}

export class Tape {
  /** The first word is left for the number of words. */
  words = [0];
  text = "";
  /** @type {object[]} */
  #ancestors = [];
  #fields;
  #openKeys;
  #allowance = MAX_EVENT_BYTES;

  /**
   * @param {unknown} value
   * @param {Fields} fields
   * @param {string[]} openKeys The top-level keys under which to include the fields that no reader
   *   asks for. Not all of them, as an SDK's event may refer to the whole SDK.
   */
  constructor(value, fields, openKeys) {
    this.#openKeys = openKeys;
    this.#fields = fields;
    this.#add(NO_KEY, "", value, openKeys.includes(EVERY_KEY));
    this.words[0] = this.words.length;
  }

  /** @param {string} text */
  #addText(text) {
    this.words.push(text.length);
    // Half a surrogate pair at the end must not pair up with the start of the next text.
    const endsInHighSurrogate = (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.text += endsInHighSurrogate ? `${text.slice(0, -1)}?` : text;
    if (this.text.length > this.#allowance) throw tooLarge();
  }

  /**
   * @param {number} tag
   * @param {number} keyBits
   * @param {string} key
   */
  #begin(tag, keyBits, key) {
    if (this.words.push(tag | keyBits) > MAX_WORDS) throw tooLarge();
    if (keyBits === SPELLED_KEY) this.#addText(key);
  }

  /**
   * @param {number} keyBits
   * @param {string} key
   * @param {unknown} value
   * @param {boolean} everything
   */
  #add(keyBits, key, value, everything) {
    if (typeof value === "string") {
      this.#begin(STRING, keyBits, key);
      this.#addText(value);
    } else if (typeof value === "boolean") {
      this.#begin(value ? TRUE : FALSE, keyBits, key);
    } else if (typeof value === "number" && (value | 0) === value) {
      this.#begin(INTEGER, keyBits, key);
      this.words.push(value);
    } else if (typeof value === "number" || typeof value === "bigint") {
      this.#begin(NUMBER, keyBits, key);
      this.#addText(String(value));
    } else if (typeof value === "object" && value !== null && this.#canEnter(value)) {
      this.#addContainer(keyBits, key, value, everything);
    } else {
      this.#begin(NULL, keyBits, key);
    }
  }

  /** @param {object} value */
  #canEnter(value) {
    return this.#ancestors.length < MAX_DEPTH && !this.#ancestors.includes(value);
  }

  /**
   * @param {number} keyBits
   * @param {string} key
   * @param {object} value
   * @param {boolean} everything
   */
  #addContainer(keyBits, key, value, everything) {
    const keys = this.#keysOf(value);
    this.#begin(keys === null ? ARRAY : OBJECT, keyBits, key);
    this.#ancestors.push(value);
    if (keys === null) {
      const { length } = /** @type {unknown[]} */ (value);
      for (let i = 0; i < length; i++) this.#add(NO_KEY, "", safeGet(value, i), everything);
    } else {
      this.#addMembers(value, keys, everything || this.#fields.open.includes(key));
    }
    this.#ancestors.pop();
    this.words.push(END);
  }

  /**
   * @param {object} value
   * @returns {string[] | null} `null` for an array.
   */
  #keysOf(value) {
    try {
      if (Array.isArray(value)) return null;
      if (ArrayBuffer.isView(value)) return [];
      if (!isError(value)) return Object.keys(value);
      // V8's stack repeats the message, which must not count twice against the limit.
      const message = safeGet(value, "message");
      if (this.#ancestors.length === 0 && typeof message === "string") {
        this.#allowance += message.length <= MAX_EVENT_BYTES ? message.length : 0;
      }
      return value instanceof Error
        ? ERROR_KEYS
        : [...new Set([...Object.keys(value), ...ERROR_KEYS])];
    } catch {
      // A proxy that throws, or has been revoked.
      return [];
    }
  }

  /**
   * @param {object} object
   * @param {string[]} keys
   * @param {boolean} everything
   */
  #addMembers(object, keys, everything) {
    const spellsKeys = everything || this.#ancestors.length === 1;
    for (const key of keys) {
      const id = this.#fields.ids.get(key);
      const isOpen = everything || (spellsKeys && this.#openKeys.includes(key));
      if (id === undefined && !isOpen) {
        if (spellsKeys) this.#begin(UNREAD, SPELLED_KEY, key);
        continue;
      }
      const value = safeGet(object, key);
      if (value === undefined) continue;
      this.#add(spellsKeys ? SPELLED_KEY : Number(id) << TAG_BITS, key, value, isOpen);
    }
  }
}
