/**
 * For Sentry's JavaScript SDKs: `Sentry.init({ dsn, integrations: [faultprintIntegration()] })`.
 *
 * @param {SentryOptions} [options]
 * @returns {SentryIntegration}
 */
export function faultprintIntegration(options?: SentryOptions): SentryIntegration;
/**
 * With `mode: "tag"` the hash becomes the tag `faultprint` and Sentry's own grouping stays. That
 * mode samples unless `sampling` is `false`.
 */
export type SentryOptions = import("./options.js").IntegrationOptions & {
    mode?: "fingerprint" | "tag";
};
export type SentryIntegration = {
    name: string;
    afterAllSetup: (client: object) => void;
    processEvent: <Event extends {
        type?: string;
    }>(event: Event) => Event | Promise<Event>;
};
