/** @typedef {import("./types.js").EdgeOptions} EdgeOptions */
/** @typedef {import("./types.js").Edge} Edge */
/** @typedef {import("./types.js").Env} Env */
/**
 * Gives a Worker's handler and the class of its Durable Object. Export both.
 *
 * @param {EdgeOptions} [options]
 * @returns {Edge}
 */
export function createEdge(options?: EdgeOptions): Edge;
export type EdgeOptions = import("./types.js").EdgeOptions;
export type Edge = import("./types.js").Edge;
export type Env = import("./types.js").Env;
