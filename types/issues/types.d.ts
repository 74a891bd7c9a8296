/**
 * Counted from 1, and never given out twice. Methods also take it as a string of digits.
 */
export type IssueId = number;
export type IssueStatus = "open" | "resolved" | "ignored";
/**
 * `signal` is aborted at the time-out.
 */
export type Embed = (text: string, call: {
    signal: AbortSignal;
}) => Promise<Float32Array | number[]> | Float32Array | number[];
export type RateLimit = {
    /**
     * Calls in each window; 100 by default.
     */
    limit?: number | undefined;
    /**
     * A second by default.
     */
    windowMs?: number | undefined;
};
export type EmbeddingOptions = {
    /**
     * Recorded with each match. Vectors made under another name are not compared. `embed` by default.
     */
    model?: string | undefined;
    /**
     * The greatest cosine distance that joins; 0.05 by default.
     */
    maxDistance?: number | undefined;
    /**
     * 2,000 by default.
     */
    timeoutMs?: number | undefined;
    /**
     * This store's own.
     */
    rateLimit?: RateLimit | undefined;
    /**
     * A `RateLimiter` that several stores are given.
     */
    sharedRateLimiter?: {
        take(now: number): boolean;
    } | undefined;
    /**
     * So many failures in a row stop the calls; 5 by default.
     */
    breakerFailures?: number | undefined;
    /**
     * For this long; 30,000 by default.
     */
    breakerMs?: number | undefined;
    /**
     * The budget for vectors; 32 MiB by default.
     */
    maxBytes?: number | undefined;
};
export type StoreOptions = {
    /**
     * `false` groups by hashes alone.
     */
    similarity?: boolean | undefined;
    /**
     * `false` keeps every event.
     */
    sampling?: boolean | SamplingOptions | undefined;
    /**
     * Compares stacks by a model's vectors, in place of the built-in method.
     */
    embed?: Embed | undefined;
    embedding?: EmbeddingOptions | undefined;
    /**
     * 150,000 by default.
     */
    maxIssues?: number | undefined;
    /**
     * By default four times `maxIssues`, and at least 10,000.
     */
    maxHashes?: number | undefined;
    /**
     * The budget for sample events; 4 MiB by default, and 0 keeps none.
     */
    sampleBytes?: number | undefined;
    /**
     * What `save()` gave.
     */
    state?: ArrayBuffer | Uint8Array<ArrayBufferLike> | undefined;
    /**
     * What `changes()` has given and not deleted, in any order.
     */
    records?: Iterable<StoredRecord> | undefined;
};
export type IssueStoreOptions = FingerprinterOptions & StoreOptions;
export type Match = {
    /**
     * The known hash that the new one was joined to.
     */
    hash: string;
    /**
     * 0 means alike.
     */
    distance: number;
    /**
     * `stacks:1`, `templates:1` or the embedding model; absent if the event itself had that hash.
     */
    model?: string | undefined;
};
export type Refusal = "disabled" | "custom-fingerprint" | "unsupported-platform" | "no-stack" | "too-large" | "no-candidate" | "different-type" | "different-message" | "different-frames" | "too-distant" | "too-little-evidence" | "rate-limited" | "circuit-open" | "timeout" | "embed-failed";
export type IngestResult = {
    /**
     * `null` only with `overflow`.
     */
    issueId: IssueId | null;
    /**
     * The event's primary hash.
     */
    hash: string;
    /**
     * It opened the issue.
     */
    isNew: boolean;
    /**
     * It reopened a resolved issue.
     */
    isRegression: boolean;
    /**
     * `null` if it joined no issue.
     */
    matchedBy: "hash" | "similarity" | null;
    keep: boolean;
    /**
     * The events that a kept one stands for; 0 if dropped.
     */
    weight: number;
    /**
     * How a new primary hash came to a known issue.
     */
    match?: Match | undefined;
    /**
     * Why similarity found it no issue.
     */
    refusal?: Refusal | undefined;
    /**
     * Issues with the template that it proved, now merged into its own.
     */
    absorbed?: number[] | undefined;
    /**
     * Another issue, which one of its later hashes belongs to.
     */
    conflict?: number | undefined;
    /**
     * It needed a new issue, and the store is full.
     */
    overflow?: true | undefined;
};
export type Occurrences = {
    count: number;
    /**
     * The wall clock by default.
     */
    lastSeen?: number | Date | undefined;
    /**
     * `lastSeen` by default.
     */
    firstSeen?: number | Date | undefined;
    release?: string | undefined;
};
/**
 * Up to 24 buckets, from the first event to the last.
 */
export type Histogram = {
    start: number;
    bucketMs: number;
    counts: number[];
};
export type Issue = {
    id: IssueId;
    title: string;
    culprit: string;
    status: IssueStatus;
    /**
     * It is open because an event came after it was resolved.
     */
    regressed: boolean;
    count: number;
    firstSeen: number;
    lastSeen: number;
    /**
     * Of each hash, the first and the latest four; 64 at most.
     */
    releases: string[];
    histogram: Histogram;
    hashes: string[];
};
/**
 * An event counts under its primary hash. A hash with no events has no times, title or culprit.
 */
export type HashDetails = {
    hash: string;
    algorithm: string;
    /**
     * How it entered the store.
     */
    origin: "opened" | "secondary" | "shared-hash" | "similarity";
    /**
     * What last took it to another issue.
     */
    movedBy?: "similarity" | "merge" | "split" | undefined;
    match?: Match | undefined;
    count: number;
    releases: string[];
    firstSeen?: number | undefined;
    lastSeen?: number | undefined;
    title?: string | undefined;
    culprit?: string | undefined;
};
/**
 * `input` can be given to `explain()`. Text and bytes come back as a string; of an object, the
 * fields that grouping reads.
 */
export type SampleEvent = {
    hash: string;
    time: number;
    input: unknown;
};
/**
 * `pending` is the number of dropped events that no kept one has stood for yet.
 */
export type IssueDetails = Issue & {
    hashDetails: HashDetails[];
    samples: SampleEvent[];
    pending: number;
};
export type IssueQuery = {
    /**
     * Part of a title or culprit, in any ASCII case; or a whole hash.
     */
    search?: string | undefined;
    status?: IssueStatus | undefined;
    /**
     * `count` by default. Ties go by id.
     */
    sort?: "count" | "lastSeen" | "firstSeen" | "id" | undefined;
    /**
     * `descending` by default.
     */
    order?: "descending" | "ascending" | undefined;
    offset?: number | undefined;
    /**
     * All by default.
     */
    limit?: number | undefined;
};
export type Cluster = {
    id: string;
    /**
     * The broken function and its file.
     */
    title: string;
    function: string;
    issueIds: IssueId[];
    /**
     * The events of its issues.
     */
    count: number;
};
export type StoreStats = {
    issues: number;
    maxIssues: number;
    hashes: number;
    maxHashes: number;
    /**
     * Those that issues count.
     */
    events: number;
    /**
     * Those of them that were dropped, and that no kept one has stood for yet.
     */
    pending: number;
    /**
     * Events that no issue counts, because the store was full.
     */
    overflowed: number;
    sampleBytes: number;
    embeddingBytes: number;
    /**
     * All of the WebAssembly module's, which stores and engines share.
     */
    memoryBytes: number;
};
export type StoredRecord = {
    key: string;
    value: Uint8Array | ArrayBuffer;
};
/**
 * A `value` of `null` deletes the key.
 */
export type RecordChange = {
    key: string;
    value: Uint8Array | null;
};
import type { SamplingOptions } from "../sampler.js";
import type { FingerprinterOptions } from "../types.js";
