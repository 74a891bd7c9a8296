/**
 * @param {SamplingOptions} options
 * @param {import("./runtime/options.js").OptionTypes} [others] What else may be among them.
 */
export function checkSamplingOptions(options: SamplingOptions, others?: import("./runtime/options.js").OptionTypes): void;
/**
 * @param {(source?: WasmSource) => Promise<Core>} loadCore
 * @param {SamplerOptions} options
 */
export function openSampler(loadCore: (source?: WasmSource) => Promise<Core>, options: SamplerOptions): Promise<Sampler>;
/** Decides which repeats of an error to keep. */
export class Sampler {
    /**
     * Use `createSampler`.
     *
     * @param {Core} core
     * @param {SamplerOptions} options
     */
    constructor(core: Core, options: SamplerOptions);
    /**
     * Counts one event.
     *
     * @param {string} hash
     * @param {number | Date} [now] Milliseconds since 1970; the wall clock by default.
     * @param {{ force?: boolean }} [options] `force` keeps it, as for the first after a status change.
     * @returns {Decision}
     */
    sample(hash: string, now?: number | Date, options?: {
        force?: boolean;
    }): Decision;
    /**
     * The dropped events that no kept event has stood for yet.
     *
     * @param {string} [hash] Without it, those of all fingerprints.
     */
    pending(hash?: string): number;
    /** Frees its memory now. Otherwise that happens when it is garbage-collected. */
    dispose(): void;
    #private;
}
export type SamplingOptions = {
    /**
     * So many events are all kept; the next so many one in 2, then one in 3, and so on. 20 by default.
     */
    threshold?: number | undefined;
    /**
     * An event this long after the last kept one is kept. A minute by default.
     */
    intervalMs?: number | undefined;
    /**
     * This long without an event restores the allowance. Ten minutes by default.
     */
    quietMs?: number | undefined;
    /**
     * Sentry's table, in place of the three options above.
     */
    preset?: "sentry" | undefined;
};
/**
 * `maxFingerprints` is how many are remembered, 8,192 by default.
 */
export type SamplerOptions = SamplingOptions & {
    maxFingerprints?: number;
    wasm?: WasmSource;
};
export type Decision = {
    keep: boolean;
    /**
     * The events that a kept one stands for, itself included; 0 if dropped.
     */
    weight: number;
};
import type { WasmSource } from "./types.js";
import type { Core } from "./runtime/core.js";
