const DEFAULT_WAIT_MS = 1000;

// An SDK discards events once too many are in flight; Sentry's browser transport holds 40.
const MOST_WAITING = 20;

/** Holds the events that come before the module has loaded, but never for long. */
export class WaitingRoom {
  isOpen = true;
  /** @type {(() => void)[]} */
  #waiting = [];
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  #timer;
  #waitMs;

  /** @param {number} [waitMs] Counted from the first event that waits. */
  constructor(waitMs) {
    this.#waitMs = waitMs ?? DEFAULT_WAIT_MS;
  }

  /**
   * Calls `proceed` at once if there is nothing to wait for, as a closing page may not wait.
   *
   * @template T
   * @param {() => T} proceed
   * @returns {T | Promise<T>}
   */
  pass(proceed) {
    if (!this.isOpen || this.#waiting.length === MOST_WAITING) return proceed();
    if (this.#waiting.length === 0) {
      this.#timer = setTimeout(this.close, this.#waitMs);
      globalThis.addEventListener?.("pagehide", this.close);
    }
    return new Promise((resolve) => this.#waiting.push(() => resolve(undefined))).then(proceed);
  }

  /** Lets everything go on, in the order in which it came. */
  close = () => {
    this.isOpen = false;
    if (this.#waiting.length === 0) return;
    clearTimeout(this.#timer);
    globalThis.removeEventListener?.("pagehide", this.close);
    for (const release of this.#waiting.splice(0)) release();
  };
}
