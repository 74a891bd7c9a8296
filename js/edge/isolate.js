// What one isolate keeps between requests.
import { createFingerprinter, createSampler } from "../index.js";
import { Counter } from "./counter.js";
import { parseAllowList } from "./dsns.js";

/** @import { Context, Env } from "./types.js" */
/** @typedef {{ isolate: Isolate, env: Env, context: Context }} Invocation */
/** @typedef {Invocation & { request: Request, url: URL }} Call */

export class Isolate {
  /** @type {Map<string, Counter>} */
  counters = new Map();
  /** @type {Map<string, { weight: number, wasRefused: boolean }>} Weight yet to be forwarded. */
  debts = new Map();
  #allowed = { list: "", entries: parseAllowList("") };
  /** @type {ReturnType<typeof loadTools> | undefined} */
  #loading;

  /** @param {import("./settings.js").Settings} settings */
  constructor(settings) {
    this.settings = settings;
  }

  load() {
    return (this.#loading ??= loadTools(this.settings));
  }

  /** @param {Env} env An isolate may outlive a change of its variables. */
  allowList({ FAULTPRINT_DSNS: list = "" }) {
    if (list !== this.#allowed.list) this.#allowed = { list, entries: parseAllowList(list) };
    return this.#allowed.entries;
  }

  /** @param {string} project */
  counterOf(project) {
    const counter = this.counters.get(project) ?? new Counter(project, this.settings);
    this.counters.set(project, counter);
    return counter;
  }
}

/** @param {import("./settings.js").Settings} settings */
async function loadTools(settings) {
  const engine = await createFingerprinter(settings.engine);
  return { engine, sampler: await createSampler(settings.sampler) };
}
