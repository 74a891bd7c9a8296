/** One instance of a module. */
export class Core {
    /** @param {Exports} exports */
    constructor(exports: Exports);
    exports: Exports;
    /**
     * Calls into the module. If that ends abruptly, the module is made usable again.
     *
     * @param {(...numbers: number[]) => number} operation
     * @param {number[]} numbers
     */
    guarded(operation: (...numbers: number[]) => number, ...numbers: number[]): number;
    /**
     * The bytes of a reply, valid until the next call.
     *
     * @param {number} replyAddress
     */
    bytes(replyAddress: number): Uint8Array<ArrayBufferLike>;
    /** @param {number} replyAddress */
    text(replyAddress: number): string;
    /**
     * @param {Operation} operation
     * @param {Handle} handle Its address is read last, as a getter of the input may dispose of it.
     * @param {unknown} input
     * @param {number[]} more
     */
    callWithEvent(operation: Operation, handle: Handle, input: unknown, ...more: number[]): string;
    /**
     * @param {Operation} operation
     * @param {Handle} handle
     * @param {object} options
     */
    callWithOptions(operation: Operation, handle: Handle, options: object): string;
    #private;
}
/**
 * What the module exports: Embind's functions, which take and return numbers, and Emscripten's own.
 */
export type Exports = Record<string, (...numbers: number[]) => number> & {
    HEAPU8: Uint8Array;
    HEAPU32: Uint32Array;
    host: any;
};
export type Operation = (address: number, form: number, length: number, ...more: number[]) => number;
import type { Handle } from "./handle.js";
