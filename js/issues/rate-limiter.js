import { checkOptions, checkWholeNumbers } from "../runtime/options.js";

/** Allows so many calls in each window of time. Stores that are given the same one share it. */
export class RateLimiter {
  #limit;
  #windowMs;
  #windowStart = -Infinity;
  #taken = 0;

  /** @param {import("./types.js").RateLimit} [options] */
  constructor(options = {}) {
    checkOptions(options, { limit: ["number"], windowMs: ["number"] });
    checkWholeNumbers(options, ["limit", "windowMs"]);
    this.#limit = options.limit ?? 100;
    this.#windowMs = options.windowMs ?? 1000;
  }

  /**
   * Whether a call may be made now. If so, it is counted.
   *
   * @param {number} [now] Milliseconds since 1970; the wall clock by default.
   */
  take(now = Date.now()) {
    // A clock that was set back must not shut the calls off until it has caught up.
    if (Math.abs(now - this.#windowStart) >= this.#windowMs) {
      this.#windowStart = now;
      this.#taken = 0;
    }
    return ++this.#taken <= this.#limit;
  }
}
