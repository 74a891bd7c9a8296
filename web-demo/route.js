// Views are named in the URL's fragment, so that the page works under any path of any static host.
import { signal } from "@preact/signals";

export const VIEW_NAMES = {
  issues: "Issues",
  why: "Why",
  algorithms: "Algorithms",
  rules: "Rules",
  flood: "Flood",
  data: "Your data",
};

/** @typedef {keyof typeof VIEW_NAMES} View */

function viewInUrl() {
  const name = location.hash.slice(1);
  return /** @type {View} */ (Object.hasOwn(VIEW_NAMES, name) ? name : "issues");
}

export const view = signal(viewInUrl());

addEventListener("hashchange", () => {
  view.value = viewInUrl();
  scrollTo(0, 0);
});

/** @param {View} next */
export function goTo(next) {
  location.hash = next;
}
