/**
 * @typedef {object} DemoEvent
 * @property {unknown} input
 * @property {string} origin A sample's runtime, or a file and a line.
 * @property {number} time
 * @property {string} [label] Events with equal labels are known to be the same bug.
 */

/** @typedef {{ origin: string, message: string }} Remark */

const MOST_REMARKS = 200;

/** Counts every remark, and keeps the first ones. */
export class Remarks {
  total = 0;
  /** @type {Remark[]} */
  first = [];

  /**
   * @param {string} origin
   * @param {string} message
   */
  add(origin, message) {
    this.total++;
    if (this.first.length < MOST_REMARKS) this.first.push({ origin, message });
  }
}

/** The events on show, in the order of their times, and what went wrong in reading them. */
export class Dataset {
  /** @type {DemoEvent[]} */
  events = [];
  problems = new Remarks();
  notices = new Remarks();
  /** @type {import("faultprint/source-maps").SourceMaps | undefined} */
  sourceMaps;
  mapCount = 0;
}
