// The allow-list. Senders only ever choose among its entries: no part of a URL comes from them.
import { fail } from "./failures.js";
import { warn } from "./support.js";

/**
 * @typedef {object} Dsn
 * @property {string} text
 * @property {string} key
 * @property {string} id
 * @property {string} host
 * @property {string} endpoint
 * @property {string} project The name of its issue store.
 */

/**
 * @param {string} text `scheme://key[:secret]@host[:port][/prefix]/id`
 * @returns {Dsn | undefined}
 */
export function parseDsn(text) {
  if (!URL.canParse(text)) return undefined;
  const { protocol, username: key, origin, host, pathname } = new URL(text);
  const [, prefix, id] = /^(.*)\/([\w-]+)$/.exec(pathname) ?? [];
  if (!id || !key || !/^https?:$/.test(protocol)) return undefined;
  return { text, key, id, host, endpoint: `${origin}${prefix}/api/${id}/envelope/`, project: id };
}

/** @param {string} list */
export const splitList = (list) => list.split(/[\s,]+/).filter(Boolean);

/** @param {string} list */
export function parseAllowList(list) {
  /** @type {Dsn[]} */
  const entries = [];
  for (const [index, text] of splitList(list).entries()) {
    const entry = parseDsn(text);
    if (!entry) {
      warn(`entry ${index + 1} of FAULTPRINT_DSNS is not a DSN`);
      continue;
    }
    // Two servers may each have a project 1.
    const first = entries.find(({ id }) => id === entry.id);
    if (first && first.host !== entry.host) entry.project += `@${entry.host}`;
    entries.push(entry);
  }
  return entries;
}

/**
 * The entry that every credential of a request agrees on.
 *
 * @param {import("./isolate.js").Call} call
 * @param {unknown} dsn That of the envelope's header.
 * @param {string} [id] That of the path.
 */
export function findEntry({ request, url, isolate, env }, dsn, id) {
  const header = request.headers.get("x-sentry-auth") ?? request.headers.get("authorization");
  const keys = [
    /sentry_key=([^\s,]+)/.exec(header ?? "")?.[1],
    url.searchParams.get("sentry_key"),
  ].filter(Boolean);
  const named = dsn == null ? undefined : typeof dsn === "string" && parseDsn(dsn);
  if (named) keys.push(named.key);
  if (keys.length === 0) fail("FORBIDDEN", "the request has no DSN and no sentry_key");

  /** @param {Dsn} entry */
  function isNamed(entry) {
    if (!named) return dsn == null;
    // An SDK that is pointed at this Worker has the Worker's host in its DSN.
    return named.endpoint === entry.endpoint || (named.host === url.host && named.id === entry.id);
  }
  const entry = isolate
    .allowList(env)
    .find(
      (entry) =>
        isNamed(entry) && (id ?? entry.id) === entry.id && keys.every((key) => key === entry.key),
    );
  return entry ?? fail("FORBIDDEN", "the DSN is not in FAULTPRINT_DSNS");
}
