/** Allows so many calls in each window of time. Stores that are given the same one share it. */
export class RateLimiter {
    /** @param {import("./types.js").RateLimit} [options] */
    constructor(options?: import("./types.js").RateLimit);
    /**
     * Whether a call may be made now. If so, it is counted.
     *
     * @param {number} [now] Milliseconds since 1970; the wall clock by default.
     */
    take(now?: number): boolean;
    #private;
}
