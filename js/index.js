import { openFingerprinter } from "./fingerprinter.js";
import { loadCore } from "./runtime/full.js";
import { openSampler } from "./sampler.js";

export { FaultprintError } from "./errors.js";

/** @typedef {import("./fingerprinter.js").Fingerprinter} Fingerprinter */
/** @typedef {import("./types.js").FingerprinterOptions} FingerprinterOptions */
/** @typedef {import("./types.js").Fingerprint} Fingerprint */
/** @typedef {import("./types.js").Explanation} Explanation */
/** @typedef {import("./types.js").ParsedEvent} ParsedEvent */
/** @typedef {import("./sampler.js").Sampler} Sampler */
/** @typedef {import("./sampler.js").SamplerOptions} SamplerOptions */
/** @typedef {import("./sampler.js").Decision} Decision */

/**
 * Loads the WebAssembly module, once, and compiles the options' rules.
 *
 * @param {FingerprinterOptions} [options]
 * @returns {Promise<Fingerprinter>}
 */
export function createFingerprinter(options = {}) {
  return openFingerprinter(loadCore, options);
}

/**
 * Loads the WebAssembly module, once, and gives a sampler that has seen nothing yet.
 *
 * @param {SamplerOptions} [options]
 * @returns {Promise<Sampler>}
 */
export function createSampler(options = {}) {
  return openSampler(loadCore, options);
}
