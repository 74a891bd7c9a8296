// Gathers one project's counts in an isolate, and sends them to its Durable Object in batches.
//
// The object answers each hash of an issue that is not resolved with a lease. While that lasts,
// repeats are only counted here. Without one, an event waits for the object, so that a regression
// is known for one before it can be dropped.
import { copyOf, toBytes } from "../records/bytes.js";
import { writeEnvelope } from "./envelope.js";
import { remember, sleep, warn } from "./support.js";

/** @import { Invocation } from "./isolate.js" */

/** @typedef {{ count: number, firstSeen: number, lastSeen: number, input: Uint8Array, mustKeep?: boolean }} Tally */
/** @typedef {{ isLeased: boolean, mustKeep: boolean }} Receipt */
/** @typedef {{ tallies: [hash: string, Tally][], body: Uint8Array, madeAt: number }} Batch */

export const COUNTS_PATH = "/counts";

const MOST_HELD_BYTES = 4 * 1024 * 1024;
const POLL_MS = 5;
const RETRIES = 10;

/**
 * @param {import("./types.js").Env} env
 * @param {string} project
 * @param {string} path
 * @param {object} init
 * @returns {Promise<Response>}
 */
export function askObject({ FAULTPRINT_ISSUES: objects }, project, path, init) {
  return objects.get(objects.idFromName(project)).fetch(`https://issues${path}`, init);
}

export class Counter {
  /** Whether the last batch went unanswered. Until one is answered, no event waits for the object. */
  isFailing = false;
  /** @type {Map<string, Tally>} */
  #tallies = new Map();
  #heldBytes = 0;
  /** @type {Batch | undefined} Sent again as it is, so that the object can tell if it has had it. */
  #unanswered;
  #sender = crypto.randomUUID();
  #batchesMade = 0;
  #batchesAnswered = 0;
  // Times and not flags, since the request that is to clear one may be cancelled.
  #busyUntil = 0;
  #timerUntil = 0;
  /** @type {Map<string, number>} */
  #leases = new Map();
  /** @type {Map<string, boolean>} */
  #mustKeep = new Map();
  #project;
  #settings;

  /**
   * @param {string} project
   * @param {import("./settings.js").Settings} settings
   */
  constructor(project, settings) {
    this.#project = project;
    this.#settings = settings;
  }

  /**
   * @param {Invocation} invocation
   * @param {string} hash
   * @param {Uint8Array} input The first of each batch goes with it, in case the hash is new there.
   * @param {number} count
   * @returns {Tally | undefined} The tally that it starts, if any, which the object's answer marks.
   */
  add(invocation, hash, input, count) {
    this.#flushSoon(invocation, RETRIES);
    const now = Date.now();
    const tally = this.#tallies.get(hash);
    if (tally) {
      tally.count += count;
      tally.lastSeen = Math.max(now, tally.lastSeen);
    } else if (this.isFailing && this.#heldBytes > MOST_HELD_BYTES) {
      warn("an event is not counted, as too many wait for the issue store");
    } else {
      this.#tallies.set(hash, { count, firstSeen: now, lastSeen: now, input: copyOf(input) });
      this.#heldBytes += input.length;
    }
    return tally ? undefined : this.#tallies.get(hash);
  }

  /**
   * Waits for the object, unless these hashes have leases.
   *
   * @param {Invocation} invocation
   * @param {string[]} hashes
   */
  async confirm(invocation, hashes) {
    const now = Date.now();
    const areLeased = hashes.every((hash) => now < (this.#leases.get(hash) ?? 0));
    if (this.isFailing || (areLeased && this.#heldBytes <= MOST_HELD_BYTES)) return;
    await this.flush(invocation);
  }

  /**
   * Whether the hash has opened or reopened an issue since this was last asked. The event that did
   * so may have been dropped, as while the object was failing.
   *
   * @param {string} hash
   */
  takeMustKeep(hash) {
    return this.#mustKeep.delete(hash);
  }

  /**
   * Sends all that has been counted until now, one batch at a time.
   *
   * @param {Invocation} invocation
   * @returns {Promise<boolean>} Whether the object has it.
   */
  async flush(invocation) {
    const needed = this.#batchesMade + (this.#tallies.size > 0 ? 1 : 0);
    while (this.#batchesAnswered < needed) {
      const wasFailing = this.isFailing;
      if (Date.now() < this.#busyUntil) {
        // workerd takes a request that only awaits another's promise for one that hangs.
        await sleep(POLL_MS);
        if (this.isFailing && !wasFailing) return false;
      } else if (!(await this.#send(invocation))) {
        return false;
      }
    }
    return true;
  }

  /**
   * @param {Invocation} invocation
   * @param {number} retries
   */
  #flushSoon(invocation, retries) {
    const { flushMs } = this.#settings;
    if (Date.now() < this.#timerUntil) return;
    this.#timerUntil = Date.now() + flushMs;
    const work = sleep(flushMs).then(async () => {
      this.#timerUntil = 0;
      if (!(await this.flush(invocation)) && retries > 0) this.#flushSoon(invocation, retries - 1);
    });
    invocation.context.waitUntil(work);
  }

  /** @returns {Batch} */
  #makeBatch() {
    const header = { project: this.#project, sender: this.#sender, number: ++this.#batchesMade };
    const items = [...this.#tallies.values()].map(({ input, ...counts }) => ({
      line: toBytes(JSON.stringify({ type: "event", length: input.length, ...counts })),
      payload: input,
    }));
    const tallies = [...this.#tallies];
    this.#tallies.clear();
    this.#heldBytes = 0;
    const body = writeEnvelope(toBytes(JSON.stringify(header)), items);
    return { tallies, body, madeAt: Date.now() };
  }

  /** @param {Invocation} invocation */
  async #send({ env }) {
    const { storeTimeoutMs, leaseMs } = this.#settings;
    const batch = (this.#unanswered ??= this.#makeBatch());
    this.#busyUntil = Date.now() + 2 * storeTimeoutMs;
    try {
      const init = {
        method: "POST",
        body: batch.body,
        signal: AbortSignal.timeout(storeTimeoutMs),
      };
      const response = await askObject(env, this.#project, COUNTS_PATH, init);
      if (!response.ok) throw new Error(await response.text());
      /** @type {Receipt[]} */
      const receipts = await response.json();
      for (const [index, { isLeased, mustKeep }] of receipts.entries()) {
        const [hash, tally] = batch.tallies[index];
        tally.mustKeep = mustKeep;
        if (isLeased) remember(this.#leases, hash, batch.madeAt + leaseMs);
        if (mustKeep) remember(this.#mustKeep, hash, true);
      }
      if (this.#unanswered === batch) {
        this.#unanswered = undefined;
        this.#batchesAnswered++;
      }
      this.isFailing = false;
    } catch (error) {
      if (!this.isFailing) warn("the issue store failed, so counts wait in memory", error);
      this.isFailing = true;
    }
    this.#busyUntil = 0;
    return !this.isFailing;
  }
}
