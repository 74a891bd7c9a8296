import { Handle } from "./runtime/handle.js";
import { checkOptions } from "./runtime/options.js";
import { unpackFingerprint } from "./runtime/packed.js";

/** @import { Core } from "./runtime/core.js" */
/** @import { Explanation, Fingerprint, FingerprinterOptions, ParsedEvent, WasmSource } from "./types.js" */

/** @type {import("./runtime/options.js").OptionTypes} */
export const FINGERPRINTER_OPTIONS = {
  algorithm: ["string"],
  previousAlgorithm: ["string"],
  root: ["string"],
  stackTraceRules: ["string"],
  fingerprintRules: ["string"],
  rollbarRules: ["object", "string"],
  builtinRules: ["boolean"],
  serverJavaScript: ["boolean"],
  sourceMaps: ["object"],
  wasm: ["string", "object"],
};

/** Turns errors into hashes. Every method takes any input that docs/inputs.md lists. */
export class Fingerprinter {
  #core;
  #engine;

  /**
   * Use `createFingerprinter`.
   *
   * @param {Core} core
   * @param {FingerprinterOptions} options
   */
  constructor(core, options) {
    const { createEngine, destroyEngine, configureEngine } = core.exports;
    this.#core = core;
    this.#engine = new Handle("fingerprinter", core.guarded(createEngine), destroyEngine);
    try {
      core.callWithOptions(configureEngine, this.#engine, options);
    } catch (error) {
      this.dispose();
      throw error;
    }
  }

  /**
   * @param {unknown} input
   * @returns {Fingerprint}
   */
  fingerprint(input) {
    const core = this.#core;
    return unpackFingerprint(core.callWithEvent(core.exports._fingerprint, this.#engine, input));
  }

  /**
   * The fingerprint, and each part of the event: used or not, as what, and why.
   *
   * @param {unknown} input
   * @returns {Explanation}
   */
  explain(input) {
    return JSON.parse(this.#run("explain", input));
  }

  /**
   * The event as plain data, after the rules.
   *
   * @param {unknown} input
   * @returns {ParsedEvent}
   */
  parse(input) {
    return JSON.parse(this.#run("parse", input));
  }

  /**
   * Calls an operation of the core that takes an engine and an event, as the issue store's do.
   *
   * @internal
   * @param {Fingerprinter} fingerprinter
   * @param {string} operation
   * @param {unknown} input
   * @param {number[]} more
   */
  static run(fingerprinter, operation, input, ...more) {
    const core = fingerprinter.#core;
    return core.callWithEvent(core.exports[operation], fingerprinter.#engine, input, ...more);
  }

  /** Frees its memory now. Otherwise that happens when it is garbage-collected. */
  dispose() {
    this.#engine.release();
  }

  /**
   * @param {"explain" | "parse"} operation
   * @param {unknown} input
   */
  #run(operation, input) {
    return Fingerprinter.run(this, operation, input);
  }
}

/**
 * @param {(source?: WasmSource) => Promise<Core>} loadCore
 * @param {FingerprinterOptions} options
 */
export async function openFingerprinter(loadCore, options) {
  checkOptions(options, FINGERPRINTER_OPTIONS);
  const { wasm, ...coreOptions } = options;
  return new Fingerprinter(await loadCore(wasm), coreOptions);
}
