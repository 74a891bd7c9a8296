// Reads files of errors as people save or paste them. It uses no API of Node, so it runs in a page.
// Enter at records/read.js.
export { eventsInBatch } from "./records/batches.js";
export { decodeText } from "./records/decoder.js";
export { readRecords } from "./records/read.js";
export { decodeRules } from "./records/rule-text.js";

/** @typedef {import("./records/types.js").Entry} Entry */
/** @typedef {import("./records/types.js").EventRecord} EventRecord */
/** @typedef {import("./records/types.js").Problem} Problem */
/** @typedef {import("./records/types.js").Notice} Notice */
/** @typedef {import("./records/types.js").ReadOptions} ReadOptions */
/** @typedef {import("./records/types.js").Source} Source */
