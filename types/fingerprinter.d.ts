/**
 * @param {(source?: WasmSource) => Promise<Core>} loadCore
 * @param {FingerprinterOptions} options
 */
export function openFingerprinter(loadCore: (source?: WasmSource) => Promise<Core>, options: FingerprinterOptions): Promise<Fingerprinter>;
/** @import { Core } from "./runtime/core.js" */
/** @import { Explanation, Fingerprint, FingerprinterOptions, ParsedEvent, WasmSource } from "./types.js" */
/** @type {import("./runtime/options.js").OptionTypes} */
export const FINGERPRINTER_OPTIONS: import("./runtime/options.js").OptionTypes;
/** Turns errors into hashes. Every method takes any input that docs/inputs.md lists. */
export class Fingerprinter {
    /**
     * Calls an operation of the core that takes an engine and an event, as the issue store's do.
     *
     * @internal
     * @param {Fingerprinter} fingerprinter
     * @param {string} operation
     * @param {unknown} input
     * @param {number[]} more
     */
    static run(fingerprinter: Fingerprinter, operation: string, input: unknown, ...more: number[]): string;
    /**
     * Use `createFingerprinter`.
     *
     * @param {Core} core
     * @param {FingerprinterOptions} options
     */
    constructor(core: Core, options: FingerprinterOptions);
    /**
     * @param {unknown} input
     * @returns {Fingerprint}
     */
    fingerprint(input: unknown): Fingerprint;
    /**
     * The fingerprint, and each part of the event: used or not, as what, and why.
     *
     * @param {unknown} input
     * @returns {Explanation}
     */
    explain(input: unknown): Explanation;
    /**
     * The event as plain data, after the rules.
     *
     * @param {unknown} input
     * @returns {ParsedEvent}
     */
    parse(input: unknown): ParsedEvent;
    /** Frees its memory now. Otherwise that happens when it is garbage-collected. */
    dispose(): void;
    #private;
}
import type { WasmSource } from "./types.js";
import type { Core } from "./runtime/core.js";
import type { FingerprinterOptions } from "./types.js";
import type { Fingerprint } from "./types.js";
import type { Explanation } from "./types.js";
import type { ParsedEvent } from "./types.js";
