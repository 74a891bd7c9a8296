/** @import { Fingerprint } from "../types.js" */

/**
 * @typedef {object} Group
 * @property {string} hash
 * @property {string} title
 * @property {string} culprit
 * @property {number} count
 */

/** Counts events by hash alone: one joins the group of the first of its hashes that is known. */
export class Tally {
  /** @type {Group[]} */
  groups = [];
  /** @type {Map<string, Group>} */
  #byHash = new Map();

  /** @param {Fingerprint} fingerprint */
  add({ hash, hashes, title, culprit }) {
    const known = hashes.find((each) => this.#byHash.has(each));
    let group = known === undefined ? undefined : this.#byHash.get(known);
    if (!group) {
      group = { hash, title, culprit, count: 0 };
      this.groups.push(group);
    }
    for (const each of hashes) {
      if (!this.#byHash.has(each)) this.#byHash.set(each, group);
    }
    group.count++;
    return group;
  }
}
