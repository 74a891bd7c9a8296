import { openFingerprinter } from "./fingerprinter.js";
import { loadCore } from "./runtime/lite.js";

export { FaultprintError } from "./errors.js";

/** @typedef {import("./fingerprinter.js").Fingerprinter} Fingerprinter */
/** @typedef {import("./types.js").FingerprinterOptions} FingerprinterOptions */
/** @typedef {import("./types.js").Fingerprint} Fingerprint */
/** @typedef {import("./types.js").Explanation} Explanation */
/** @typedef {import("./types.js").ParsedEvent} ParsedEvent */

/**
 * Loads the WebAssembly module, once, and compiles the options' rules.
 *
 * @param {FingerprinterOptions} [options]
 * @returns {Promise<Fingerprinter>}
 */
export function createFingerprinter(options = {}) {
  return openFingerprinter(loadCore, options);
}
