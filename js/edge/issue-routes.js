// The routes under /issues, as the Durable Object runs them.
import { parseObject } from "./body.js";
import { fail } from "./failures.js";

/** @import { IssueStore } from "../issues.js" */

const USUAL_PAGE = 50;
const LARGEST_PAGE = 500;

/**
 * @param {IssueStore} store
 * @param {URLSearchParams} parameters
 */
function pageOf(store, parameters) {
  const { offset = 0, limit = USUAL_PAGE, ...filters } = Object.fromEntries(parameters);
  const query = {
    ...filters,
    offset: Number(offset),
    limit: Math.min(Number(limit), LARGEST_PAGE),
  };
  const issues = store.list(query);
  const total = store.count(query);
  const end = query.offset + issues.length;
  return { issues, total, nextOffset: end < total ? end : null };
}

/**
 * @param {IssueStore} store
 * @param {{ method: string, url: URL, body: Uint8Array, asOf: number }} request
 */
export function runIssueRoute(store, { method, url, body, asOf }) {
  const id = /\d+/.exec(url.pathname)?.[0] ?? "";
  const member = (/** @type {string} */ name) => parseObject(body, "the body")[name];
  const issue = (/** @type {number | string} */ which) =>
    store.get(which) ?? fail("UNKNOWN_ISSUE", `there is no issue ${which}`);

  /** @type {Record<string, () => unknown>} */
  const routes = {
    "GET /issues": () => pageOf(store, url.searchParams),
    "GET /issues/clusters": () => ({ clusters: store.clusters() }),
    "GET /issues/stats": () => store.stats(),
    "GET /issues/ID": () => issue(id),
    "POST /issues/ID/resolve": () => issue(store.resolve(id, { asOf })),
    "POST /issues/ID/ignore": () => issue(store.ignore(id)),
    "POST /issues/ID/reopen": () => issue(store.reopen(id)),
    "POST /issues/ID/split": () => issue(store.split(id, member("hashes"))),
    "POST /issues/merge": () => issue(store.merge(member("ids"))),
    "DELETE /issues/ID": () => {
      store.remove([id]);
      return {};
    },
  };
  const route = routes[`${method} ${url.pathname.replace(/\d+/, "ID")}`];
  return route
    ? route()
    : fail("NOT_FOUND", `the routes here are ${Object.keys(routes).join(", ")}`);
}
