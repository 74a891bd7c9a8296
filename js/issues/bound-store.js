// The calls into the core; bindings/issues.cpp and bindings/issues_commands.cpp are the other side.
import { Fingerprinter } from "../fingerprinter.js";
import { Handle } from "../runtime/handle.js";
import { detailOf, hashOf, isWaiting, resultOf } from "./outcome.js";

/** @import { Core } from "../runtime/core.js" */
/** @import { IngestResult } from "./types.js" */

/**
 * An event that waits for `embed`. `input` is a copy, as its owner may change the original.
 *
 * @typedef {{ hash: string, text: string, input: Uint8Array }} WaitingEvent
 */

const COMMANDS = /** @type {const} */ ([
  "issueIdOf",
  "describe",
  "select",
  "changeStatus",
  "merge",
  "split",
  "remove",
  "addOccurrences",
  "clusters",
  "statistics",
]);
const SCOPES = /** @type {const} */ (["state", "changes"]);
const LARGEST_RECORD = 1024 * 1024;
const USUAL_WINDOW = 128 * 1024;

export class BoundStore {
  #core;
  #store;

  /**
   * @param {Core} core
   * @param {Fingerprinter} engine
   * @param {object} settings
   */
  constructor(core, engine, settings) {
    const { createStore, destroyStore, configureStore } = core.exports;
    this.#core = core;
    this.engine = engine;
    this.#store = new Handle("issue store", core.guarded(createStore), destroyStore);
    core.callWithOptions(configureStore, this.#store, settings);
  }

  get memoryBytes() {
    return this.#core.exports.HEAPU8.length;
  }

  /**
   * @param {unknown} input
   * @param {number} now
   * @returns {IngestResult | WaitingEvent}
   */
  ingest(input, now) {
    const outcome = this.#ingestBy("_ingest", input, now);
    if (!isWaiting(outcome)) return resultOf(outcome);
    const copy = this.#bytesFrom("copyWaitingInput");
    return { hash: hashOf(outcome), text: detailOf(outcome), input: copy };
  }

  /**
   * @param {WaitingEvent} event
   * @param {Float32Array} vector Empty if there is none to be had.
   * @param {number} now
   */
  ingestEmbedded(event, vector, now) {
    this.#core.callWithEvent(this.#core.exports.setEmbedding, this.#store, vector);
    return resultOf(this.#ingestBy("ingestEmbedded", event.input, now));
  }

  /**
   * @param {(typeof COMMANDS)[number]} name
   * @param {object} [parameters]
   */
  command(name, parameters) {
    const core = this.#core;
    const request = { ...parameters, command: COMMANDS.indexOf(name) };
    return JSON.parse(core.callWithOptions(core.exports.runStoreCommand, this.#store, request));
  }

  /**
   * Feeds the core a window at a time, so that its memory never has to hold a second copy.
   *
   * @param {Uint8Array} bytes
   * @param {boolean} isState
   */
  read(bytes, isState) {
    const core = this.#core;
    let rest = bytes;
    const feed = (/** @type {number} */ size) =>
      Number(core.callWithEvent(core.exports.readRecords, this.#store, rest.subarray(0, size)));
    for (let used = -1; used !== 0; rest = rest.subarray(used)) {
      used = feed(USUAL_WINDOW) || feed(LARGEST_RECORD);
    }
    this.#bytesFrom("finishReading", this.#store.address, Number(isState), rest.length);
  }

  /**
   * @param {(typeof SCOPES)[number]} scope
   * @returns {Uint8Array[]} Batches of records.
   */
  write(scope) {
    const batches = [];
    for (let isFirst = 1; ; isFirst = 0) {
      const { address } = this.#store;
      const batch = this.#bytesFrom("writeRecords", address, SCOPES.indexOf(scope), isFirst);
      if (batch.length === 0) return batches;
      batches.push(batch);
    }
  }

  markStored() {
    this.#core.guarded(this.#core.exports.markRecordsStored, this.#store.address);
  }

  dispose() {
    this.#store.release();
    this.engine.dispose();
  }

  /**
   * @param {string} operation
   * @param {unknown} input
   * @param {number} now
   */
  #ingestBy(operation, input, now) {
    return Fingerprinter.run(this.engine, operation, input, this.#store.address, now);
  }

  /**
   * @param {string} operation
   * @param {number[]} numbers
   */
  #bytesFrom(operation, ...numbers) {
    const core = this.#core;
    return core.bytes(core.guarded(core.exports[operation], ...numbers)).slice();
  }
}
