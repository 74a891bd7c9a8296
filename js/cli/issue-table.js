/** @import { Column } from "./table.js" */

const SHORT_HASH_LENGTH = 8;

/** @param {string} hash */
export const shortHash = (hash) => [...hash].slice(0, SHORT_HASH_LENGTH).join("");

/** @type {Column[]} */
export const ISSUE_COLUMNS = [
  { name: "COUNT", isNumber: true },
  { name: "TITLE", share: 2 },
  { name: "CULPRIT", share: 1, style: "cyan" },
  { name: "HASH", style: "dim" },
];
