// Requests that carry many events.

/**
 * The objects found by going down through a list under each key in turn.
 *
 * @param {any} root
 * @param {string[]} keys
 * @returns {Record<string, any>[]}
 */
function descend(root, keys) {
  let nodes = [root];
  for (const key of keys) {
    nodes = nodes.flatMap((node) => (Array.isArray(node[key]) ? node[key] : []));
    nodes = nodes.filter((node) => typeof node === "object" && node !== null);
  }
  return nodes;
}

/** @param {Record<string, any>} spanEvent */
function isException(spanEvent) {
  if (spanEvent.name === "exception") return true;
  return descend(spanEvent, ["attributes"]).some(({ key }) => String(key).startsWith("exception."));
}

/**
 * The events of an OTLP export request (each log record, or each exception on a span), of a Bugsnag
 * delivery, or of a PostHog batch (each exception). They are the payload's own objects, not copies,
 * and each is an input for `fingerprint`.
 *
 * @param {any} payload Parsed JSON.
 * @returns {Record<string, any>[] | undefined} `undefined` if the payload is no such request.
 */
export function eventsInBatch(payload) {
  if (typeof payload !== "object" || payload === null) return undefined;
  if (Array.isArray(payload.resourceLogs) || Array.isArray(payload.resourceSpans)) {
    return [
      ...descend(payload, ["resourceLogs", "scopeLogs", "logRecords"]),
      ...descend(payload, ["resourceSpans", "scopeSpans", "spans", "events"]).filter(isException),
    ];
  }
  if (Array.isArray(payload.events)) {
    const events = descend(payload, ["events"]);
    const isSpan = "spanId" in payload || "traceId" in payload;
    return isSpan ? events.filter(isException) : events;
  }
  if (!Array.isArray(payload.batch)) return undefined;
  return descend(payload, ["batch"]).filter(({ event }) => event === "$exception");
}
