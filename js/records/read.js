// source -> chunks (gzip) -> decoder (UTF-8) -> lines -> JSON values, traces and messages -> records
import { FaultprintError } from "../errors.js";
import { NO_BYTES } from "./bytes.js";
import { chunksOf } from "./chunks.js";
import { Decoder } from "./decoder.js";
import { LineSplitter } from "./lines.js";
import { RecordSplitter } from "./record-splitter.js";

/** @import { Entry, ReadOptions, Source } from "./types.js" */

/**
 * Reads a file of errors as a stream. It yields a batch of entries for each chunk, so that a record
 * costs no promise. Bad data gives a problem, and reading goes on wherever it can.
 *
 * @param {Source} source
 * @param {ReadOptions} [options]
 * @returns {AsyncGenerator<Entry[], void>}
 */
export async function* readRecords(source, options = {}) {
  /** @type {Entry[]} */
  const entries = [];
  const records = new RecordSplitter((entry) => entries.push(entry), options);
  const lines = new LineSplitter(records);
  const decoder = new Decoder(
    (message) => entries.push({ kind: "notice", message }),
    options.isUtf8,
  );
  try {
    for await (const chunk of chunksOf(source)) {
      lines.push(decoder.decode(chunk, false));
      yield entries.splice(0);
    }
    lines.push(decoder.decode(NO_BYTES, true));
  } catch (error) {
    if (!(error instanceof FaultprintError)) throw error;
    entries.push({ kind: "problem", message: error.message });
  }
  lines.end();
  records.end();
  yield entries;
}
