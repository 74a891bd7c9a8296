// The vendors' servers, as one mock on loopback, and where each one's events keep things.
import { EventEmitter, once } from "node:events";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { listen } from "../support/loopback.js";

const GZIP_MAGIC = 0x1f;

function envelopeItems(text, wantedType) {
  const [, ...lines] = text.trimEnd().split("\n").map(JSON.parse);
  return lines.filter((_, index) => index % 2 === 1 && lines[index - 1].type === wantedType);
}

function posthogEvents(text) {
  const body = JSON.parse(text);
  return body.batch ?? [body].flat();
}

export const WIRE = {
  sentry: {
    eventsIn: (text) => [...envelopeItems(text, "event"), ...envelopeItems(text, "transaction")],
    fingerprintOf: (event) => event.fingerprint?.join(" "),
    weightOf: (event) => event.tags?.["faultprint.weight"] && +event.tags["faultprint.weight"],
  },
  rollbar: {
    eventsIn: (text) => [JSON.parse(text).data],
    fingerprintOf: (data) => data.fingerprint,
    weightOf: (data) => data.custom?.faultprint_weight,
  },
  bugsnag: {
    eventsIn: (text) => JSON.parse(text).events ?? [],
    fingerprintOf: (event) => event.groupingHash,
    weightOf: (event) => event.metaData?.faultprint?.weight,
  },
  posthog: {
    eventsIn: posthogEvents,
    fingerprintOf: (event) => event.properties.$exception_fingerprint,
    weightOf: (event) => event.properties.faultprint_weight,
  },
};

/** Collects the events that are posted to it, before it answers. `onGet` serves a page. */
export async function startMock(t, vendor, onGet = (_, response) => response.end("{}")) {
  const wire = WIRE[vendor];
  const events = [];
  const arrivals = new EventEmitter();
  const server = await listen(async (request, response) => {
    if (request.method !== "POST") return onGet(request, response);
    const body = await buffer(request);
    events.push(...wire.eventsIn(String(body[0] === GZIP_MAGIC ? gunzipSync(body) : body)));
    arrivals.emit("arrival");
    response.writeHead(200, { "content-type": "application/json" });
    response.end(JSON.stringify({ err: 0, result: {}, status: 1 }));
  });
  t.after(server.close);
  return {
    origin: server.origin,
    events,
    fingerprints: () => events.map(wire.fingerprintOf),
    weights: () => events.map(wire.weightOf),
    async received(count) {
      while (events.length < count) await once(arrivals, "arrival");
    },
  };
}
