import { checkText, checkTime } from "./runtime/arguments.js";
import { Handle } from "./runtime/handle.js";
import { checkOptions, checkWholeNumbers, invalidOption } from "./runtime/options.js";

/** @import { Core } from "./runtime/core.js" */
/** @import { WasmSource } from "./types.js" */

/**
 * @typedef {object} SamplingOptions
 * @property {number} [threshold] So many events are all kept; the next so many one in 2, then one in 3, and so on. 20 by default.
 * @property {number} [intervalMs] An event this long after the last kept one is kept. A minute by default.
 * @property {number} [quietMs] This long without an event restores the allowance. Ten minutes by default.
 * @property {"sentry"} [preset] Sentry's table, in place of the three options above.
 */

/**
 * `maxFingerprints` is how many are remembered, 8,192 by default.
 *
 * @typedef {SamplingOptions & { maxFingerprints?: number, wasm?: WasmSource }} SamplerOptions
 */

/**
 * @typedef {object} Decision
 * @property {boolean} keep
 * @property {number} weight The events that a kept one stands for, itself included; 0 if dropped.
 */

const NUMBER = ["number"];

/**
 * @param {SamplingOptions} options
 * @param {import("./runtime/options.js").OptionTypes} [others] What else may be among them.
 */
export function checkSamplingOptions(options, others) {
  const rates = { threshold: NUMBER, intervalMs: NUMBER, quietMs: NUMBER };
  checkOptions(options, { ...rates, preset: ["string"], ...others });
  checkWholeNumbers(options, Object.keys(rates));
  if (options.preset == null) return;
  if (options.preset !== "sentry") throw invalidOption('the only preset is "sentry"');
  if (options.threshold ?? options.intervalMs ?? options.quietMs) {
    throw invalidOption("a preset takes no threshold, intervalMs or quietMs");
  }
}

/** Decides which repeats of an error to keep. */
export class Sampler {
  #core;
  #sampler;

  /**
   * Use `createSampler`.
   *
   * @param {Core} core
   * @param {SamplerOptions} options
   */
  constructor(core, options) {
    const { createSampler, destroySampler, configureSampler } = core.exports;
    this.#core = core;
    this.#sampler = new Handle("sampler", core.guarded(createSampler), destroySampler);
    core.callWithOptions(configureSampler, this.#sampler, options);
  }

  /**
   * Counts one event.
   *
   * @param {string} hash
   * @param {number | Date} [now] Milliseconds since 1970; the wall clock by default.
   * @param {{ force?: boolean }} [options] `force` keeps it, as for the first after a status change.
   * @returns {Decision}
   */
  sample(hash, now, options) {
    const force = options?.force ? 1 : 0;
    const weight = this.#run("sample", checkText("hash", hash), checkTime(now), force);
    return { keep: weight > 0, weight };
  }

  /**
   * The dropped events that no kept event has stood for yet.
   *
   * @param {string} [hash] Without it, those of all fingerprints.
   */
  pending(hash) {
    return this.#run("pendingWeight", hash === undefined ? null : checkText("hash", hash));
  }

  /** Frees its memory now. Otherwise that happens when it is garbage-collected. */
  dispose() {
    this.#sampler.release();
  }

  /**
   * @param {string} operation
   * @param {string | null} hash
   * @param {number[]} more
   */
  #run(operation, hash, ...more) {
    const core = this.#core;
    return Number(core.callWithEvent(core.exports[operation], this.#sampler, hash, ...more));
  }
}

const MOST_FINGERPRINTS = 2 ** 24;

/**
 * @param {(source?: WasmSource) => Promise<Core>} loadCore
 * @param {SamplerOptions} options
 */
export async function openSampler(loadCore, options) {
  checkSamplingOptions(options, { maxFingerprints: NUMBER, wasm: ["string", "object"] });
  checkWholeNumbers(options, ["maxFingerprints"], MOST_FINGERPRINTS);
  const { wasm, ...coreOptions } = options;
  return new Sampler(await loadCore(wasm), coreOptions);
}
