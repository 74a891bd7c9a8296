// JSON values that are not events themselves, but hold or announce them.
import { eventsInBatch } from "./batches.js";
import { QUOTE, OPEN_BRACE, toText } from "./bytes.js";

/** @import { Entry } from "./types.js" */

const HEAD_BYTES = 96;
const ENVELOPE_KEYS = ["event_id", "sent_at", "dsn", "sdk", "trace"];
const ITEM_KEYS = /^(type|length|content_type|filename|attachment_type|item_count|platform)$/;

// Parsing every record would cost more than grouping it, so wrappers are known by their first key.
const BATCH_KEYS = "resourceLogs|resourceSpans|apiKey|notifier|payloadVersion|events|api_key|batch";
const OTHER_KEYS = "label|input|variant|log|sent_at|dsn|sdk|trace|type|length|content_type";
const BATCH = new RegExp(String.raw`^\{\s*"(?:${BATCH_KEYS})"`);
const WRAPPER = new RegExp(
  String.raw`^\{\s*(?:"event_id":\s*"[^"]*"\s*,?\s*)?(?:\}|"(?:${BATCH_KEYS}|${OTHER_KEYS})")`,
);

/** @param {Uint8Array} bytes */
const headOf = (bytes) => toText(bytes.subarray(0, HEAD_BYTES));

/** @param {Uint8Array} bytes The start of a JSON value. */
export const opensLikeBatch = (bytes) => BATCH.test(headOf(bytes));

/** @param {any} value */
const isEnvelopeHeader = (value) => Object.keys(value).every((key) => ENVELOPE_KEYS.includes(key));

/** @param {any} value */
function isItemHeader(value) {
  return typeof value.type === "string" && Object.keys(value).every((key) => ITEM_KEYS.test(key));
}

/** Turns each JSON value of a file into the records that it holds. */
export class Unwrapper {
  /**
   * Until the next value shows whether it opens a Sentry envelope.
   *
   * @type {Entry | undefined}
   */
  #possibleHeader;
  #isInEnvelope = false;
  /** Whether the lines now coming are an envelope item other than an event. */
  isSkipping = false;
  #emit;
  #onLogText;

  /**
   * @param {(entry: Entry) => void} emit
   * @param {(text: string, line: number) => void} onLogText Takes what Docker wrapped in JSON.
   */
  constructor(emit, onLogText) {
    this.#emit = emit;
    this.#onLogText = onLogText;
  }

  /**
   * @param {Uint8Array} bytes
   * @param {number} line
   */
  add(bytes, line) {
    if (bytes[0] === OPEN_BRACE && !WRAPPER.test(headOf(bytes))) return this.#record(bytes, line);
    let value;
    try {
      value = JSON.parse(toText(bytes));
    } catch {
      if (bytes[0] === OPEN_BRACE) return this.#record(bytes, line);
      const what = bytes[0] === QUOTE ? "a string that is not valid JSON" : "not JSON";
      return this.#emit({ kind: "problem", line, message: `the record is ${what}` });
    }
    if (bytes[0] !== OPEN_BRACE) this.#record(value, line);
    else if (!this.#takeEnvelopePart(value, line)) this.#unwrap(value, bytes, line);
  }

  flush() {
    if (this.#possibleHeader) this.#emit(this.#possibleHeader);
    this.#possibleHeader = undefined;
  }

  /**
   * @param {any} value
   * @param {number} line
   */
  #takeEnvelopePart(value, line) {
    if (isItemHeader(value) && (this.#possibleHeader || this.#isInEnvelope)) {
      this.#possibleHeader = undefined;
      this.#isInEnvelope = true;
      this.isSkipping = value.type !== "event";
      return true;
    }
    if (!isEnvelopeHeader(value)) return this.isSkipping;
    this.flush();
    this.isSkipping = false;
    this.#possibleHeader = { kind: "record", line, input: value };
    return true;
  }

  /**
   * @param {any} value
   * @param {Uint8Array} bytes
   * @param {number} line
   */
  #unwrap(value, bytes, line) {
    this.flush();
    if ("label" in value && "input" in value) {
      this.#emit({ kind: "record", line, input: value.input, label: value.label });
    } else if (typeof value.log === "string" && typeof value.stream === "string") {
      this.#onLogText(value.log, line);
    } else {
      for (const input of eventsInBatch(value) ?? [bytes]) this.#record(input, line);
    }
  }

  /**
   * @param {unknown} input
   * @param {number} line
   */
  #record(input, line) {
    this.flush();
    if (!this.isSkipping) this.#emit({ kind: "record", line, input });
  }
}
