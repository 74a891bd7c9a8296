export type WorkerOptions = {
    /**
     * `tag` gives Sentry events the tag `faultprint`, and leaves Sentry's own grouping.
     */
    mode?: "fingerprint" | "tag" | undefined;
    /**
     * `false` forwards every event.
     */
    sampling?: boolean | import("../sampler.js").SamplerOptions | undefined;
    /**
     * How long an isolate gathers counts; 1,000 by default, and at most 10,000.
     */
    flushMs?: number | undefined;
    /**
     * How long an event waits for the Durable Object; 3,000 by default.
     */
    storeTimeoutMs?: number | undefined;
    /**
     * For Sentry, Rollbar and the webhook; 10,000 by default.
     */
    upstreamTimeoutMs?: number | undefined;
};
export type EdgeOptions = WorkerOptions & import("../types.js").FingerprinterOptions & Pick<import("../issues/types.js").StoreOptions, "similarity" | "maxIssues" | "maxHashes" | "sampleBytes">;
export type Env = {
    /**
     * The binding of `IssueObject`.
     */
    FAULTPRINT_ISSUES: {
        idFromName(name: string): any;
        get(id: any): {
            fetch(url: string, init?: any): Promise<any>;
        };
    };
    /**
     * The allowed DSNs, with commas between.
     */
    FAULTPRINT_DSNS?: string | undefined;
    /**
     * The bearer token of the store's routes.
     */
    FAULTPRINT_TOKEN?: string | undefined;
    /**
     * Where Rollbar items go.
     */
    FAULTPRINT_ROLLBAR_UPSTREAM?: string | undefined;
    /**
     * Told of new issues and regressions.
     */
    FAULTPRINT_WEBHOOK?: string | undefined;
};
export type Context = {
    waitUntil(work: Promise<unknown>): void;
};
export type ObjectStorage = {
    sql: {
        exec(query: string, ...values: any[]): Iterable<any>;
    };
    transactionSync: (work: () => void) => unknown;
};
export type ObjectState = Context & {
    storage: ObjectStorage;
};
export type Edge = {
    /**
     * The Worker's default export.
     */
    handler: {
        fetch(request: Request, env: Env, context: Context): Promise<Response>;
        tail(invocations: any[], env: Env, context: Context): Promise<void>;
    };
    /**
     * The class of the Durable Object.
     */
    IssueObject: new (state: ObjectState, env: Env) => {
        fetch(request: Request): Promise<Response>;
    };
};
