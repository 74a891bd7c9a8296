// The one file that touches WebAssembly memory; bindings/boundary.h is the other side.
import { FaultprintError } from "../errors.js";
import { invalidOption } from "./options.js";
import { EVERY_KEY, MAX_EVENT_BYTES, Tape, tooLarge } from "./tape.js";

/**
 * What the module exports: Embind's functions, which take and return numbers, and Emscripten's own.
 *
 * @typedef {Record<string, (...numbers: number[]) => number> & { HEAPU8: Uint8Array, HEAPU32: Uint32Array, host: any }} Exports
 */

/** @import { Handle } from "./handle.js" */
/** @typedef {(address: number, form: number, length: number, ...more: number[]) => number} Operation */

const BYTES_FORM = 0;
const TAPE_FORM = 1;
const WORD_BYTES = 4;
const MAX_BYTES_PER_UNIT = 3;
const FIRST_CAPACITY = 16 * 1024;
const LONE_SURROGATES = /\p{Surrogate}/gu;

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/**
 * @param {unknown} input
 * @returns {Uint8Array | undefined}
 */
function asBytes(input) {
  if (ArrayBuffer.isView(input)) {
    return input instanceof Uint8Array
      ? input
      : new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  }
  try {
    return input instanceof ArrayBuffer ? new Uint8Array(input) : undefined;
  } catch {
    // A proxy that throws.
    return undefined;
  }
}

/** One instance of a module. */
export class Core {
  #inputAddress = 0;
  #capacity = 0;
  /** @type {Uint8Array} */
  #input = new Uint8Array(0);
  /** @type {Uint8Array} */
  #bytes = new Uint8Array(0);
  /** @type {Uint32Array} */
  #words = new Uint32Array(0);
  /** @type {Handle["host"] | undefined} What the object that is being called may ask JavaScript. */
  #host;
  #stackTop;
  #fields;

  /** @param {Exports} exports */
  constructor(exports) {
    this.exports = exports;
    // For bindings/host.cpp.
    /** @type {(start: number, length: number) => string} */
    const textAt = (start, length) =>
      decoder.decode(exports.HEAPU8.subarray(start, start + length));
    Object.assign(exports, { encoder, textAt });
    Object.defineProperty(exports, "host", { get: () => this.#host });
    this.#stackTop = exports.stackSave();
    this.#fields = { ids: new Map(), open: this.text(exports.openFieldNames()).split(" ") };
    let id = 1;
    for (const name of this.text(exports.fieldNames()).split(" ")) {
      this.#fields.ids.set(name, id);
      id += name.length + 1;
    }
  }

  /**
   * Calls into the module. If that ends abruptly, the module is made usable again.
   *
   * @param {(...numbers: number[]) => number} operation
   * @param {number[]} numbers
   */
  guarded(operation, ...numbers) {
    try {
      return operation(...numbers);
    } catch (cause) {
      throw this.#recover(cause);
    }
  }

  /** @param {unknown} cause What ended a call abruptly. */
  #recover(cause) {
    this.exports.stackRestore(this.#stackTop);
    if (cause instanceof RangeError && cause.message === "out of memory") {
      return new FaultprintError("OUT_OF_MEMORY", "WebAssembly memory could not grow");
    }
    return new FaultprintError("INTERNAL", `the core failed: ${cause}`, { cause });
  }

  /**
   * The bytes of a reply, valid until the next call.
   *
   * @param {number} replyAddress
   */
  bytes(replyAddress) {
    // When memory grows, views of it become empty.
    if (this.#bytes.length === 0) ({ HEAPU8: this.#bytes, HEAPU32: this.#words } = this.exports);
    const word = replyAddress / WORD_BYTES;
    const start = this.#words[word + 1];
    const bytes = this.#bytes.subarray(start, start + this.#words[word + 2]);
    if (this.#words[word] === 0) return bytes;
    const { code, message, ...position } = JSON.parse(decoder.decode(bytes));
    throw new FaultprintError(code, message, position);
  }

  /** @param {number} replyAddress */
  text(replyAddress) {
    return decoder.decode(this.bytes(replyAddress));
  }

  /**
   * @param {Operation} operation
   * @param {Handle} handle Its address is read last, as a getter of the input may dispose of it.
   * @param {unknown} input
   * @param {number[]} more
   */
  callWithEvent(operation, handle, input, ...more) {
    const raw = typeof input === "string" ? input : asBytes(input);
    if (raw !== undefined && raw.length > MAX_EVENT_BYTES) throw tooLarge();
    const length =
      raw === undefined ? this.#writeTape(input, handle.host.openKeys) : this.#writeRaw(raw);
    const form = raw === undefined ? TAPE_FORM : BYTES_FORM;
    return this.#callOn(handle, operation, form, length, more);
  }

  /**
   * @param {Operation} operation
   * @param {Handle} handle
   * @param {object} options
   */
  callWithOptions(operation, handle, options) {
    const { sourceMaps } = /** @type {{ sourceMaps?: { resolve?: unknown } }} */ (options);
    if (sourceMaps && typeof sourceMaps.resolve !== "function") {
      throw invalidOption('option "sourceMaps" must be a SourceMaps from faultprint/source-maps');
    }
    handle.host.sourceMaps = sourceMaps;
    return this.#callOn(handle, operation, TAPE_FORM, this.#writeTape(options, [EVERY_KEY]), []);
  }

  /**
   * @param {Handle} handle
   * @param {Operation} operation
   * @param {number} form
   * @param {number} length
   * @param {number[]} more
   */
  #callOn({ address, host }, operation, form, length, more) {
    let reply;
    this.#host = host;
    try {
      reply =
        more.length === 0
          ? operation(address, form, length)
          : operation(address, form, length, ...more);
    } catch (cause) {
      throw this.#recover(cause);
    } finally {
      this.#host = undefined;
    }
    return this.text(reply);
  }

  /** @param {number} bytes */
  #reserve(bytes) {
    if (bytes > this.#capacity || this.#capacity === 0) {
      const capacity = Math.max(FIRST_CAPACITY, bytes + (bytes >> 1));
      this.#inputAddress = this.guarded(this.exports.resizeInput, capacity);
      this.#capacity = capacity;
    }
    if (this.#input.length !== this.#capacity) {
      this.#input = this.exports.HEAPU8.subarray(
        this.#inputAddress,
        this.#inputAddress + this.#capacity,
      );
    }
    return this.#input;
  }

  /**
   * @param {string} text
   * @param {number} offset
   */
  #writeText(text, offset) {
    const input = this.#reserve(offset + text.length * MAX_BYTES_PER_UNIT);
    const target = offset === 0 ? input : input.subarray(offset);
    const { written } = encoder.encodeInto(text, target);
    if (written === text.length) return offset + written;
    // As in JSON input, each half of a surrogate pair that stands alone becomes "?".
    return offset + encoder.encodeInto(text.replace(LONE_SURROGATES, "?"), target).written;
  }

  /** @param {string | Uint8Array} raw */
  #writeRaw(raw) {
    if (typeof raw === "string") return this.#writeText(raw, 0);
    this.#reserve(raw.length).set(raw);
    return raw.length;
  }

  /**
   * @param {unknown} value
   * @param {string[]} openKeys
   */
  #writeTape(value, openKeys) {
    const { words, text } = new Tape(value, this.#fields, openKeys);
    const length = this.#writeText(text, words.length * WORD_BYTES);
    this.exports.HEAPU32.set(words, this.#inputAddress / WORD_BYTES);
    return length;
  }
}
