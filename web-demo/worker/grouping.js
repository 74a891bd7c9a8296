import { createIssueStore, FaultprintError } from "faultprint/issues";
import { groupBy } from "./collections.js";

/** @import { IngestResult, IssueStore, IssueStoreOptions } from "faultprint/issues" */
/** @import { Dataset, DemoEvent } from "./dataset.js" */
/** @import { Job } from "./jobs.js" */

/** A dataset's events in an issue store. An event is named by its index in the dataset. */
export class Grouping {
  /** @type {string[]} Each event's primary hash. */
  hashes = [];
  /** @type {Map<string, IngestResult["refusal"]>} Why similarity found a hash no issue. */
  refusals = new Map();
  /** @type {number[]} Each event's issue, before anyone merged or split one. */
  partition = [];
  /** @type {{ first: number, second: number } | undefined} The first events that similarity joined. */
  similarPair;
  /** How many of the session's edits it has been given. */
  editCount = 0;
  /** @type {Map<string, number[]>} */
  #eventsByHash = new Map();

  /**
   * @param {Dataset} dataset
   * @param {IssueStore} store
   */
  constructor(dataset, store) {
    this.dataset = dataset;
    this.store = store;
  }

  /**
   * With `dropsBad`, events that the engine refuses are moved to the dataset's problems.
   *
   * @param {Dataset} dataset
   * @param {IssueStoreOptions & { embed?: undefined }} options
   * @param {{ job: Job, label: string, dropsBad?: boolean }} task
   */
  static async create(dataset, options, { job, label, dropsBad }) {
    const store = await createIssueStore({
      ...options,
      sourceMaps: dataset.sourceMaps,
      maxIssues: dataset.events.length + 1,
      sampling: false,
      sampleBytes: 0,
    });
    const grouping = new Grouping(dataset, store);
    /** @type {DemoEvent[]} */
    const accepted = [];
    try {
      await job.each(label, dataset.events, (event) => {
        try {
          grouping.#ingest(event);
          accepted.push(event);
        } catch (error) {
          if (!dropsBad || !(error instanceof FaultprintError)) throw error;
          dataset.problems.add(event.origin, error.message);
        }
      });
      if (dropsBad) dataset.events = accepted;
      await grouping.#index(job, label);
      return grouping;
    } catch (error) {
      store.dispose();
      throw error;
    }
  }

  /** @param {number} event */
  issueIdOf(event) {
    return /** @type {number} */ (this.store.issueIdOf(this.hashes[event]));
  }

  /** @param {{ hashes: string[] }} issue */
  eventsOf({ hashes }) {
    return hashes.flatMap((hash) => this.#eventsByHash.get(hash) ?? []).sort((a, b) => a - b);
  }

  /** @param {number} index */
  describeEvent(index) {
    const { input, origin } = this.dataset.events[index];
    const { title, culprit } = this.store.engine.fingerprint(input);
    return { index, title, culprit, origin, issueId: this.issueIdOf(index) };
  }

  /** @param {DemoEvent} event */
  #ingest({ input, time }) {
    const { hash, refusal, match } = this.store.ingest(input, { now: time });
    if (match?.model && !this.similarPair && this.hashes.includes(match.hash)) {
      this.similarPair = { first: this.hashes.length, second: this.hashes.indexOf(match.hash) };
    }
    this.hashes.push(hash);
    if (refusal) this.refusals.set(hash, refusal);
  }

  /**
   * Issues are looked up at the end, because a later event can join two earlier ones.
   *
   * @param {Job} job
   * @param {string} label
   */
  async #index(job, label) {
    this.#eventsByHash = groupBy(this.hashes.keys(), (event) => this.hashes[event]);
    this.partition = new Array(this.hashes.length).fill(0);
    const finishing = [...this.#eventsByHash.values()];
    await job.each(`${label}: collecting the issues`, finishing, (events) => {
      const id = this.issueIdOf(events[0]);
      for (const event of events) this.partition[event] = id;
    });
  }
}

/** @typedef {ReturnType<Grouping["describeEvent"]>} EventRow */
