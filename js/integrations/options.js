import { FINGERPRINTER_OPTIONS } from "../fingerprinter.js";
import { createFingerprinter, createSampler } from "../lite.js";
import { checkOptions, checkWholeNumbers, invalidOption } from "../runtime/options.js";

/** @import { Fingerprinter } from "../fingerprinter.js" */
/** @import { Sampler, SamplerOptions } from "../sampler.js" */
/** @import { FingerprinterOptions } from "../types.js" */

/**
 * @typedef {object} HookOptions
 * @property {Fingerprinter | PromiseLike<Fingerprinter>} [engine] In place of the lite engine: for other algorithms, fingerprint rules and source maps.
 * @property {boolean | SamplerOptions | Sampler | PromiseLike<Sampler>} [sampling] Drops most repeats, and gives each kept event its weight.
 * @property {number} [waitMs] How long early events may wait for the module. A second by default.
 * @property {(error: unknown) => void} [onFailure] Told once of each kind of failure. By default the console is.
 */

/**
 * The options of every integration. Those of the lite engine apply unless `engine` is given.
 *
 * @typedef {HookOptions & Pick<FingerprinterOptions, "root" | "stackTraceRules" | "builtinRules" | "wasm">} IntegrationOptions
 */

const HOOK_OPTIONS = {
  engine: ["object"],
  sampling: ["boolean", "object"],
  waitMs: ["number"],
  onFailure: ["function"],
};

/**
 * @param {IntegrationOptions} options
 * @param {Record<string, string[]>} choices The vendor's own options, and the values each allows.
 */
export function checkIntegrationOptions(options, choices) {
  const ownTypes = Object.fromEntries(Object.keys(choices).map((name) => [name, ["string"]]));
  checkOptions(options, { ...HOOK_OPTIONS, ...ownTypes, ...FINGERPRINTER_OPTIONS });
  if (options.waitMs !== 0) checkWholeNumbers(options, ["waitMs"]);
  for (const [name, value] of Object.entries(options)) {
    if (value == null || !choices[name] || choices[name].includes(String(value))) continue;
    throw invalidOption(`option "${name}" must be "${choices[name].join('" or "')}"`);
  }
}

/** @param {IntegrationOptions} options */
export async function engineFor(options) {
  const forEngine = Object.entries(options).filter(
    ([name, value]) => value != null && name in FINGERPRINTER_OPTIONS,
  );
  if (!options.engine) return createFingerprinter(Object.fromEntries(forEngine));
  const engine = await options.engine;
  if (typeof engine?.fingerprint !== "function") {
    throw invalidOption('option "engine" must come from createFingerprinter');
  }
  // `wasm` may still be meant for the sampler.
  const unused = forEngine.find(([name]) => name !== "wasm");
  if (unused) throw invalidOption(`with option "engine", give "${unused[0]}" to that engine`);
  return engine;
}

/** @param {IntegrationOptions} options */
export async function samplerFor({ sampling, wasm }) {
  const given = await sampling;
  if (!given) return undefined;
  if (given === true) return createSampler({ wasm });
  return "sample" in given ? given : createSampler({ wasm, ...given });
}
