import assert from "node:assert/strict";
import { test } from "node:test";
import { withFaultprint } from "faultprint/rollbar";
import Rollbar from "rollbar";
import { hashOf } from "../support/grouping.js";
import { starterFor, testContract } from "./contract.js";
import { errorOf } from "./shop.js";

const start = starterFor("rollbar", (origin, options, { hook, settings }) => {
  const config = {
    accessToken: "token",
    endpoint: `${origin}/api/1/item/`,
    itemsPerMinute: 0,
    verbose: false,
    transform(data) {
      const answer = data.custom?.fingerprint ?? hook?.(data);
      if (answer) data.fingerprint = answer;
      if (answer === false) data.level = "debug";
    },
    checkIgnore: (isUncaught, args, data) => data.level === "debug",
    ...settings,
  };
  const rollbar = new Rollbar(withFaultprint(config, options));
  return {
    capture: (error, fingerprint) =>
      new Promise((resolve) => rollbar.error(error, { fingerprint }, resolve)),
  };
});

testContract(start);

test("what the app's asynchronous transform gives replaces the item", async (t) => {
  const transform = async (data) => ({ ...data, context: "replaced" });
  const sdk = await start(t, {}, { settings: { transform } });
  const error = errorOf("checkout");
  await sdk.capture(error);
  assert.equal(sdk.events[0].context, "replaced");
  assert.deepEqual(sdk.fingerprints(), [hashOf(error)]);
});

test("the app's hooks may throw without taking ours with them", async (t) => {
  const fail = () => assert.fail("the app's mistake");
  const sdk = await start(
    t,
    { sampling: true },
    { settings: { transform: fail, checkIgnore: fail } },
  );
  const errors = ["checkout", "charge"].map(errorOf);
  for (const error of errors) await sdk.capture(error);
  assert.deepEqual(sdk.fingerprints(), errors.map(hashOf));
  assert.deepEqual(sdk.weights(), [1, 1]);
  assert.equal(sdk.failures[0].message, "the app's mistake");
});
