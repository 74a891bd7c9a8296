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
export function createFingerprinter(options?: FingerprinterOptions): Promise<Fingerprinter>;
/**
 * Loads the WebAssembly module, once, and gives a sampler that has seen nothing yet.
 *
 * @param {SamplerOptions} [options]
 * @returns {Promise<Sampler>}
 */
export function createSampler(options?: SamplerOptions): Promise<Sampler>;
export { FaultprintError } from "./errors.js";
export type Fingerprinter = import("./fingerprinter.js").Fingerprinter;
export type FingerprinterOptions = import("./types.js").FingerprinterOptions;
export type Fingerprint = import("./types.js").Fingerprint;
export type Explanation = import("./types.js").Explanation;
export type ParsedEvent = import("./types.js").ParsedEvent;
export type Sampler = import("./sampler.js").Sampler;
export type SamplerOptions = import("./sampler.js").SamplerOptions;
export type Decision = import("./sampler.js").Decision;
