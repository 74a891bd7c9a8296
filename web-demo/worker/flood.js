// A simulated minute in which one error floods a real issue store, with its default sampling.
import { createIssueStore } from "faultprint/issues";
import { SAMPLES } from "../samples/catalog.js";
import { summaryOf } from "./issue-list.js";
import { fetchLines } from "./load-sample.js";

/** @import { IssueDetails, IssueStore } from "faultprint/issues" */

const SECOND_MS = 1000;
const DURATION = 60;
const BURST = { start: 5, peak: 22, width: 13, height: 3000, trickle: 2 };
const RARE_SECOND = 24;
const RETURN_SECOND = 44;
const YESTERDAY = -24 * 60 * 60 * SECOND_MS;

/** The sample's bug that plays each role. */
const CAST = {
  noisy: "js-browsers/address-no-shipping",
  rare: "js-browsers/payment-wrapped-cause",
  fixed: "js-browsers/money-from-receipt",
};

/** @typedef {keyof typeof CAST} Role */
/** @typedef {{ inputs: unknown[], received: number, kept: number, issueId?: number | null }} Actor */

/** @param {number} second */
function burstAt(second) {
  if (second < BURST.start) return BURST.trickle;
  const bell = Math.exp(-(((second - BURST.peak) / BURST.width) ** 2));
  return BURST.trickle + Math.round(BURST.height * bell);
}

export class Flood {
  /** @type {{ received: number, kept: number }[]} */
  #seconds = [];
  /** @type {{ second: number, kind: "new" | "regression", kept: boolean }[]} */
  #moments = [];
  #weights = 0;
  #store;
  #actors;

  /**
   * @param {IssueStore} store
   * @param {Record<Role, Actor>} actors
   */
  constructor(store, actors) {
    this.#store = store;
    this.#actors = actors;
    const { fixed, noisy } = actors;
    for (const actor of [fixed, noisy]) {
      actor.issueId = store.ingest(actor.inputs[0], { now: YESTERDAY }).issueId;
    }
    store.resolve(/** @type {number} */ (fixed.issueId));
  }

  static async create() {
    const lines = await fetchLines(SAMPLES.shop.files[0]);
    /** @param {Role} role */
    const actor = (role) => ({
      inputs: lines.filter(({ label }) => label === CAST[role]).map(({ input }) => input),
      received: 0,
      kept: 0,
    });
    const actors = { noisy: actor("noisy"), rare: actor("rare"), fixed: actor("fixed") };
    return new Flood(await createIssueStore(), actors);
  }

  /** Plays the next second. */
  advance() {
    const second = this.#seconds.length;
    if (second >= DURATION) return;
    this.#seconds.push({ received: 0, kept: 0 });
    const count = burstAt(second);
    for (let i = 0; i < count; i++) this.#send(this.#actors.noisy, second + i / count);
    if (second === RARE_SECOND) this.#send(this.#actors.rare, second);
    if (second === RETURN_SECOND) this.#send(this.#actors.fixed, second);
  }

  snapshot() {
    const actors = Object.entries(this.#actors).map(([role, actor]) => {
      const { inputs, received, kept, issueId } = actor;
      const issue = issueId
        ? summaryOf(/** @type {IssueDetails} */ (this.#store.get(issueId)))
        : null;
      const { title } = this.#store.engine.fingerprint(inputs[0]);
      return { role: /** @type {Role} */ (role), title, received, kept, issue };
    });
    return {
      duration: DURATION,
      highest: burstAt(BURST.peak),
      seconds: this.#seconds,
      moments: this.#moments,
      accountedFor: this.#weights + this.#store.stats().pending,
      actors,
    };
  }

  dispose() {
    this.#store.dispose();
  }

  /**
   * @param {Actor} actor
   * @param {number} time In seconds.
   */
  #send(actor, time) {
    const second = Math.floor(time);
    const input = actor.inputs[actor.received % actor.inputs.length];
    const result = this.#store.ingest(input, { now: Math.floor(time * SECOND_MS) });
    actor.issueId = result.issueId;
    this.#weights += result.weight;
    for (const tally of [actor, this.#seconds[second]]) {
      tally.received++;
      if (result.keep) tally.kept++;
    }
    if (!result.isNew && !result.isRegression) return;
    this.#moments.push({ second, kind: result.isNew ? "new" : "regression", kept: result.keep });
  }
}

/** @typedef {ReturnType<Flood["snapshot"]>} FloodState */
