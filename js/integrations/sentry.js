import { Grouper } from "./grouper.js";

/**
 * With `mode: "tag"` the hash becomes the tag `faultprint` and Sentry's own grouping stays. That
 * mode samples unless `sampling` is `false`.
 *
 * @typedef {import("./options.js").IntegrationOptions & { mode?: "fingerprint" | "tag" }} SentryOptions
 */

/**
 * @typedef {object} SentryIntegration
 * @property {string} name
 * @property {(client: object) => void} afterAllSetup
 * @property {<Event extends { type?: string }>(event: Event) => Event | Promise<Event>} processEvent
 */

/**
 * @param {any} event
 * @param {string} key
 * @param {string} value
 */
function setTag(event, key, value) {
  const { tags } = event;
  event.tags = Array.isArray(tags) ? [...tags, [key, value]] : { ...tags, [key]: value };
}

/**
 * @param {boolean} onlyTags
 * @returns {import("./grouper.js").Vendor}
 */
function sentry(onlyTags) {
  return {
    choices: { mode: ["fingerprint", "tag"] },
    setHash(event, hash) {
      if (onlyTags) setTag(event, "faultprint", hash);
      else if (!event.fingerprint?.length) event.fingerprint = [hash];
    },
    setWeight: (event, weight) => setTag(event, "faultprint.weight", String(weight)),
  };
}

/**
 * Dedupe drops an event that equals the one before it: the very repeats that weights count.
 *
 * @param {any} client
 * @param {Grouper} grouper
 */
function bypassDedupe(client, grouper) {
  /** @type {(((event: object, hint: object) => unknown) & { id?: string })[]} */
  const processors = client.getEventProcessors();
  const index = processors.findIndex(({ id }) => id === "Dedupe");
  if (index < 0) return;
  const dedupe = processors[index];
  processors[index] = (event, hint) => (grouper.counts ? event : dedupe(event, hint));
}

/**
 * The app's `beforeSend` may drop an event or give it another fingerprint, so it has to come first.
 *
 * @param {any} client
 * @param {Grouper} grouper
 */
function sampleAfterBeforeSend(client, grouper) {
  const settings = client.getOptions();
  const own = settings.beforeSend;
  const sample = (/** @type {object} */ event) => (event && !grouper.keeps(event) ? null : event);
  settings.beforeSend = (/** @type {object} */ event, /** @type {object} */ hint) => {
    const result = own ? own(event, hint) : event;
    return typeof result?.then === "function" ? result.then(sample) : sample(result);
  };
}

/**
 * For Sentry's JavaScript SDKs: `Sentry.init({ dsn, integrations: [faultprintIntegration()] })`.
 *
 * @param {SentryOptions} [options]
 * @returns {SentryIntegration}
 */
export function faultprintIntegration(options = {}) {
  const onlyTags = options?.mode === "tag";
  const sampling = options?.sampling ?? onlyTags;
  const grouper = new Grouper(sentry(onlyTags), { ...options, sampling });
  return {
    name: "Faultprint",
    afterAllSetup(client) {
      if (!sampling) return;
      try {
        sampleAfterBeforeSend(client, grouper);
        bypassDedupe(client, grouper);
      } catch (error) {
        grouper.report(error);
      }
    },
    processEvent(event) {
      // Errors and messages are the events without a type.
      if (event.type) return event;
      return grouper.afterLoad(() => {
        grouper.mark(event);
        return event;
      });
    },
  };
}
