// Long work, cut into slices so that the worker can answer other calls and drop what is stale.

const SLICE_MS = 40;

/** @typedef {"group" | "search" | "algorithms"} Lane A lane runs one job at a time. */
/** @typedef {{ lane: Lane, label: string, fraction: number }} Progress */

export class Job {
  /** @type {Progress | undefined} */
  progress;
  #abort = new AbortController();
  #sliceStart = performance.now();
  #lane;
  #onChange;

  /**
   * @param {Lane} lane
   * @param {() => void} onChange
   */
  constructor(lane, onChange) {
    this.#lane = lane;
    this.#onChange = onChange;
  }

  get signal() {
    return this.#abort.signal;
  }

  cancel() {
    this.#abort.abort();
  }

  /**
   * @param {string} label
   * @param {number} fraction
   */
  report(label, fraction) {
    this.progress = { lane: this.#lane, label, fraction };
    this.#onChange();
  }

  /**
   * Lets other calls in if this slice is used up. Throws an `AbortError` if the job was cancelled.
   *
   * @param {string} label
   * @param {number} fraction
   */
  async breathe(label, fraction) {
    if (this.#isSliceOver()) {
      this.report(label, fraction);
      await new Promise((resolve) => setTimeout(resolve));
      this.#sliceStart = performance.now();
    }
    this.signal.throwIfAborted();
  }

  /**
   * @template Item
   * @param {string} label
   * @param {Item[]} items
   * @param {(item: Item, index: number) => void} visit
   */
  async each(label, items, visit) {
    this.signal.throwIfAborted();
    for (let index = 0; index < items.length; index++) {
      visit(items[index], index);
      if (this.#isSliceOver()) await this.breathe(label, index / items.length);
    }
  }

  #isSliceOver() {
    return performance.now() - this.#sliceStart > SLICE_MS;
  }
}

export class Jobs {
  /** @type {(progress: Progress | undefined) => void} */
  onProgress = () => {};
  /** @type {Map<Lane, Job>} */
  #running = new Map();

  /**
   * Cancels the lane's job and runs this one.
   *
   * @template Result
   * @param {Lane} lane
   * @param {(job: Job) => Promise<Result>} work
   */
  async run(lane, work) {
    this.cancel(lane);
    const job = new Job(lane, () => this.#publish());
    this.#running.set(lane, job);
    try {
      return await work(job);
    } finally {
      if (this.#running.get(lane) === job) this.cancel(lane);
    }
  }

  /** @param {Lane} lane */
  cancel(lane) {
    this.#running.get(lane)?.cancel();
    if (this.#running.delete(lane)) this.#publish();
  }

  #publish() {
    this.onProgress([...this.#running.values()].find((job) => job.progress)?.progress);
  }
}
