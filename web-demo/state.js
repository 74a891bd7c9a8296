// What all views share: which events are on show, under which rules.
import { batch, signal } from "@preact/signals";
import { messageOf, session } from "./client.js";

/** @import { Signal } from "@preact/signals" */
/** @import { Overview } from "./worker/overview.js" */
/** @import { Rules } from "./worker/rules.js" */
/** @import { Source } from "./worker/workspace.js" */
/** @typedef {Overview & { source: Source, hasRules: boolean }} Shown */

/** @type {Rules} */
export const NO_RULES = { stackTraceRules: "", fingerprintRules: "", rollbarRules: "" };

/** @type {Source} */
export const FIRST_SOURCE = { key: "shop", sample: "shop" };

/** @type {Signal<Source>} What was last asked for; it may still be loading. */
export const source = signal(FIRST_SOURCE);

/** @type {Signal<Shown | undefined>} What the worker holds. Views ask again when it changes. */
export const shown = signal();

/** @type {Signal<Extract<Source, { files: File[] }> | undefined>} The user's files, once read. */
export const ownSource = signal();

/** @type {Signal<string | undefined>} */
export const failure = signal();

/** @type {Signal<number | undefined>} The issue whose panel is open. */
export const openIssue = signal();

/** @type {Signal<{ first?: number, second?: number }>} The events that the Why view explains. */
export const chosenEvents = signal({});

let rules = NO_RULES;

/** @param {Shown} next */
function show(next) {
  batch(() => {
    if (next.source.key !== shown.value?.source.key) chosenEvents.value = {};
    if (!next.source.sample) ownSource.value = next.source;
    openIssue.value = undefined;
    shown.value = next;
  });
}

export async function regroup() {
  const requested = source.value;
  failure.value = undefined;
  try {
    show({ ...(await session.group(requested, rules)), source: requested });
  } catch (error) {
    failure.value = messageOf(error);
  }
}

/** @param {Source} next */
export function chooseSource(next) {
  source.value = next;
  regroup();
}

/** @param {Rules} next They must compile. */
export function applyRules(next) {
  if (JSON.stringify(next) === JSON.stringify(rules)) return;
  rules = next;
  regroup();
}

/** @param {import("./worker/edits.js").Edit} edit */
export async function editIssues(edit) {
  try {
    const id = await session.edit(edit);
    const overview = await session.overview();
    shown.value = shown.value && { ...shown.value, ...overview };
    return id;
  } catch (error) {
    failure.value = messageOf(error);
    return undefined;
  }
}
