// The options, and as much of the Workers platform as this folder uses.

/**
 * @typedef {object} WorkerOptions
 * @property {"fingerprint" | "tag"} [mode] `tag` gives Sentry events the tag `faultprint`, and leaves Sentry's own grouping.
 * @property {import("../sampler.js").SamplerOptions | boolean} [sampling] `false` forwards every event.
 * @property {number} [flushMs] How long an isolate gathers counts; 1,000 by default, and at most 10,000.
 * @property {number} [storeTimeoutMs] How long an event waits for the Durable Object; 3,000 by default.
 * @property {number} [upstreamTimeoutMs] For Sentry, Rollbar and the webhook; 10,000 by default.
 */

/**
 * @typedef {WorkerOptions & import("../types.js").FingerprinterOptions
 *   & Pick<import("../issues/types.js").StoreOptions, "similarity" | "maxIssues" | "maxHashes" | "sampleBytes">} EdgeOptions
 */

/**
 * @typedef {object} Env
 * @property {{ idFromName(name: string): any, get(id: any): { fetch(url: string, init?: any): Promise<any> } }} FAULTPRINT_ISSUES The binding of `IssueObject`.
 * @property {string} [FAULTPRINT_DSNS] The allowed DSNs, with commas between.
 * @property {string} [FAULTPRINT_TOKEN] The bearer token of the store's routes.
 * @property {string} [FAULTPRINT_ROLLBAR_UPSTREAM] Where Rollbar items go.
 * @property {string} [FAULTPRINT_WEBHOOK] Told of new issues and regressions.
 */

/** @typedef {{ waitUntil(work: Promise<unknown>): void }} Context */

/**
 * @typedef {object} ObjectStorage
 * @property {{ exec(query: string, ...values: any[]): Iterable<any> }} sql
 * @property {(work: () => void) => unknown} transactionSync
 */

/** @typedef {Context & { storage: ObjectStorage }} ObjectState */

/**
 * @typedef {object} Edge
 * @property {{ fetch(request: Request, env: Env, context: Context): Promise<Response>, tail(invocations: any[], env: Env, context: Context): Promise<void> }} handler The Worker's default export.
 * @property {new (state: ObjectState, env: Env) => { fetch(request: Request): Promise<Response> }} IssueObject The class of the Durable Object.
 */

export {};
