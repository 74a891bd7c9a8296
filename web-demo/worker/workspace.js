import { compareAlgorithms } from "./algorithms.js";
import { pageOf } from "./collections.js";
import { applyEdit } from "./edits.js";
import { Grouping } from "./grouping.js";
import { loadFiles } from "./load-files.js";
import { loadSample } from "./load-sample.js";

/** @import { SampleId } from "../samples/catalog.js" */
/** @import { Edit } from "./edits.js" */
/** @import { Job } from "./jobs.js" */

/**
 * Where events come from. Sources with equal keys hold the same events.
 *
 * @typedef {{ key: string, sample: SampleId }
 *   | { key: string, sample?: undefined, files: File[], tracesOnly: boolean }} Source
 */

const EVENTS_PER_PAGE = 8;

/** One source's events, grouped with and without the rules, and what has been done to them. */
export class Workspace {
  /** @type {Edit[]} */
  #edits = [];
  /** @type {string[] | undefined} For each event, the text that a search looks in. */
  #searchTexts;
  /** @type {import("./algorithms.js").AlgorithmComparison | undefined} */
  #comparison;

  /**
   * @param {string} key
   * @param {Grouping} plain
   */
  constructor(key, plain) {
    this.key = key;
    this.plain = plain;
    this.current = plain;
  }

  /**
   * @param {Source} source
   * @param {Job} job
   */
  static async open(source, job) {
    const dataset = await (source.sample ? loadSample(source.sample, job) : loadFiles(source, job));
    const task = { job, label: "Grouping events", dropsBad: !source.sample };
    return new Workspace(source.key, await Grouping.create(dataset, {}, task));
  }

  /**
   * @param {import("./rules.js").Rules} rules
   * @param {Job} job
   */
  async applyRules(rules, job) {
    const hasRules = Object.values(rules).some((text) => text.trim() !== "");
    const task = { job, label: "Applying your rules" };
    const next = hasRules ? await Grouping.create(this.plain.dataset, rules, task) : this.plain;
    if (this.current !== this.plain) this.current.store.dispose();
    this.current = next;
    for (const edit of this.#edits.slice(next.editCount)) applyEdit(next.store, edit);
    next.editCount = this.#edits.length;
  }

  /** @param {Edit} edit */
  edit(edit) {
    const result = applyEdit(this.current.store, edit);
    this.current.editCount = this.#edits.push(edit);
    return result;
  }

  /**
   * @param {string} search Part of an event's title, culprit or origin.
   * @param {number} page
   * @param {Job} job
   */
  async findEvents(search, page, job) {
    const wanted = search.trim().toLowerCase();
    const texts = wanted ? (this.#searchTexts ??= await this.#readTitles(job)) : undefined;
    const found = [...this.plain.hashes.keys()].filter((i) => texts?.[i].includes(wanted) ?? true);
    return pageOf(found, page, EVENTS_PER_PAGE, (index) => this.current.describeEvent(index));
  }

  /** @param {Job} job */
  async compareAlgorithms(job) {
    return (this.#comparison ??= await compareAlgorithms(this.plain.dataset, job));
  }

  dispose() {
    for (const { store } of new Set([this.plain, this.current])) store.dispose();
  }

  /** @param {Job} job */
  async #readTitles(job) {
    const { dataset, store } = this.plain;
    /** @type {string[]} */
    const texts = [];
    await job.each("Searching events", dataset.events, ({ input, origin }) => {
      const { title, culprit } = store.engine.fingerprint(input);
      texts.push([title, culprit, origin].join("\n").toLowerCase());
    });
    return texts;
  }
}
