// The types of the issue store's public API. Times are milliseconds since 1970.

/** @import { SamplingOptions } from "../sampler.js" */
/** @import { FingerprinterOptions } from "../types.js" */

/**
 * Counted from 1, and never given out twice. Methods also take it as a string of digits.
 *
 * @typedef {number} IssueId
 */

/** @typedef {"open" | "resolved" | "ignored"} IssueStatus */

/**
 * `signal` is aborted at the time-out.
 *
 * @typedef {(text: string, call: { signal: AbortSignal }) => Promise<Float32Array | number[]> | Float32Array | number[]} Embed
 */

/**
 * @typedef {object} RateLimit
 * @property {number} [limit] Calls in each window; 100 by default.
 * @property {number} [windowMs] A second by default.
 */

/**
 * @typedef {object} EmbeddingOptions
 * @property {string} [model] Recorded with each match. Vectors made under another name are not compared. `embed` by default.
 * @property {number} [maxDistance] The greatest cosine distance that joins; 0.05 by default.
 * @property {number} [timeoutMs] 2,000 by default.
 * @property {RateLimit} [rateLimit] This store's own.
 * @property {{ take(now: number): boolean }} [sharedRateLimiter] A `RateLimiter` that several stores are given.
 * @property {number} [breakerFailures] So many failures in a row stop the calls; 5 by default.
 * @property {number} [breakerMs] For this long; 30,000 by default.
 * @property {number} [maxBytes] The budget for vectors; 32 MiB by default.
 */

/**
 * @typedef {object} StoreOptions
 * @property {boolean} [similarity] `false` groups by hashes alone.
 * @property {SamplingOptions | boolean} [sampling] `false` keeps every event.
 * @property {Embed} [embed] Compares stacks by a model's vectors, in place of the built-in method.
 * @property {EmbeddingOptions} [embedding]
 * @property {number} [maxIssues] 150,000 by default.
 * @property {number} [maxHashes] By default four times `maxIssues`, and at least 10,000.
 * @property {number} [sampleBytes] The budget for sample events; 4 MiB by default, and 0 keeps none.
 * @property {Uint8Array | ArrayBuffer} [state] What `save()` gave.
 * @property {Iterable<StoredRecord>} [records] What `changes()` has given and not deleted, in any order.
 */

/** @typedef {FingerprinterOptions & StoreOptions} IssueStoreOptions */

/**
 * @typedef {object} Match
 * @property {string} hash The known hash that the new one was joined to.
 * @property {number} distance 0 means alike.
 * @property {string} [model] `stacks:1`, `templates:1` or the embedding model; absent if the event itself had that hash.
 */

/**
 * @typedef {"disabled" | "custom-fingerprint" | "unsupported-platform" | "no-stack" | "too-large"
 *   | "no-candidate" | "different-type" | "different-message" | "different-frames" | "too-distant"
 *   | "too-little-evidence" | "rate-limited" | "circuit-open" | "timeout" | "embed-failed"} Refusal
 */

/**
 * @typedef {object} IngestResult
 * @property {IssueId | null} issueId `null` only with `overflow`.
 * @property {string} hash The event's primary hash.
 * @property {boolean} isNew It opened the issue.
 * @property {boolean} isRegression It reopened a resolved issue.
 * @property {"hash" | "similarity" | null} matchedBy `null` if it joined no issue.
 * @property {boolean} keep
 * @property {number} weight The events that a kept one stands for; 0 if dropped.
 * @property {Match} [match] How a new primary hash came to a known issue.
 * @property {Refusal} [refusal] Why similarity found it no issue.
 * @property {IssueId[]} [absorbed] Issues with the template that it proved, now merged into its own.
 * @property {IssueId} [conflict] Another issue, which one of its later hashes belongs to.
 * @property {true} [overflow] It needed a new issue, and the store is full.
 */

/**
 * @typedef {object} Occurrences
 * @property {number} count
 * @property {number | Date} [lastSeen] The wall clock by default.
 * @property {number | Date} [firstSeen] `lastSeen` by default.
 * @property {string} [release]
 */

/**
 * Up to 24 buckets, from the first event to the last.
 *
 * @typedef {{ start: number, bucketMs: number, counts: number[] }} Histogram
 */

/**
 * @typedef {object} Issue
 * @property {IssueId} id
 * @property {string} title
 * @property {string} culprit
 * @property {IssueStatus} status
 * @property {boolean} regressed It is open because an event came after it was resolved.
 * @property {number} count
 * @property {number} firstSeen
 * @property {number} lastSeen
 * @property {string[]} releases Of each hash, the first and the latest four; 64 at most.
 * @property {Histogram} histogram
 * @property {string[]} hashes
 */

/**
 * An event counts under its primary hash. A hash with no events has no times, title or culprit.
 *
 * @typedef {object} HashDetails
 * @property {string} hash
 * @property {string} algorithm
 * @property {"opened" | "secondary" | "shared-hash" | "similarity"} origin How it entered the store.
 * @property {"merge" | "split" | "similarity"} [movedBy] What last took it to another issue.
 * @property {Match} [match]
 * @property {number} count
 * @property {string[]} releases
 * @property {number} [firstSeen]
 * @property {number} [lastSeen]
 * @property {string} [title]
 * @property {string} [culprit]
 */

/**
 * `input` can be given to `explain()`. Text and bytes come back as a string; of an object, the
 * fields that grouping reads.
 *
 * @typedef {{ hash: string, time: number, input: unknown }} SampleEvent
 */

/**
 * `pending` is the number of dropped events that no kept one has stood for yet.
 *
 * @typedef {Issue & { hashDetails: HashDetails[], samples: SampleEvent[], pending: number }} IssueDetails
 */

/**
 * @typedef {object} IssueQuery
 * @property {string} [search] Part of a title or culprit, in any ASCII case; or a whole hash.
 * @property {IssueStatus} [status]
 * @property {"count" | "lastSeen" | "firstSeen" | "id"} [sort] `count` by default. Ties go by id.
 * @property {"descending" | "ascending"} [order] `descending` by default.
 * @property {number} [offset]
 * @property {number} [limit] All by default.
 */

/**
 * @typedef {object} Cluster
 * @property {string} id
 * @property {string} title The broken function and its file.
 * @property {string} function
 * @property {IssueId[]} issueIds
 * @property {number} count The events of its issues.
 */

/**
 * @typedef {object} StoreStats
 * @property {number} issues
 * @property {number} maxIssues
 * @property {number} hashes
 * @property {number} maxHashes
 * @property {number} events Those that issues count.
 * @property {number} pending Those of them that were dropped, and that no kept one has stood for yet.
 * @property {number} overflowed Events that no issue counts, because the store was full.
 * @property {number} sampleBytes
 * @property {number} embeddingBytes
 * @property {number} memoryBytes All of the WebAssembly module's, which stores and engines share.
 */

/** @typedef {{ key: string, value: Uint8Array | ArrayBuffer }} StoredRecord */

/**
 * A `value` of `null` deletes the key.
 *
 * @typedef {{ key: string, value: Uint8Array | null }} RecordChange
 */

export {};
