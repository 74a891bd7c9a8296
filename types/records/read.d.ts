/** @import { Entry, ReadOptions, Source } from "./types.js" */
/**
 * Reads a file of errors as a stream. It yields a batch of entries for each chunk, so that a record
 * costs no promise. Bad data gives a problem, and reading goes on wherever it can.
 *
 * @param {Source} source
 * @param {ReadOptions} [options]
 * @returns {AsyncGenerator<Entry[], void>}
 */
export function readRecords(source: Source, options?: ReadOptions): AsyncGenerator<Entry[], void>;
import type { Source } from "./types.js";
import type { ReadOptions } from "./types.js";
import type { Entry } from "./types.js";
