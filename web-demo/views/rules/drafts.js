// The text in the editors. A language's last text without a mistake is the one that applies.
import { signal } from "@preact/signals";
import { messageOf, session } from "../../client.js";
import { applyRules, failure, NO_RULES } from "../../state.js";

/** @import { Language, Mistake, Rules } from "../../worker/rules.js" */

const TYPING_PAUSE_MS = 150;

export const drafts = signal(NO_RULES);

/** @type {import("@preact/signals").Signal<Partial<Record<Language, Mistake>>>} */
export const mistakes = signal({});

let sound = NO_RULES;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;

async function check() {
  const checked = drafts.value;
  const found = await session.findMistakes(checked);
  if (checked !== drafts.value) return;
  mistakes.value = found;
  const compiled = Object.entries(checked).filter(([language]) => !(language in found));
  sound = { ...sound, ...Object.fromEntries(compiled) };
  applyRules(sound);
}

/** @param {Partial<Rules>} change */
export function editDrafts(change) {
  drafts.value = { ...drafts.value, ...change };
  clearTimeout(timer);
  const report = (/** @type {unknown} */ error) => (failure.value = messageOf(error));
  timer = setTimeout(() => check().catch(report), TYPING_PAUSE_MS);
}
