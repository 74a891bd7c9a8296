// Rollbar's item route.
import { toBytes, toText } from "../records/bytes.js";
import { readBody } from "./body.js";
import { fail } from "./failures.js";
import { judge } from "./judge.js";
import { RawObject } from "./raw-object.js";
import { digestOf } from "./support.js";
import { forward } from "./upstream.js";

export const ROLLBAR_PROJECT = "rollbar";

const ITEM_PATH = "/api/1/item/";
const TOKEN_HEADER = "x-rollbar-access-token";
const WEIGHT_KEY = "faultprint_weight";
const FORM_START = "payload=";
// Real tokens are longer. A short one would be found in words that have nothing to do with it.
const SHORTEST_TOKEN = 16;

/**
 * The item's JSON, which may have come as a form.
 *
 * @param {Uint8Array} body
 */
function jsonIn(body) {
  if (toText(body.subarray(0, FORM_START.length)) !== FORM_START) return body;
  return toBytes(new URLSearchParams(toText(body)).get("payload") ?? "");
}

/**
 * The store keeps samples of what it is given, and an app may have put its settings in an item.
 *
 * @param {Uint8Array} bytes
 * @param {string} token
 */
function withoutToken(bytes, token) {
  const text = toText(bytes);
  if (token.length < SHORTEST_TOKEN || !text.includes(token)) return bytes;
  return toBytes(text.replaceAll(token, "[token]"));
}

/**
 * @param {RawObject} item
 * @param {RawObject} data
 * @param {string} token
 * @returns {import("./judge.js").Report}
 */
function readItem(item, data, token) {
  const custom = data.objectAt("custom");
  const other = custom ? undefined : (data.get("custom") ?? undefined);
  const hasOwn = data.get("fingerprint");
  return {
    input: withoutToken(item.bytesOf("data"), token),
    weight: custom?.get(WEIGHT_KEY),
    mark(hash, weight) {
      const weighted = custom?.with({ [WEIGHT_KEY]: weight }) ?? { other, [WEIGHT_KEY]: weight };
      const marked = data.with({ ...(!hasOwn && { fingerprint: hash }), custom: weighted });
      return item.with({ data: marked });
    },
  };
}

/** @param {import("./isolate.js").Call} call */
export async function tunnelRollbar(call) {
  const { request, env } = call;
  const upstream = env.FAULTPRINT_ROLLBAR_UPSTREAM ?? "";
  if (!URL.canParse(upstream)) fail("FORBIDDEN", "FAULTPRINT_ROLLBAR_UPSTREAM is not set to a URL");
  const url = new URL(upstream);
  if (url.pathname === "/") url.pathname = ITEM_PATH;

  const body = jsonIn(await readBody(request));
  const item = new RawObject(body);
  const data = item.objectAt("data") ?? fail("INVALID_BODY", 'the item has no object "data"');
  const inHeader = request.headers.get(TOKEN_HEADER);
  const token = inHeader || item.get("access_token");
  if (!token || typeof token !== "string") fail("FORBIDDEN", "the item has no access token");

  // Each token is another project at Rollbar, or none, so each has an allowance of its own.
  const sender = (await digestOf(token)).join();
  const verdict = await judge(call, ROLLBAR_PROJECT, () => readItem(item, data, token), sender);
  if (verdict && !verdict.marked) {
    return Response.json({ err: 0, result: { id: null, uuid: data.get("uuid") } });
  }
  const headers = {
    "content-type": "application/json",
    ...(inHeader && { [TOKEN_HEADER]: inHeader }),
  };
  return forward(call, { url, headers, body: verdict?.marked ?? body }, () => verdict?.giveBack());
}
