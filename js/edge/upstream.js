import { fail } from "./failures.js";

/** @import { Call } from "./isolate.js" */

/** What tells a client to slow down, or why it was refused. */
export const LIMIT_HEADERS = [
  "retry-after",
  "x-sentry-rate-limits",
  "x-sentry-error",
  "x-rate-limit-limit",
  "x-rate-limit-remaining",
  "x-rate-limit-remaining-seconds",
  "x-rate-limit-reset",
];

// Vendors filter by these. Cookies and all else stay behind.
const CLIENT_HEADERS = ["user-agent", "origin", "referer"];

/**
 * @param {Headers} headers
 * @param {string[]} names
 */
function pick(headers, names) {
  return Object.fromEntries([...headers].filter(([name]) => names.includes(name)));
}

/**
 * @param {string | URL} url
 * @param {Record<string, string>} headers
 * @param {Uint8Array | string} body
 * @param {number} timeoutMs
 */
export async function post(url, headers, body, timeoutMs) {
  // Not AbortSignal.timeout, whose timer could not be cleared once the answer is in.
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), timeoutMs);
  try {
    const init = { method: "POST", headers, body, redirect: "manual", signal: abort.signal };
    const answer = await fetch(url, /** @type {RequestInit} */ (init));
    const content = await answer.arrayBuffer();
    return new Response(content.byteLength > 0 ? content : null, {
      status: answer.status,
      headers: pick(answer.headers, ["content-type", ...LIMIT_HEADERS]),
    });
  } catch {
    if (abort.signal.aborted)
      fail("UPSTREAM_TIMEOUT", `no answer from upstream in ${timeoutMs} ms`);
    return fail("UPSTREAM_FAILED", "the upstream could not be reached");
  } finally {
    clearTimeout(timer);
  }
}

/**
 * Sends a body on, and gives the answer for the client.
 *
 * @param {Call} call
 * @param {{ url: string | URL, headers: Record<string, string>, body: Uint8Array }} target
 * @param {() => void} onRefusal Called unless the upstream accepts it.
 */
export async function forward({ request, isolate }, { url, headers, body }, onRefusal) {
  const address = request.headers.get("cf-connecting-ip");
  const all = {
    ...pick(request.headers, CLIENT_HEADERS),
    ...(address && { "x-forwarded-for": address, "x-sentry-forwarded-for": address }),
    ...headers,
  };
  let response;
  try {
    response = await post(url, all, body, isolate.settings.upstreamTimeoutMs);
    const isRedirect = response.status >= 300 && response.status < 400;
    if (isRedirect) fail("UPSTREAM_FAILED", "the upstream redirected, which is not followed");
    return response;
  } finally {
    if (!response?.ok) onRefusal();
  }
}
