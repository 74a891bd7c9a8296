// The Sentry tunnel.
import { toBytes } from "../records/bytes.js";
import { readBody } from "./body.js";
import { findEntry } from "./dsns.js";
import { parseEnvelope, writeEnvelope } from "./envelope.js";
import { judge } from "./judge.js";
import { RawObject } from "./raw-object.js";
import { forward } from "./upstream.js";

/** @import { Item } from "./envelope.js" */
/** @import { Call } from "./isolate.js" */

const HASH_TAG = "faultprint";
const WEIGHT_TAG = "faultprint.weight";
const ATTACHMENT_OWNERS = ["event", "transaction", "feedback"];

/**
 * Tags are a map or a list of pairs.
 *
 * @param {RawObject} event
 * @returns {{ get(key: string): unknown, with(tags: Record<string, string>): unknown }}
 */
function tagsOf(event) {
  const map = event.objectAt("tags");
  if (map) return map;
  const pairs = event.get("tags");
  if (!Array.isArray(pairs)) return new RawObject(toBytes("{}"));
  return {
    get: (key) => pairs.find((pair) => pair?.[0] === key)?.[1],
    with: (tags) => [
      ...pairs.filter((pair) => !Object.hasOwn(tags, pair?.[0])),
      ...Object.entries(tags),
    ],
  };
}

/**
 * @param {Uint8Array} payload
 * @param {boolean} onlyTags
 * @returns {import("./judge.js").Report}
 */
function readEvent(payload, onlyTags) {
  const event = new RawObject(payload);
  const tags = tagsOf(event);
  // The SDK's integration sets that tag where Sentry's own grouping is to stay.
  const keepsGrouping = tags.get(HASH_TAG) || event.get("fingerprint")?.length;
  return {
    input: payload,
    weight: tags.get(WEIGHT_TAG),
    mark: (hash, weight) =>
      event.with({
        ...(!onlyTags && !keepsGrouping && { fingerprint: [hash] }),
        tags: tags.with({ ...(onlyTags && { [HASH_TAG]: hash }), [WEIGHT_TAG]: String(weight) }),
      }),
  };
}

/**
 * @param {Item} item
 * @param {Uint8Array} payload
 * @returns {Item}
 */
function withPayload({ header, line }, payload) {
  if (header.length == null) return { header, line, payload };
  return { header, line: new RawObject(line).with({ length: payload.length }), payload };
}

/**
 * @param {Call} call
 * @param {string} [projectId] That of the path.
 */
export async function tunnelSentry(call, projectId) {
  const { header, line, items } = parseEnvelope(await readBody(call.request));
  const entry = findEntry(call, header.dsn, projectId);
  const { onlyTags } = call.isolate.settings;
  const verdicts = await Promise.all(
    items.map(({ header: { type }, payload }) =>
      type === "event" ? judge(call, entry.project, () => readEvent(payload, onlyTags)) : undefined,
    ),
  );
  let kept = items.flatMap((item, index) => {
    const verdict = verdicts[index];
    if (!verdict) return [item];
    return verdict.marked ? [withPayload(item, verdict.marked)] : [];
  });
  if (kept.length < items.length) {
    const hasOwner = kept.some((item) => ATTACHMENT_OWNERS.includes(item.header.type));
    kept = kept.filter((item) => hasOwner || item.header.type !== "attachment");
    // Never 429, which would silence the client's other errors too.
    if (kept.length === 0) return Response.json({ id: header.event_id });
  }
  const namesEntry = (header.dsn ?? entry.text) === entry.text;
  const target = {
    url: `${entry.endpoint}?sentry_version=7&sentry_key=${entry.key}`,
    headers: { "content-type": "application/x-sentry-envelope" },
    body: writeEnvelope(namesEntry ? line : new RawObject(line).with({ dsn: entry.text }), kept),
  };
  return forward(call, target, () => verdicts.forEach((verdict) => verdict?.giveBack()));
}
