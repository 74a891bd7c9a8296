// Which issue store a request means, where no DSN says so.
import { fail } from "./failures.js";
import { ROLLBAR_PROJECT } from "./rollbar.js";

/** For events that belong to no vendor's project. */
export const DEFAULT_PROJECT = "default";

/**
 * `usual` is the one meant where none is named, if that is clear.
 *
 * @param {import("./isolate.js").Invocation} invocation
 */
export function projectsOf({ isolate, env }) {
  const ofSentry = [...new Set(isolate.allowList(env).map(({ project }) => project))];
  const ofRollbar = env.FAULTPRINT_ROLLBAR_UPSTREAM ? [ROLLBAR_PROJECT] : [];
  const names = [...ofSentry, ...ofRollbar, DEFAULT_PROJECT];
  return { names, usual: ofSentry.length > 1 ? undefined : names[0] };
}

/** @param {import("./isolate.js").Call} call */
export function chosenProject(call) {
  const { names, usual } = projectsOf(call);
  const name = call.url.searchParams.get("project") ?? usual;
  if (name && names.includes(name)) return name;
  return fail("INVALID_PROJECT", `?project= must be one of ${names.join(", ")}`);
}
