/** Every failure that faultprint reports. Whatever threw it stays usable. */
export class FaultprintError extends Error {
    /**
     * @param {string} code
     * @param {string} message
     * @param {{ cause?: unknown, line?: number, column?: number }} [details]
     */
    constructor(code: string, message: string, details?: {
        cause?: unknown;
        line?: number;
        column?: number;
    });
    /** What went wrong, such as `INVALID_JSON` or `TOO_LARGE`. */
    code: string;
    /** The line of a mistake in rules, from 1. */
    line: number | undefined;
    /** Its column, from 1. */
    column: number | undefined;
}
