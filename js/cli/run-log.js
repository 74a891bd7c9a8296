/** @import { IngestResult, Issue } from "../issues.js" */

/**
 * What one run did to an issue.
 *
 * @typedef {{ added: number, isNew: boolean, isRegression: boolean }} Activity
 */

/** @typedef {Issue & Activity} ActiveIssue */

/** @type {Activity} */
const UNTOUCHED = { added: 0, isNew: false, isRegression: false };

/** Follows the results of `ingest`, to tell this run's share of each issue. */
export class RunLog {
  /** @type {Map<number, Activity>} */
  #byIssue = new Map();
  /** The events for which the store had no room. */
  overflowed = 0;

  /** @param {IngestResult} result */
  add({ issueId, isNew, isRegression, absorbed = [] }) {
    if (issueId === null) {
      this.overflowed++;
      return;
    }
    const activity = this.#byIssue.get(issueId) ?? { ...UNTOUCHED, isNew };
    this.#byIssue.set(issueId, activity);
    activity.added++;
    activity.isRegression ||= isRegression;
    for (const id of absorbed) {
      const other = this.#byIssue.get(id) ?? UNTOUCHED;
      this.#byIssue.delete(id);
      activity.added += other.added;
      activity.isNew &&= other.isNew;
      activity.isRegression ||= other.isRegression;
    }
  }

  /**
   * @param {Issue} issue
   * @returns {ActiveIssue}
   */
  describe(issue) {
    return { ...issue, ...(this.#byIssue.get(issue.id) ?? UNTOUCHED) };
  }
}
