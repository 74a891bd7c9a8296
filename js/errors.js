/** Every failure that faultprint reports. Whatever threw it stays usable. */
export class FaultprintError extends Error {
  /**
   * @param {string} code
   * @param {string} message
   * @param {{ cause?: unknown, line?: number, column?: number }} [details]
   */
  constructor(code, message, details = {}) {
    super(message, "cause" in details ? { cause: details.cause } : undefined);
    this.name = "FaultprintError";
    /** What went wrong, such as `INVALID_JSON` or `TOO_LARGE`. */
    this.code = code;
    if (details.line === undefined) return;
    /** The line of a mistake in rules, from 1. */
    this.line = details.line;
    /** Its column, from 1. */
    this.column = details.column;
  }
}
