import { explainEvent, partnersOf } from "./explain.js";
import { Flood } from "./flood.js";
import { flowPage } from "./flows.js";
import { describeIssue, exportIssues, listIssues } from "./issue-list.js";
import { Jobs } from "./jobs.js";
import { overviewOf } from "./overview.js";
import { comparePair } from "./pair.js";
import { changesBetween, findMistakes } from "./rules.js";
import { Workspace } from "./workspace.js";

/** @import { Rules } from "./rules.js" */

/** Everything that the page can ask of the worker. */
export class Session {
  #jobs = new Jobs();
  /** @type {Workspace | undefined} */
  #opened;
  /** @type {Flood | undefined} */
  #flood;

  get #workspace() {
    if (!this.#opened) throw new Error("no events are loaded");
    return this.#opened;
  }

  /** @param {Jobs["onProgress"]} listener */
  watchProgress(listener) {
    this.#jobs.onProgress = listener;
  }

  /** @param {import("./jobs.js").Lane} lane */
  cancel(lane) {
    this.#jobs.cancel(lane);
  }

  /**
   * Groups a source's events under some rules. Until that is done, the old groups stay on show.
   *
   * @param {import("./workspace.js").Source} source
   * @param {Rules} rules
   */
  group(source, rules) {
    return this.#jobs.run("group", async (job) => {
      const old = this.#opened;
      const workspace = old?.key === source.key ? old : await Workspace.open(source, job);
      try {
        await workspace.applyRules(rules, job);
      } catch (error) {
        if (workspace !== old) workspace.dispose();
        throw error;
      }
      if (workspace !== old) this.#replaceWorkspace(workspace);
      return this.overview();
    });
  }

  overview() {
    const { plain, current } = this.#workspace;
    return { ...overviewOf(current), hasRules: current !== plain };
  }

  /**
   * @param {import("faultprint/issues").IssueQuery} query
   * @param {number} page
   */
  issues(query, page) {
    return listIssues(this.#workspace.current, query, page);
  }

  /**
   * @param {number} id
   * @param {number} page
   */
  issue(id, page) {
    return describeIssue(this.#workspace.current, id, page);
  }

  /** @param {import("./edits.js").Edit} edit */
  edit(edit) {
    return this.#workspace.edit(edit);
  }

  exportIssues() {
    return exportIssues(this.#workspace.current);
  }

  /**
   * @param {string} search
   * @param {number} page
   */
  findEvents(search, page) {
    return this.#jobs.run("search", (job) => this.#workspace.findEvents(search, page, job));
  }

  /**
   * @param {number} index
   * @param {number} [otherIndex]
   */
  explain(index, otherIndex) {
    const { current } = this.#workspace;
    const first = explainEvent(current, index);
    const second = otherIndex === undefined ? undefined : explainEvent(current, otherIndex);
    const comparison = second && comparePair(current, first, second);
    return { first, second, comparison, partners: partnersOf(current, index) };
  }

  /** @param {number} page Of the flow diagrams. */
  algorithms(page) {
    return this.#jobs.run("algorithms", async (job) => {
      const workspace = this.#workspace;
      const comparison = await workspace.compareAlgorithms(job);
      const { plain } = workspace;
      const { results, bugCount } = comparison;
      const named = results
        .flatMap(({ score }) => (score ? [...score.splits.worst, ...score.merges.worst] : []))
        .map(({ event }) => /** @type {const} */ ([event, plain.describeEvent(event).title]));
      return {
        results,
        bugCount,
        titles: new Map(named),
        flows: flowPage(plain, comparison, page),
      };
    });
  }

  /** @param {Rules} rules */
  findMistakes(rules) {
    return findMistakes(rules);
  }

  /** @param {number} page */
  ruleChanges(page) {
    return changesBetween(this.#workspace.plain, this.#workspace.current, page);
  }

  async resetFlood() {
    const flood = await Flood.create();
    this.#flood?.dispose();
    this.#flood = flood;
    return flood.snapshot();
  }

  advanceFlood() {
    if (!this.#flood) throw new Error("the flood has not been set up");
    this.#flood.advance();
    return this.#flood.snapshot();
  }

  /** @param {Workspace} workspace */
  #replaceWorkspace(workspace) {
    this.#jobs.cancel("search");
    this.#jobs.cancel("algorithms");
    this.#opened?.dispose();
    this.#opened = workspace;
  }
}
