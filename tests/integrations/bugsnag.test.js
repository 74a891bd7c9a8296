import assert from "node:assert/strict";
import { test } from "node:test";
import Bugsnag from "@bugsnag/js";
import { faultprintPlugin } from "faultprint/bugsnag";
import { starterFor, STRICT_SAMPLING, testContract } from "./contract.js";
import { errorOf } from "./shop.js";

const start = starterFor("bugsnag", (origin, options, { hook }) => {
  const client = Bugsnag.createClient({
    apiKey: "0".repeat(32),
    endpoints: { notify: origin, sessions: origin },
    autoDetectErrors: false,
    autoTrackSessions: false,
    enabledBreadcrumbTypes: [],
    logger: null,
    plugins: [faultprintPlugin(options)],
    onError(event) {
      const answer = event.originalError.group ?? hook?.(event);
      if (answer) event.groupingHash = answer;
      return answer !== false;
    },
  });
  return {
    capture: (error, group) =>
      new Promise((resolve) => client.notify(Object.assign(error, { group }), undefined, resolve)),
  };
});

testContract(start);

test("each grouping discriminator has an allowance of its own", async (t) => {
  const tenants = ["a", "b", "c", "d"];
  const hook = (event) => void event.setGroupingDiscriminator(tenants.shift());
  const sdk = await start(t, { sampling: STRICT_SAMPLING }, { hook });
  for (let i = 0; i < 4; i++) await sdk.capture(errorOf("checkout"));
  assert.deepEqual(sdk.weights(), [1, 1, 1, 1]);
});
