export class BoundStore {
    /**
     * @param {Core} core
     * @param {Fingerprinter} engine
     * @param {object} settings
     */
    constructor(core: Core, engine: Fingerprinter, settings: object);
    engine: Fingerprinter;
    get memoryBytes(): number;
    /**
     * @param {unknown} input
     * @param {number} now
     * @returns {IngestResult | WaitingEvent}
     */
    ingest(input: unknown, now: number): IngestResult | WaitingEvent;
    /**
     * @param {WaitingEvent} event
     * @param {Float32Array} vector Empty if there is none to be had.
     * @param {number} now
     */
    ingestEmbedded(event: WaitingEvent, vector: Float32Array, now: number): IngestResult;
    /**
     * @param {(typeof COMMANDS)[number]} name
     * @param {object} [parameters]
     */
    command(name: (typeof COMMANDS)[number], parameters?: object): any;
    /**
     * Feeds the core a window at a time, so that its memory never has to hold a second copy.
     *
     * @param {Uint8Array} bytes
     * @param {boolean} isState
     */
    read(bytes: Uint8Array, isState: boolean): void;
    /**
     * @param {(typeof SCOPES)[number]} scope
     * @returns {Uint8Array[]} Batches of records.
     */
    write(scope: (typeof SCOPES)[number]): Uint8Array[];
    markStored(): void;
    dispose(): void;
    #private;
}
/**
 * An event that waits for `embed`. `input` is a copy, as its owner may change the original.
 */
export type WaitingEvent = {
    hash: string;
    text: string;
    input: Uint8Array;
};
import { Fingerprinter } from "../fingerprinter.js";
import type { IngestResult } from "./types.js";
/** @import { Core } from "../runtime/core.js" */
/** @import { IngestResult } from "./types.js" */
/**
 * An event that waits for `embed`. `input` is a copy, as its owner may change the original.
 *
 * @typedef {{ hash: string, text: string, input: Uint8Array }} WaitingEvent
 */
declare const COMMANDS: readonly ["issueIdOf", "describe", "select", "changeStatus", "merge", "split", "remove", "addOccurrences", "clusters", "statistics"];
declare const SCOPES: readonly ["state", "changes"];
import type { Core } from "../runtime/core.js";
export {};
