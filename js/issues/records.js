// Joins records and cuts them apart; docs/stored-format.md describes their envelope.
import { FaultprintError } from "../errors.js";
import { invalidOption } from "../runtime/options.js";

/** @import { RecordChange, StoredRecord } from "./types.js" */

const KEY_SIZE_OFFSET = 6;
const BODY_SIZE_OFFSET = 8;
const HEADER_BYTES = 12;
const CHECKSUM_BYTES = 4;

const decoder = new TextDecoder();

/**
 * @param {unknown} value
 * @param {string} name What to call it in an error.
 */
export function storedBytes(value, name) {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  throw invalidOption(`${name} must be a Uint8Array or an ArrayBuffer`);
}

/** @param {Uint8Array[]} pieces */
export function joinBytes(pieces) {
  const joined = new Uint8Array(pieces.reduce((size, piece) => size + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    joined.set(piece, offset);
    offset += piece.length;
  }
  return joined;
}

/** @param {Iterable<StoredRecord>} records */
export function joinRecords(records) {
  if (!(Symbol.iterator in records)) throw invalidOption('option "records" must be iterable');
  const checked = Array.from(records, (record) => {
    if (typeof record?.key !== "string") throw invalidOption("each record needs a key");
    const { key, value } = record;
    const bytes = storedBytes(value, `the value of "${key}"`);
    if (bytes.length > 0) return { key, bytes };
    throw new FaultprintError("DAMAGED_STATE", `the stored issues are damaged: "${key}" is empty`);
  });
  checked.sort((left, right) => (left.key < right.key ? -1 : 1));
  return joinBytes(checked.map(({ bytes }) => bytes));
}

/**
 * @param {Uint8Array} batch
 * @returns {RecordChange[]}
 */
export function splitRecords(batch) {
  const view = new DataView(batch.buffer, batch.byteOffset, batch.byteLength);
  const changes = [];
  for (let start = 0; start < batch.length;) {
    const keyEnd = start + HEADER_BYTES + view.getUint16(start + KEY_SIZE_OFFSET, true);
    const bodySize = view.getUint32(start + BODY_SIZE_OFFSET, true);
    const end = keyEnd + bodySize + CHECKSUM_BYTES;
    const key = decoder.decode(batch.subarray(start + HEADER_BYTES, keyEnd));
    changes.push({ key, value: bodySize === 0 ? null : batch.slice(start, end) });
    start = end;
  }
  return changes;
}
