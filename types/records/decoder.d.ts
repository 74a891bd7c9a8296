/**
 * The text of a small file, such as one of rules: decoded as `readRecords` does, without colours,
 * and with "\n" ending each line. Throws a `FaultprintError` if it is not text.
 *
 * @param {Uint8Array} bytes
 * @param {(message: string) => void} [notify] Told if the encoding had to be guessed.
 */
export function decodeText(bytes: Uint8Array, notify?: (message: string) => void): string;
export function withoutTerminalCodes(text: string): string;
export class Decoder {
    /**
     * @param {(message: string) => void} notify Told once if the encoding had to be guessed.
     * @param {(bytes: Uint8Array) => boolean} [isValid]
     */
    constructor(notify: (message: string) => void, isValid?: (bytes: Uint8Array) => boolean);
    /**
     * @param {Uint8Array} chunk
     * @param {boolean} isLast
     */
    decode(chunk: Uint8Array, isLast: boolean): Uint8Array<ArrayBufferLike>;
    #private;
}
