// What one would write in plain JavaScript instead. Each does less than faultprint does.
import { hash } from "node:crypto";

const decoder = new TextDecoder();

/** @param {string} text */
export const sha1 = (text) => hash("sha1", text);

/** @param {any} event A Sentry event. */
function keyOf(event) {
  let key = "";
  for (const exception of event.exception?.values ?? []) {
    key += exception.type;
    for (const frame of exception.stacktrace?.frames ?? [])
      key += `\n${frame.filename}|${frame.function}`;
  }
  return key;
}

/** @param {string} json */
export const hashJsonText = (json) => sha1(keyOf(JSON.parse(json)));

/** @param {Uint8Array} bytes */
export const hashJsonBytes = (bytes) => hashJsonText(decoder.decode(bytes));

/** @type {[RegExp, string][]} */
const MASKS = [
  [/[\w.+-]+@[\w-]+(\.[\w-]+)+/g, "<email>"],
  [/\b[a-z]+:\/\/\S+/g, "<url>"],
  [/\b[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\b/gi, "<uuid>"],
  [/\b\d{4}-\d\d-\d\d([T ]\d\d:\d\d:\d\d(\.\d+)?Z?)?/g, "<date>"],
  [/\b\d{1,3}(\.\d{1,3}){3}(:\d+)?\b/g, "<ip>"],
  [/(^|\s)\/[\w./-]+/g, "$1<path>"],
  [/\b(0x[0-9a-f]+|[0-9a-f]{8,})\b/gi, "<hex>"],
  [/"[^"]*"|'[^']*'/g, "<quoted>"],
  [/-?\d+(\.\d+)?/g, "<number>"],
];

/** @param {string} message */
export function hashMessage(message) {
  return sha1(MASKS.reduce((text, [pattern, mask]) => text.replace(pattern, mask), message));
}
