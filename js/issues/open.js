import { FINGERPRINTER_OPTIONS, openFingerprinter } from "../fingerprinter.js";
import { checkOptions, checkWholeNumbers, invalidOption } from "../runtime/options.js";
import { checkSamplingOptions } from "../sampler.js";
import { BoundStore } from "./bound-store.js";
import { Embedder } from "./embedder.js";
import { joinRecords, storedBytes } from "./records.js";
import { IssueStore } from "./store.js";

/** @import { Core } from "../runtime/core.js" */
/** @import { WasmSource } from "../types.js" */
/** @import { IssueStoreOptions } from "./types.js" */

const MEBIBYTE = 1024 * 1024;
const DEFAULT_MAX_ISSUES = 150_000;
const MOST_ISSUES = 100_000_000;
const HASHES_PER_ISSUE = 4;
const FEWEST_HASHES = 10_000;
const OVERFLOW_FINGERPRINTS = 1024;

const STORE_OPTIONS = {
  similarity: ["boolean"],
  sampling: ["object", "boolean"],
  embed: ["function"],
  embedding: ["object"],
  maxIssues: ["number"],
  maxHashes: ["number"],
  sampleBytes: ["number"],
  state: ["object"],
  records: ["object"],
};

/**
 * What `Store::configure` in src/issues/store.cpp reads.
 *
 * @param {IssueStoreOptions} options
 * @param {Embedder} [embedder]
 */
function settingsOf(options, embedder) {
  checkWholeNumbers(options, ["maxIssues"], MOST_ISSUES);
  checkWholeNumbers(
    options,
    options.sampleBytes === 0 ? ["maxHashes"] : ["maxHashes", "sampleBytes"],
  );
  const sampling = typeof options.sampling === "object" ? (options.sampling ?? {}) : {};
  checkSamplingOptions(sampling);
  const maxIssues = options.maxIssues ?? DEFAULT_MAX_ISSUES;
  return {
    ...sampling,
    ...embedder?.settings,
    keepsAll: options.sampling === false,
    maxFingerprints: OVERFLOW_FINGERPRINTS,
    similarity: options.similarity ?? true,
    maxIssues,
    maxHashes: options.maxHashes ?? Math.max(HASHES_PER_ISSUE * maxIssues, FEWEST_HASHES),
    sampleBytes: options.sampleBytes ?? 4 * MEBIBYTE,
  };
}

/**
 * @param {(source?: WasmSource) => Promise<Core>} loadCore
 * @param {IssueStoreOptions} options
 */
export async function openIssueStore(loadCore, options) {
  checkOptions(options, { ...FINGERPRINTER_OPTIONS, ...STORE_OPTIONS });
  const { embed, embedding, state, records } = options;
  if (state && records) throw invalidOption('give "state" or "records", not both');
  if (embedding && !embed) throw invalidOption('option "embedding" needs "embed"');
  const embedder = embed ? new Embedder(embed, embedding ?? {}) : undefined;
  const settings = settingsOf(options, embedder);
  const stored = state ? storedBytes(state, 'option "state"') : records && joinRecords(records);

  const isEngineOption = (/** @type {[string, unknown]} */ [name]) => name in FINGERPRINTER_OPTIONS;
  const engineOptions = Object.fromEntries(Object.entries(options).filter(isEngineOption));
  const engine = await openFingerprinter(loadCore, engineOptions);
  const bound = new BoundStore(await loadCore(options.wasm), engine, settings);
  try {
    if (stored) bound.read(stored, Boolean(state));
  } catch (error) {
    bound.dispose();
    throw error;
  }
  return new IssueStore(bound, embedder);
}
