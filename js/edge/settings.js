import { FINGERPRINTER_OPTIONS } from "../fingerprinter.js";
import { checkOptions, checkWholeNumbers, invalidOption } from "../runtime/options.js";

/** @typedef {ReturnType<typeof settingsOf>} Settings */

const NUMBER = ["number"];
// Work after a response must end within 30 seconds.
const LONGEST_FLUSH_MS = 10_000;
// An object has 128 MB, and reads all of its records when it wakes.
const DEFAULT_MAX_ISSUES = 20_000;

/** @param {import("./types.js").EdgeOptions} options */
export function settingsOf(options) {
  checkOptions(options, {
    ...FINGERPRINTER_OPTIONS,
    mode: ["string"],
    sampling: ["object", "boolean"],
    flushMs: NUMBER,
    storeTimeoutMs: NUMBER,
    upstreamTimeoutMs: NUMBER,
    similarity: ["boolean"],
    maxIssues: NUMBER,
    maxHashes: NUMBER,
    sampleBytes: NUMBER,
  });
  checkWholeNumbers(options, ["flushMs"], LONGEST_FLUSH_MS);
  checkWholeNumbers(options, ["storeTimeoutMs", "upstreamTimeoutMs"]);
  const { mode, sampling, flushMs, storeTimeoutMs, upstreamTimeoutMs, ...forStore } = options;
  const { similarity, maxIssues, maxHashes, sampleBytes, ...engine } = forStore;
  if (mode && mode !== "fingerprint" && mode !== "tag") {
    throw invalidOption('option "mode" must be "fingerprint" or "tag"');
  }
  const batchMs = flushMs ?? 1000;
  const limits = { maxIssues: maxIssues ?? DEFAULT_MAX_ISSUES, maxHashes, sampleBytes };
  return {
    onlyTags: mode === "tag",
    keepsAll: sampling === false,
    flushMs: batchMs,
    // Longer than a batch takes, so that in a flood each lease is renewed before it ends.
    leaseMs: 2 * batchMs,
    storeTimeoutMs: storeTimeoutMs ?? 3000,
    upstreamTimeoutMs: upstreamTimeoutMs ?? 10_000,
    engine,
    sampler: { wasm: options.wasm, ...(typeof sampling === "object" && sampling) },
    store: { ...engine, ...limits, similarity, sampling: false },
  };
}
