import { Grouper } from "./grouper.js";

/** @typedef {import("./options.js").IntegrationOptions} IntegrationOptions */

/** @type {import("./grouper.js").Vendor} */
const ROLLBAR = {
  setHash(data, hash) {
    data.fingerprint ||= hash;
  },
  setWeight(data, weight) {
    data.custom = { ...data.custom, faultprint_weight: weight };
  },
};

/**
 * In browsers rollbar.js takes any "words: " at the start of a message for a class, and cuts it off.
 *
 * @param {any} data
 * @param {any} captured The error that `data` was made from, if any.
 */
function withWholeMessages(data, captured) {
  const traces = data.body.trace_chain ?? [data.body.trace];
  if (!traces[0]) return data;
  let error = captured;
  const chain = traces.map((/** @type {any} */ trace) => {
    const message = error?.message;
    error = error?.nested || error?.cause;
    const wasCut = typeof message === "string" && message.endsWith(trace.exception?.message);
    return wasCut ? { ...trace, exception: { ...trace.exception, message } } : trace;
  });
  const restored = data.body.trace_chain ? { trace_chain: chain } : { trace: chain[0] };
  return { ...data, body: { ...data.body, ...restored } };
}

/**
 * For rollbar.js: `new Rollbar(withFaultprint({ accessToken }))`. Rollbar has room for only one
 * `transform` and one `checkIgnore`, so those in `config` are called from the ones returned.
 *
 * @template {object | undefined} Config Without `undefined`, TypeScript does not infer Rollbar's own type.
 * @param {Config} config
 * @param {IntegrationOptions} [options]
 * @returns {Config}
 */
export function withFaultprint(config, options = {}) {
  const grouper = new Grouper(ROLLBAR, options);

  /**
   * Rollbar removes for good a hook that throws, and ours would go with the app's.
   *
   * @param {"transform" | "checkIgnore"} name
   * @param {unknown[]} args
   * @returns {any}
   */
  function callOwn(name, ...args) {
    try {
      return /** @type {any} */ (config)?.[name]?.(...args);
    } catch (error) {
      grouper.report(error);
      return undefined;
    }
  }

  /**
   * @param {object} data
   * @param {{ err?: unknown }} item
   */
  function transform(data, item) {
    const mark = (/** @type {object} */ final) =>
      grouper.afterLoad(() => {
        grouper.mark(final, () => withWholeMessages(final, item.err));
        return final;
      });
    const result = callOwn("transform", data, item);
    // What a promise gives replaces `data`. A plain result is ignored.
    if (typeof result?.then !== "function") return mark(data);
    return result.then((/** @type {object | undefined} */ replaced) => mark(replaced || data));
  }

  // Rollbar sends the source of both with every item, so they are short.
  /** @type {Record<string, (...args: any[]) => unknown>} */
  const hooks = {
    transform: (data, item) => transform(data, item),
    checkIgnore: (...args) => Boolean(callOwn("checkIgnore", ...args)) || !grouper.keeps(args[2]),
  };
  return { ...config, ...hooks };
}
