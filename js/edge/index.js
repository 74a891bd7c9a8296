// A Cloudflare Worker that fingerprints, samples and forwards errors; docs/worker.md is the manual.
// Requests enter at routes.js. counter.js and issue-object.js are the two ends of the issue store.
import { takeTail } from "./feeds.js";
import { Isolate } from "./isolate.js";
import { StoreObject } from "./issue-object.js";
import { respond } from "./routes.js";
import { settingsOf } from "./settings.js";

/** @typedef {import("./types.js").EdgeOptions} EdgeOptions */
/** @typedef {import("./types.js").Edge} Edge */
/** @typedef {import("./types.js").Env} Env */

/**
 * Gives a Worker's handler and the class of its Durable Object. Export both.
 *
 * @param {EdgeOptions} [options]
 * @returns {Edge}
 */
export function createEdge(options = {}) {
  const settings = settingsOf(options);
  const isolate = new Isolate(settings);
  return {
    handler: {
      fetch(request, env, context) {
        const response = respond({ isolate, env, context, request, url: new URL(request.url) });
        // A page that is closing hangs up, and its last error should still arrive.
        context.waitUntil(response);
        return response;
      },
      tail: (invocations, env, context) => takeTail({ isolate, env, context }, invocations),
    },
    IssueObject: class extends StoreObject {
      /**
       * @param {import("./types.js").ObjectState} state
       * @param {Env} env
       */
      constructor(state, env) {
        super(state, env, settings);
      }
    },
  };
}
