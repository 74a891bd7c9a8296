import assert from "node:assert/strict";
import { test } from "node:test";
import * as full from "faultprint";
import * as lite from "faultprint/lite";
import { SourceMaps } from "faultprint/source-maps";
import { BUGS, errorOf } from "../integrations/shop.js";
import { everyCarrier, frames, geckoStack } from "../support/events.js";

const STACK = frames(
  "Cart.total https://shop.test/assets/cart-B4x9QkLm.js 1:8812",
  "- https://shop.test/node_modules/react-dom/client.js",
  "checkout https://shop.test/js/checkout.js",
);

const INPUTS = [
  ...Object.keys(BUGS).map(errorOf),
  ...Object.values(
    everyCarrier([
      { type: "PaymentError", message: "order 4411 was not paid", stack: STACK },
      { type: "TypeError", message: "cart.items is undefined", stack: STACK.slice(1) },
    ]),
  ),
  geckoStack(STACK),
  new AggregateError([errorOf("checkout"), errorOf("charge")], "nothing worked"),
  { message: "late", fingerprint: ["{{ default }}", "tenant"] },
  "GET /orders/81723 answered 503 after 1.2s",
  null,
  404,
  { code: "E_FULL", path: "/var/log" },
];

for (const options of [
  {},
  { root: "https://shop.test" },
  { builtinRules: false },
  { stackTraceRules: "function:checkout -app\npath:**/assets/** -group" },
]) {
  test(`lite equals full on JavaScript inputs, with ${JSON.stringify(options)}`, async () => {
    const [small, whole] = await Promise.all(
      [lite, full].map((api) => api.createFingerprinter(options)),
    );
    for (const input of INPUTS)
      assert.deepEqual(small.fingerprint(input), whole.fingerprint(input));
  });
}

test("lite exports what the full entry point does", () => {
  assert.deepEqual(Object.keys(lite), Object.keys(full));
  assert.equal(lite.FaultprintError, full.FaultprintError);
});

const leftOut = (name) => ({
  name: "FaultprintError",
  code: "UNSUPPORTED",
  message: new RegExp(`^faultprint/lite leaves out .*${name}.*; import "faultprint" instead$`, "i"),
});

test("lite refuses by name the options that it leaves out", async () => {
  for (const [name, options] of Object.entries({
    "sentry:2026": { algorithm: "sentry:2026" },
    "sentry:2024": { previousAlgorithm: "sentry:2024" },
    "rollbar:1": { algorithm: "rollbar:1" },
    fingerprintRules: { fingerprintRules: "level:fatal -> fatal" },
    rollbarRules: { rollbarRules: [] },
    sourceMaps: { sourceMaps: new SourceMaps() },
  })) {
    await assert.rejects(lite.createFingerprinter(options), leftOut(name));
  }
});

test("lite refuses by name the inputs that it leaves out, and stays usable", async () => {
  const engine = await lite.createFingerprinter();
  const stacktrace = { frames: [{ function: "pay", filename: "pay.rb" }] };
  for (const [name, input] of Object.entries({
    "JSON text": '{"exception":{"values":[{"type":"E"}]}}',
    Python: 'Traceback (most recent call last):\n  File "a.py", line 1, in pay\nKeyError: 1',
    Ruby: { platform: "ruby", exception: { values: [{ type: "E", stacktrace }] } },
  })) {
    assert.throws(() => engine.fingerprint(input), leftOut(name));
  }
  assert.equal(engine.fingerprint("the till is empty").title, "the till is empty");
});
