export const EXIT = { badInput: 1, failure: 2 };

const SYSTEM_CAUSES = /** @type {Record<string, string>} */ ({
  ENOENT: "no such file or directory",
  EISDIR: "it is a directory; name the files in it",
  EACCES: "permission denied",
  ENOSPC: "no space is left on the device",
});

/** A failure that ends the command, and that the user can put right. */
export class CliError extends Error {
  /**
   * @param {string} message
   * @param {string[]} [details] Lines to print below it.
   */
  constructor(message, details = []) {
    super(message);
    this.details = details;
  }
}

/**
 * Why a call to the system failed, in words.
 *
 * @param {unknown} error
 */
export function causeOf(error) {
  const { code = "", message } = /** @type {NodeJS.ErrnoException} */ (error);
  return SYSTEM_CAUSES[code] ?? message;
}
