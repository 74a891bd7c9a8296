import { openIssueStore } from "./issues/open.js";
import { loadCore } from "./runtime/full.js";

export { FaultprintError } from "./errors.js";
export { RateLimiter } from "./issues/rate-limiter.js";

/**
 * @template {IngestResult | Promise<IngestResult>} [Result=IngestResult]
 * @typedef {import("./issues/store.js").IssueStore<Result>} IssueStore
 */
/** @typedef {import("./issues/types.js").IssueStoreOptions} IssueStoreOptions */
/** @typedef {import("./issues/types.js").Embed} Embed */
/** @typedef {import("./issues/types.js").IngestResult} IngestResult */
/** @typedef {import("./issues/types.js").Issue} Issue */
/** @typedef {import("./issues/types.js").IssueDetails} IssueDetails */
/** @typedef {import("./issues/types.js").IssueQuery} IssueQuery */
/** @typedef {import("./issues/types.js").Cluster} Cluster */
/** @typedef {import("./issues/types.js").StoredRecord} StoredRecord */
/** @typedef {import("./issues/types.js").RecordChange} RecordChange */

/**
 * With `embed`, `ingest` gives a promise.
 *
 * @overload
 * @param {IssueStoreOptions & { embed: Embed }} options
 * @returns {Promise<IssueStore<Promise<IngestResult>>>}
 */
/**
 * Loads the WebAssembly module, once, and gives an empty store, or the one in `state` or `records`.
 *
 * @overload
 * @param {IssueStoreOptions & { embed?: undefined }} [options]
 * @returns {Promise<IssueStore>}
 */
/**
 * @overload
 * @param {IssueStoreOptions} [options]
 * @returns {Promise<IssueStore<IngestResult | Promise<IngestResult>>>}
 */
/**
 * @param {IssueStoreOptions} [options]
 * @returns {Promise<IssueStore<any>>}
 */
export function createIssueStore(options = {}) {
  return openIssueStore(loadCore, options);
}
