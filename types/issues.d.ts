/**
 * With `embed`, `ingest` gives a promise.
 *
 * @overload
 * @param {IssueStoreOptions & { embed: Embed }} options
 * @returns {Promise<IssueStore<Promise<IngestResult>>>}
 */
export function createIssueStore(options: IssueStoreOptions & {
    embed: Embed;
}): Promise<IssueStore<Promise<IngestResult>>>;
/**
 * Loads the WebAssembly module, once, and gives an empty store, or the one in `state` or `records`.
 *
 * @overload
 * @param {IssueStoreOptions & { embed?: undefined }} [options]
 * @returns {Promise<IssueStore>}
 */
export function createIssueStore(options?: (import("./types.js").FingerprinterOptions & import("./issues/types.js").StoreOptions & {
    embed?: undefined;
}) | undefined): Promise<IssueStore>;
/**
 * @overload
 * @param {IssueStoreOptions} [options]
 * @returns {Promise<IssueStore<IngestResult | Promise<IngestResult>>>}
 */
export function createIssueStore(options?: import("./issues/types.js").IssueStoreOptions | undefined): Promise<IssueStore<IngestResult | Promise<IngestResult>>>;
export { FaultprintError } from "./errors.js";
export { RateLimiter } from "./issues/rate-limiter.js";
export type IssueStore<Result extends IngestResult | Promise<IngestResult> = import("./issues/types.js").IngestResult> = import("./issues/store.js").IssueStore<Result>;
export type IssueStoreOptions = import("./issues/types.js").IssueStoreOptions;
export type Embed = import("./issues/types.js").Embed;
export type IngestResult = import("./issues/types.js").IngestResult;
export type Issue = import("./issues/types.js").Issue;
export type IssueDetails = import("./issues/types.js").IssueDetails;
export type IssueQuery = import("./issues/types.js").IssueQuery;
export type Cluster = import("./issues/types.js").Cluster;
export type StoredRecord = import("./issues/types.js").StoredRecord;
export type RecordChange = import("./issues/types.js").RecordChange;
