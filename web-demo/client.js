// The page's end of the line to the Web Worker.
import { signal } from "@preact/signals";
import { proxy, wrap } from "comlink";

/** @import { Signal } from "@preact/signals" */

const worker = new Worker(new URL("./worker/main.js", import.meta.url), { type: "module" });

/** @type {import("comlink").Remote<import("./worker/session.js").Session>} */
export const session = wrap(worker);

/** @type {Signal<import("./worker/jobs.js").Progress | undefined>} */
export const progress = signal();

export const workerFailed = signal(false);

worker.addEventListener("error", () => (workerFailed.value = true));
session.watchProgress(proxy((value) => void (progress.value = value)));

/**
 * What to tell the user, or nothing if the work was only replaced by newer work.
 *
 * @param {unknown} error
 */
export function messageOf(error) {
  const { name, message } = /** @type {Error} */ (error);
  return name === "AbortError" ? undefined : message;
}
