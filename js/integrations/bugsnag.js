import { Grouper } from "./grouper.js";

/** @typedef {import("./options.js").IntegrationOptions} IntegrationOptions */

/** @type {import("./grouper.js").Vendor} */
const BUGSNAG = {
  setHash(event, hash) {
    event.groupingHash ||= hash;
  },
  setWeight: (event, weight) => event.addMetadata("faultprint", "weight", weight),
  subgroupOf: (event) => event.getGroupingDiscriminator?.(),
};

/**
 * For Bugsnag: `Bugsnag.start({ apiKey, plugins: [faultprintPlugin()] })`.
 *
 * @param {IntegrationOptions} [options]
 * @returns {{ name: string, load(client: { addOnError(callback: any): void }): void }}
 */
export function faultprintPlugin(options = {}) {
  const grouper = new Grouper(BUGSNAG, options);

  /**
   * With a callback, since after a promise Bugsnag waits for a timer, and a closing page has none.
   *
   * @param {object} event
   * @param {(error: null, shouldSend: boolean) => void} done
   */
  function onError(event, done) {
    grouper.afterLoad(() => {
      grouper.mark(event);
      done(null, grouper.keeps(event));
    });
  }

  return { name: "faultprint", load: (client) => client.addOnError(onError) };
}
