/**
 * For posthog-js and posthog-node: `posthog.init(key, { before_send: faultprintBeforeSend() })`.
 *
 * @param {PostHogOptions} [options]
 * @returns {BeforeSend}
 */
export function faultprintBeforeSend(options?: PostHogOptions): BeforeSend;
export type PostHogOptions = Omit<import("./options.js").IntegrationOptions, "waitMs">;
/**
 * `before_send` cannot wait, so events pass unchanged until `ready` resolves. It says whether the
 * module loaded, and never rejects.
 */
export type BeforeSend = (<Event extends {
    event: string;
}>(event: Event | null) => Event | null) & {
    ready: Promise<boolean>;
};
