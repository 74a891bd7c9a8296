import assert from "node:assert/strict";
import { test } from "node:test";
import { faultprintBeforeSend } from "faultprint/posthog";
import { PostHog } from "posthog-node";
import { engine, hashOf } from "../support/grouping.js";
import { starterFor, STRICT_SAMPLING, testContract } from "./contract.js";
import { errorOf } from "./shop.js";

const start = starterFor("posthog", (origin, options, { hook }) => {
  function own(event) {
    const answer = hook?.(event);
    if (answer) event.properties.$exception_fingerprint = answer;
    return answer === false ? null : event;
  }
  const ours = faultprintBeforeSend(options);
  const client = new PostHog("key", { host: origin, before_send: [own, ours] });
  return {
    client,
    ready: ours.ready,
    capture: (error, fingerprint) =>
      client.captureExceptionImmediate(error, "shopper", { $exception_fingerprint: fingerprint }),
  };
});

testContract(start, { canWait: false });

test("an error thrown before the module has loaded goes out unchanged", async (t) => {
  let load;
  const late = new Promise((resolve) => (load = resolve));
  const sdk = await start(t, { engine: late }, { isEarly: true });
  await sdk.capture(errorOf("checkout"));
  load(engine);
  assert.equal(await sdk.ready, true);
  const error = errorOf("checkout");
  await sdk.capture(error);
  assert.deepEqual(sdk.fingerprints(), [undefined, hashOf(error)]);
});

test("other events are neither fingerprinted nor sampled", async (t) => {
  const sdk = await start(t, { sampling: STRICT_SAMPLING });
  for (let i = 0; i < 4; i++) await sdk.client.captureImmediate({ distinctId: "a", event: "paid" });
  assert.deepEqual(sdk.fingerprints(), Array(4).fill(undefined));
  assert.deepEqual(sdk.weights(), Array(4).fill(undefined));
});
