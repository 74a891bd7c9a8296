// What someone did to issues. An edit names issues by a hash of each, so that it can be made again
// after the rules have regrouped the events, wherever those hashes still exist.

/** @import { IssueStore } from "faultprint/issues" */
/** @typedef {{ action: "resolve" | "reopen" | "merge" | "split", hashes: string[] }} Edit */

/**
 * @param {IssueStore} store
 * @param {Edit} edit
 * @returns {number | undefined} The issue that a merge or a split made.
 */
export function applyEdit(store, { action, hashes }) {
  const ids = [...new Set(hashes.flatMap((hash) => store.issueIdOf(hash) ?? []))];
  if (action === "merge") return ids.length > 1 ? store.merge(ids) : undefined;
  if (action === "split") {
    const others = store.get(ids[0])?.hashDetails.filter(({ hash }) => !hashes.includes(hash));
    return others?.some(({ count }) => count > 0) ? store.split(ids[0], hashes) : undefined;
  }
  for (const id of ids) store[action](id);
  return undefined;
}
