/**
 * Groups events into issues; docs/issues.md is the manual. Wherever a method takes an id, one that
 * was merged into another issue stands for that issue.
 *
 * @template {IngestResult | Promise<IngestResult>} [Result=IngestResult]
 */
export class IssueStore<Result extends IngestResult | Promise<IngestResult> = IngestResult> {
    /**
     * Use `createIssueStore`.
     *
     * @param {BoundStore} bound
     * @param {Embedder} [embedder]
     */
    constructor(bound: BoundStore, embedder?: Embedder);
    /**
     * Counts an event under its issue, and says whether to keep it.
     *
     * @param {unknown} input
     * @param {{ now?: number | Date }} [options] The event's time; the wall clock by default.
     * @returns {Result}
     */
    ingest(input: unknown, options?: {
        now?: number | Date;
    }): Result;
    /**
     * Counts events of a known hash that were fingerprinted and sampled somewhere else. If the hash
     * is unknown, nothing is counted and `issueId` is `null`.
     *
     * @param {string} hash
     * @param {Occurrences} occurrences
     * @returns {{ issueId: IssueId | null, isRegression: boolean }}
     */
    addOccurrences(hash: string, occurrences: Occurrences): {
        issueId: IssueId | null;
        isRegression: boolean;
    };
    /**
     * @param {string} hash
     * @returns {IssueId | undefined}
     */
    issueIdOf(hash: string): IssueId | undefined;
    /**
     * @param {IssueId | string | null | undefined} id
     * @returns {IssueDetails | undefined}
     */
    get(id: IssueId | string | null | undefined): IssueDetails | undefined;
    /**
     * @param {IssueQuery} [query]
     * @returns {Issue[]}
     */
    list(query?: IssueQuery): Issue[];
    /**
     * How many issues `list` would give without `offset` and `limit`.
     *
     * @param {IssueQuery} [query]
     * @returns {number}
     */
    count(query?: IssueQuery): number;
    /**
     * Its next event is a regression.
     *
     * @param {IssueId | string} id
     * @param {{ asOf?: number | Date }} [options] Events from before `asOf` that arrive late are not.
     */
    resolve(id: IssueId | string, options?: {
        asOf?: number | Date;
    }): number;
    /**
     * Its events are still counted, and are never regressions.
     *
     * @param {IssueId | string} id
     */
    ignore(id: IssueId | string): number;
    /** @param {IssueId | string} id */
    reopen(id: IssueId | string): number;
    /**
     * Merges issues into the first, which keeps its id, title and status.
     *
     * @param {(IssueId | string)[]} ids
     * @returns {IssueId}
     */
    merge(ids: (IssueId | string)[]): IssueId;
    /**
     * Moves some of an issue's hashes, with their statistics, to a new issue.
     *
     * @param {IssueId | string} id
     * @param {string[]} hashes
     * @returns {IssueId} The new issue.
     */
    split(id: IssueId | string, hashes: string[]): IssueId;
    /**
     * Forgets issues, to make room. A later event of one opens a new issue.
     *
     * @param {(IssueId | string)[]} ids
     */
    remove(ids: (IssueId | string)[]): void;
    /**
     * The issues that are one broken function reached from several callers, most events first.
     *
     * @returns {Cluster[]}
     */
    clusters(): Cluster[];
    /** @returns {StoreStats} */
    stats(): StoreStats;
    /** The fingerprinter that the store uses, as for `store.engine.explain(sample.input)`. */
    get engine(): import("../fingerprinter.js").Fingerprinter;
    /**
     * The whole store, for the option `state`.
     *
     * @returns {Uint8Array}
     */
    save(): Uint8Array;
    /**
     * The records that have changed since the last call, for the option `records`. Store them all or
     * none, in one transaction.
     *
     * @returns {RecordChange[]}
     */
    changes(): RecordChange[];
    /** Frees its memory now. Otherwise that happens when it is garbage-collected. */
    dispose(): void;
    #private;
}
import type { IngestResult } from "./types.js";
import type { Occurrences } from "./types.js";
import type { IssueId } from "./types.js";
import type { IssueDetails } from "./types.js";
import type { IssueQuery } from "./types.js";
import type { Issue } from "./types.js";
import type { Cluster } from "./types.js";
import type { StoreStats } from "./types.js";
import type { RecordChange } from "./types.js";
import type { BoundStore } from "./bound-store.js";
import type { Embedder } from "./embedder.js";
