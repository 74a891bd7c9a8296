import { Grouper } from "./grouper.js";

/** @typedef {Omit<import("./options.js").IntegrationOptions, "waitMs">} PostHogOptions */

/**
 * `before_send` cannot wait, so events pass unchanged until `ready` resolves. It says whether the
 * module loaded, and never rejects.
 *
 * @typedef {(<Event extends { event: string }>(event: Event | null) => Event | null) & { ready: Promise<boolean> }} BeforeSend
 */

/** @type {import("./grouper.js").Vendor} */
const POSTHOG = {
  setHash({ properties }, hash) {
    properties.$exception_fingerprint ||= hash;
  },
  setWeight({ properties }, weight) {
    properties.faultprint_weight = weight;
  },
};

/**
 * For posthog-js and posthog-node: `posthog.init(key, { before_send: faultprintBeforeSend() })`.
 *
 * @param {PostHogOptions} [options]
 * @returns {BeforeSend}
 */
export function faultprintBeforeSend(options = {}) {
  const grouper = new Grouper(POSTHOG, options);

  /** @param {any} event */
  function beforeSend(event) {
    // Without a list there is nothing to tell one exception from another.
    if (event?.event !== "$exception" || !event.properties?.$exception_list?.length) return event;
    grouper.mark(event);
    return grouper.keeps(event) ? event : null;
  }

  return Object.assign(beforeSend, { ready: grouper.ready });
}
