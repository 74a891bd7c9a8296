// Sentry's envelope: a line of JSON, then items that are each a line of JSON and a payload of bytes.
import { joinBytes, LINE_FEED } from "../records/bytes.js";
import { parseObject } from "./body.js";
import { fail } from "./failures.js";

/**
 * @typedef {object} Item
 * @property {Record<string, any>} header
 * @property {Uint8Array} line The header as it was written.
 * @property {Uint8Array} payload
 */

const LONGEST_HEADER = 64 * 1024;
const MOST_ITEMS = 10_000;
const NEW_LINE = Uint8Array.of(LINE_FEED);

/**
 * @param {Uint8Array} bytes
 * @param {number} start
 */
function lineAt(bytes, start) {
  const end = bytes.indexOf(LINE_FEED, start);
  return bytes.subarray(start, end < 0 ? bytes.length : end);
}

/**
 * @param {Uint8Array} line
 * @param {string} what
 */
function parseHeader(line, what) {
  if (line.length > LONGEST_HEADER) fail("INVALID_ENVELOPE", `${what} is longer than 64 KiB`);
  return parseObject(line, what);
}

/**
 * @param {Uint8Array} bytes
 * @param {number} start
 * @param {string} name
 * @returns {Item}
 */
function itemAt(bytes, start, name) {
  const line = lineAt(bytes, start);
  const header = parseHeader(line, `the header of ${name}`);
  if (typeof header.type !== "string") fail("INVALID_ENVELOPE", `${name} has no type`);
  const payloadStart = Math.min(start + line.length + 1, bytes.length);
  const { length } = header;
  if (length == null) return { header, line, payload: lineAt(bytes, payloadStart) };
  const end = Number.isInteger(length) && length >= 0 ? payloadStart + length : -1;
  if (end !== bytes.length && bytes[end] !== LINE_FEED) {
    fail("INVALID_ENVELOPE", `the length of ${name} is not that of its payload`);
  }
  return { header, line, payload: bytes.subarray(payloadStart, end) };
}

/**
 * The parts are views of `bytes`.
 *
 * @param {Uint8Array} bytes
 */
export function parseEnvelope(bytes, mostItems = MOST_ITEMS) {
  const line = lineAt(bytes, 0);
  const header = parseHeader(line, "the envelope's header");
  /** @type {Item[]} */
  const items = [];
  for (let start = line.length + 1; start < bytes.length; start++) {
    if (bytes[start] === LINE_FEED) continue;
    if (items.length === mostItems) fail("TOO_LARGE", `the envelope has over ${mostItems} items`);
    const item = itemAt(bytes, start, `item ${items.length + 1}`);
    items.push(item);
    start += item.line.length + 1 + item.payload.length;
  }
  return { header, line, items };
}

/**
 * @param {Uint8Array} line The envelope's header.
 * @param {Omit<Item, "header">[]} items
 */
export function writeEnvelope(line, items) {
  const parts = items.flatMap((item) => [NEW_LINE, item.line, NEW_LINE, item.payload]);
  return joinBytes([line, ...parts]);
}
