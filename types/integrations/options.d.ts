/**
 * @param {IntegrationOptions} options
 * @param {Record<string, string[]>} choices The vendor's own options, and the values each allows.
 */
export function checkIntegrationOptions(options: IntegrationOptions, choices: Record<string, string[]>): void;
/** @param {IntegrationOptions} options */
export function engineFor(options: IntegrationOptions): Promise<Fingerprinter>;
/** @param {IntegrationOptions} options */
export function samplerFor({ sampling, wasm }: IntegrationOptions): Promise<Sampler | undefined>;
export type HookOptions = {
    /**
     * In place of the lite engine: for other algorithms, fingerprint rules and source maps.
     */
    engine?: Fingerprinter | PromiseLike<Fingerprinter> | undefined;
    /**
     * Drops most repeats, and gives each kept event its weight.
     */
    sampling?: boolean | SamplerOptions | Sampler | PromiseLike<Sampler> | undefined;
    /**
     * How long early events may wait for the module. A second by default.
     */
    waitMs?: number | undefined;
    /**
     * Told once of each kind of failure. By default the console is.
     */
    onFailure?: ((error: unknown) => void) | undefined;
};
/**
 * The options of every integration. Those of the lite engine apply unless `engine` is given.
 */
export type IntegrationOptions = HookOptions & Pick<FingerprinterOptions, "root" | "stackTraceRules" | "builtinRules" | "wasm">;
import type { Fingerprinter } from "../fingerprinter.js";
import type { Sampler } from "../sampler.js";
import type { SamplerOptions } from "../sampler.js";
import type { FingerprinterOptions } from "../types.js";
