// The Worker's routes, and who may use each.
import { readBody } from "./body.js";
import { askObject } from "./counter.js";
import { fail, responseTo } from "./failures.js";
import { takeOtlp } from "./feeds.js";
import { chosenProject } from "./projects.js";
import { tunnelRollbar } from "./rollbar.js";
import { tunnelSentry } from "./sentry.js";
import { digestOf, warn } from "./support.js";
import { LIMIT_HEADERS } from "./upstream.js";

/** @import { Call } from "./isolate.js" */

/**
 * @typedef {object} Route
 * @property {RegExp} path Its group, if any, is given to `run`.
 * @property {(call: Call, group: string) => Promise<Response>} run
 * @property {boolean} [isPublic] It needs no token, and pages of any origin may call it.
 * @property {boolean} [takesAnyMethod] Otherwise only POST.
 */

const NO_CONTENT = 204;
const DAY_SECONDS = "86400";

/** @param {Call} call */
async function fingerprint({ request, isolate }) {
  const body = await readBody(request);
  if (body.length === 0) fail("INVALID_BODY", "the body is empty");
  const { engine } = await isolate.load().catch(({ message }) => fail("INTERNAL", message));
  return Response.json(engine.fingerprint(body));
}

/** @param {Call} call */
async function flush(call) {
  const counters = [...call.isolate.counters.values()];
  const results = await Promise.all(counters.map((counter) => counter.flush(call)));
  if (results.includes(false)) fail("UNAVAILABLE", "the issue store does not answer");
  return Response.json({ flushed: true });
}

/** @param {Call} call */
async function askStore(call) {
  const { request, url, env, isolate } = call;
  const project = chosenProject(call);
  const body = request.method === "POST" ? await readBody(request) : undefined;
  await isolate.counterOf(project).flush(call);
  url.searchParams.delete("project");
  try {
    return await askObject(env, project, url.pathname + url.search, {
      method: request.method,
      body,
    });
  } catch (error) {
    warn("the issue store failed", error);
    return fail("UNAVAILABLE", "the issue store does not answer");
  }
}

/** @type {Route[]} */
const ROUTES = [
  { path: /^\/(?:sentry|api\/([\w-]+)\/envelope)$/, run: tunnelSentry, isPublic: true },
  { path: /^\/(?:rollbar|api\/1\/item)$/, run: tunnelRollbar, isPublic: true },
  { path: /^\/fingerprint$/, run: fingerprint, isPublic: true },
  { path: /^\/v1\/(logs|traces)$/, run: takeOtlp },
  { path: /^\/flush$/, run: flush },
  { path: /^\/issues(?:\/|$)/, run: askStore, takesAnyMethod: true },
];

/** @param {Call} call */
async function checkToken({ request, env }) {
  if (!env.FAULTPRINT_TOKEN) fail("UNAUTHORIZED", "closed, as FAULTPRINT_TOKEN is not set");
  const given = /^Bearer +(.+)/i.exec(request.headers.get("authorization") ?? "")?.[1] ?? "";
  // Digests have one length, so the time taken does not tell the token's either.
  const digests = await Promise.all([given, env.FAULTPRINT_TOKEN].map(digestOf));
  if (/** @type {any} */ (crypto.subtle).timingSafeEqual(...digests)) return;
  fail("UNAUTHORIZED", "send FAULTPRINT_TOKEN in the header Authorization: Bearer");
}

/** @param {Request} request */
function preflight(request) {
  const headers = {
    "access-control-allow-methods": "POST",
    "access-control-allow-headers": request.headers.get("access-control-request-headers") ?? "*",
    "access-control-max-age": DAY_SECONDS,
  };
  return new Response(null, { status: NO_CONTENT, headers });
}

/**
 * @param {Call} call
 * @param {Route} [route]
 */
async function run(call, route) {
  const { request, url } = call;
  if (!route) fail("NOT_FOUND", "try POST /sentry, /rollbar or /fingerprint, or GET /issues");
  if (!route.isPublic) await checkToken(call);
  else if (request.method === "OPTIONS") return preflight(request);
  if (request.method === "POST" || route.takesAnyMethod) {
    const [, group] = route.path.exec(url.pathname) ?? [];
    return route.run(call, group);
  }
  return fail("WRONG_METHOD", "use POST");
}

/** @param {Call} call */
export async function respond(call) {
  const { url } = call;
  url.pathname = url.pathname.replace(/\/$/, "");
  const route = ROUTES.find(({ path }) => path.test(url.pathname));
  const response = await run(call, route).catch(responseTo);
  if (route?.isPublic) {
    response.headers.set("access-control-allow-origin", "*");
    response.headers.set("access-control-expose-headers", LIMIT_HEADERS.join(", "));
  }
  return response;
}
