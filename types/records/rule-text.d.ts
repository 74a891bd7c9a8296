/**
 * The text of a rule file, decoded as by `decodeText`. A heading and code fences become blank
 * lines, so that each rule keeps its line number.
 *
 * @param {Uint8Array} bytes
 * @param {(message: string, line?: number) => void} [notify] Told of each guess.
 */
export function decodeRules(bytes: Uint8Array, notify?: (message: string, line?: number) => void): string;
