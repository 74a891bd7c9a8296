/**
 * The events of an OTLP export request (each log record, or each exception on a span), of a Bugsnag
 * delivery, or of a PostHog batch (each exception). They are the payload's own objects, not copies,
 * and each is an input for `fingerprint`.
 *
 * @param {any} payload Parsed JSON.
 * @returns {Record<string, any>[] | undefined} `undefined` if the payload is no such request.
 */
export function eventsInBatch(payload: any): Record<string, any>[] | undefined;
