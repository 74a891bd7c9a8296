const MOST_REMEMBERED = 10_000;

/** @param {number} milliseconds */
export const sleep = (milliseconds) => new Promise((wake) => setTimeout(wake, milliseconds));

/**
 * @param {string} what
 * @param {any} [error] Its message is quoted, as it may hold a sender's text.
 */
export function warn(what, error) {
  const reason = error ? `: ${JSON.stringify(String(error.message ?? error))}` : "";
  console.warn(`faultprint: ${what}${reason}`);
}

/**
 * Sets a key in a map of bounded size, which forgets the key that was set longest ago.
 *
 * @template T
 * @param {Map<string, T>} map
 * @param {string} key
 * @param {T} value
 */
export function remember(map, key, value) {
  map.delete(key);
  map.set(key, value);
  if (map.size > MOST_REMEMBERED) map.delete(map.keys().next().value ?? key);
}

/** @param {string} text */
export async function digestOf(text) {
  return new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text)));
}
