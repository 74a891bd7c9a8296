import { FaultprintError } from "../errors.js";
import { warn } from "./support.js";

/** @type {Record<string, number>} Any other code is the sender's mistake. */
const STATUSES = {
  UNAUTHORIZED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  UNKNOWN_ISSUE: 404,
  WRONG_METHOD: 405,
  STORE_FULL: 409,
  TOO_LARGE: 413,
  UNSUPPORTED: 415,
  INTERNAL: 500,
  OUT_OF_MEMORY: 500,
  UPSTREAM_FAILED: 502,
  UNAVAILABLE: 503,
  UPSTREAM_TIMEOUT: 504,
};
const BAD_REQUEST = 400;

/**
 * @param {string} code
 * @param {string} message
 * @returns {never}
 */
export function fail(code, message) {
  throw new FaultprintError(code, message);
}

/**
 * `err` and `message` are what Rollbar's clients read.
 *
 * @param {unknown} error
 */
export function responseTo(error) {
  const isOurs = error instanceof FaultprintError;
  if (!isOurs) warn("a request failed", error);
  const { code, message } = isOurs ? error : { code: "INTERNAL", message: "see the Worker's log" };
  const status = STATUSES[code] ?? BAD_REQUEST;
  const headers = code === "UNAUTHORIZED" ? { "www-authenticate": "Bearer" } : undefined;
  return Response.json({ err: 1, code, message }, { status, headers });
}
