import { checkText, checkTime, LATEST_TIME } from "../runtime/arguments.js";
import {
  checkId,
  checkList,
  checkOccurrences,
  checkQuery,
  isIssueId,
  STATUSES,
} from "./arguments.js";
import { joinBytes, splitRecords } from "./records.js";

/** @import { BoundStore } from "./bound-store.js" */
/** @import { Embedder } from "./embedder.js" */
/** @import { Cluster, IngestResult, Issue, IssueDetails, IssueId, IssueQuery, IssueStatus, Occurrences, RecordChange, SampleEvent, StoreStats } from "./types.js" */

// The core's memory never shrinks, so it describes a long list a little at a time.
const ISSUES_PER_CALL = 200;

/**
 * @param {SampleEvent & { json?: string }} sample
 * @returns {SampleEvent}
 */
function revive({ hash, time, input, json }) {
  try {
    return { hash, time, input: json === undefined ? input : JSON.parse(json) };
  } catch {
    // Saved state that someone has edited.
    return { hash, time, input: json };
  }
}

/**
 * Groups events into issues; docs/issues.md is the manual. Wherever a method takes an id, one that
 * was merged into another issue stands for that issue.
 *
 * @template {IngestResult | Promise<IngestResult>} [Result=IngestResult]
 */
export class IssueStore {
  #bound;
  #embedder;

  /**
   * Use `createIssueStore`.
   *
   * @param {BoundStore} bound
   * @param {Embedder} [embedder]
   */
  constructor(bound, embedder) {
    this.#bound = bound;
    this.#embedder = embedder;
  }

  /**
   * Counts an event under its issue, and says whether to keep it.
   *
   * @param {unknown} input
   * @param {{ now?: number | Date }} [options] The event's time; the wall clock by default.
   * @returns {Result}
   */
  ingest(input, options) {
    const result = this.#embedder
      ? this.#ingestEmbedding(this.#embedder, input, options?.now)
      : this.#bound.ingest(input, checkTime(options?.now));
    return /** @type {Result} */ (result);
  }

  /**
   * Counts events of a known hash that were fingerprinted and sampled somewhere else. If the hash
   * is unknown, nothing is counted and `issueId` is `null`.
   *
   * @param {string} hash
   * @param {Occurrences} occurrences
   * @returns {{ issueId: IssueId | null, isRegression: boolean }}
   */
  addOccurrences(hash, occurrences) {
    const batch = { hash: checkText("hash", hash), ...checkOccurrences(occurrences) };
    return this.#bound.command("addOccurrences", batch);
  }

  /**
   * @param {string} hash
   * @returns {IssueId | undefined}
   */
  issueIdOf(hash) {
    return this.#bound.command("issueIdOf", { hash: checkText("hash", hash) }) ?? undefined;
  }

  /**
   * @param {IssueId | string | null | undefined} id
   * @returns {IssueDetails | undefined}
   */
  get(id) {
    const [issue] = this.#bound.command("describe", {
      ids: isIssueId(id) ? [id] : [],
      inFull: true,
    });
    return issue && { ...issue, samples: issue.samples.map(revive) };
  }

  /**
   * @param {IssueQuery} [query]
   * @returns {Issue[]}
   */
  list(query = {}) {
    const selected = this.#bound.command("select", checkQuery(query)).slice(query.offset ?? 0);
    const ids = selected.slice(0, query.limit ?? Infinity);
    const issues = [];
    for (let start = 0; start < ids.length; start += ISSUES_PER_CALL) {
      const some = ids.slice(start, start + ISSUES_PER_CALL);
      issues.push(...this.#bound.command("describe", { ids: some }));
    }
    return issues;
  }

  /**
   * How many issues `list` would give without `offset` and `limit`.
   *
   * @param {IssueQuery} [query]
   * @returns {number}
   */
  count(query = {}) {
    return this.#bound.command("select", checkQuery(query)).length;
  }

  /**
   * Its next event is a regression.
   *
   * @param {IssueId | string} id
   * @param {{ asOf?: number | Date }} [options] Events from before `asOf` that arrive late are not.
   */
  resolve(id, options) {
    return this.#changeStatus(id, "resolved", checkTime(options?.asOf ?? -LATEST_TIME));
  }

  /**
   * Its events are still counted, and are never regressions.
   *
   * @param {IssueId | string} id
   */
  ignore(id) {
    return this.#changeStatus(id, "ignored");
  }

  /** @param {IssueId | string} id */
  reopen(id) {
    return this.#changeStatus(id, "open");
  }

  /**
   * Merges issues into the first, which keeps its id, title and status.
   *
   * @param {(IssueId | string)[]} ids
   * @returns {IssueId}
   */
  merge(ids) {
    return this.#bound.command("merge", { ids: checkList("ids", ids).map(checkId) });
  }

  /**
   * Moves some of an issue's hashes, with their statistics, to a new issue.
   *
   * @param {IssueId | string} id
   * @param {string[]} hashes
   * @returns {IssueId} The new issue.
   */
  split(id, hashes) {
    const checked = checkList("hashes", hashes).map((hash) => checkText("a hash", hash));
    return this.#bound.command("split", { id: checkId(id), hashes: checked });
  }

  /**
   * Forgets issues, to make room. A later event of one opens a new issue.
   *
   * @param {(IssueId | string)[]} ids
   */
  remove(ids) {
    this.#bound.command("remove", { ids: checkList("ids", ids).map(checkId) });
  }

  /**
   * The issues that are one broken function reached from several callers, most events first.
   *
   * @returns {Cluster[]}
   */
  clusters() {
    /** @type {Cluster[]} */
    const clusters = this.#bound.command("clusters");
    return clusters.sort((left, right) => right.count - left.count);
  }

  /** @returns {StoreStats} */
  stats() {
    return { ...this.#bound.command("statistics"), memoryBytes: this.#bound.memoryBytes };
  }

  /** The fingerprinter that the store uses, as for `store.engine.explain(sample.input)`. */
  get engine() {
    return this.#bound.engine;
  }

  /**
   * The whole store, for the option `state`.
   *
   * @returns {Uint8Array}
   */
  save() {
    return joinBytes(this.#bound.write("state"));
  }

  /**
   * The records that have changed since the last call, for the option `records`. Store them all or
   * none, in one transaction.
   *
   * @returns {RecordChange[]}
   */
  changes() {
    const changes = this.#bound.write("changes").flatMap(splitRecords);
    this.#bound.markStored();
    return changes;
  }

  /** Frees its memory now. Otherwise that happens when it is garbage-collected. */
  dispose() {
    this.#bound.dispose();
  }

  /**
   * @param {IssueId | string} id
   * @param {IssueStatus} status
   * @returns {IssueId} The issue that `id` stands for.
   */
  #changeStatus(id, status, asOf = 0) {
    const change = { id: checkId(id), status: STATUSES.indexOf(status), asOf };
    return this.#bound.command("changeStatus", change);
  }

  /**
   * @param {Embedder} embedder
   * @param {unknown} input
   * @param {number | Date} [time]
   */
  async #ingestEmbedding(embedder, input, time) {
    const now = checkTime(time);
    const event = this.#bound.ingest(input, now);
    if (!("text" in event)) return event;
    const { vector, refusal } = await embedder.ask(event.hash, event.text, now);
    // The hash is looked up again, as an equal event may have opened its issue meanwhile.
    const result = this.#bound.ingestEmbedded(event, vector, now);
    return refusal && result.refusal ? { ...result, refusal } : result;
  }
}
