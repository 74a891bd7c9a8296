import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import * as Sentry from "@sentry/node";
import { faultprintIntegration } from "faultprint/sentry";
import { PATIENCE_MS } from "../support/browser.js";
import { hashOf } from "../support/grouping.js";
import { starterFor, STRICT_SAMPLING, testContract, weightsFor } from "./contract.js";
import { startMock } from "./mock.js";
import { errorOf } from "./shop.js";

// Each client listens for the process's errors, and every test has one.
process.setMaxListeners(0);

const dsnAt = (origin) => `${origin.replace("//", "//public@")}/1`;
const flush = () => Sentry.flush(PATIENCE_MS);

const start = starterFor("sentry", (origin, options, { hook, settings }) => {
  function beforeSend(event) {
    const answer = hook(event);
    if (answer) event.fingerprint = [answer];
    return answer === false ? null : event;
  }
  Sentry.init({
    dsn: dsnAt(origin),
    integrations: [faultprintIntegration(options)],
    beforeSend: hook && beforeSend,
    sendClientReports: false,
    ...settings,
  });
  return {
    close: () => Sentry.close(PATIENCE_MS),
    capture(error, fingerprint) {
      Sentry.captureException(error, fingerprint && { fingerprint: [fingerprint] });
      return flush();
    },
  };
});

/** Errors that are equal to the last column, as Dedupe wants them. */
async function captureRepeats(sdk, count) {
  for (const error of Array(count).fill("checkout").map(errorOf)) await sdk.capture(error);
}

// It comes first, as every client that was ever started listens to child processes.
test("a crash in a program's first tick is sent with its fingerprint", async (t) => {
  const mock = await startMock(t, "sentry");
  const program = fileURLToPath(new URL("crash.js", import.meta.url));
  const running = promisify(execFile)(process.execPath, [program, dsnAt(mock.origin)]);
  await assert.rejects(running, { code: 1 });
  assert.deepEqual(mock.fingerprints(), [hashOf(errorOf("checkout"))]);
});

testContract(start);

test("with sampling, Dedupe takes nothing from the counts", async (t) => {
  const sdk = await start(t, { sampling: STRICT_SAMPLING });
  await captureRepeats(sdk, 6);
  assert.deepEqual(sdk.weights(), await weightsFor(6));
});

test("Dedupe works as ever without sampling, or when the module did not load", async (t) => {
  for (const options of [{}, { sampling: true, wasm: new Uint8Array(8) }]) {
    const sdk = await start(t, options);
    await sdk.capture(errorOf("charge"));
    await captureRepeats(sdk, 3);
    assert.equal(sdk.events.length, 2);
    await sdk.close();
  }
});

test("tag mode tags and samples, and leaves grouping to the server", async (t) => {
  const sdk = await start(t, { mode: "tag" }, { settings: { initialScope: { tags: { a: "b" } } } });
  const error = errorOf("checkout");
  await sdk.capture(error);
  assert.deepEqual(sdk.fingerprints(), [undefined]);
  const tags = { a: "b", faultprint: hashOf(error), "faultprint.weight": "1" };
  assert.deepEqual(sdk.events[0].tags, tags);
  await sdk.close();

  const strict = await start(t, { mode: "tag", sampling: STRICT_SAMPLING });
  await captureRepeats(strict, 6);
  assert.deepEqual(strict.weights(), await weightsFor(6));
});

test("an unknown mode is refused by name", async (t) => {
  const sdk = await start(t, { mode: "tags" });
  await sdk.capture(errorOf("checkout"));
  assert.deepEqual(sdk.fingerprints(), [undefined]);
  assert.match(sdk.failures[0].message, /"mode" must be "fingerprint" or "tag"/);
});

test("a beforeSend that gives a promise is awaited before sampling", async (t) => {
  const settings = { beforeSend: async (event) => ({ ...event, release: "late" }) };
  const sdk = await start(t, { sampling: STRICT_SAMPLING }, { settings });
  await captureRepeats(sdk, 4);
  assert.deepEqual(sdk.weights(), await weightsFor(4));
  assert.equal(sdk.events[0].release, "late");
});

test("transactions are neither fingerprinted nor sampled", async (t) => {
  const sdk = await start(t, { sampling: STRICT_SAMPLING });
  for (let i = 0; i < 4; i++) {
    Sentry.captureEvent({ type: "transaction", transaction: "/cart", start_timestamp: 1 });
  }
  await flush();
  assert.deepEqual(sdk.fingerprints(), Array(4).fill(undefined));
  assert.deepEqual(sdk.weights(), Array(4).fill(undefined));
});

test("messages that differ in their data share a fingerprint", async (t) => {
  const sdk = await start(t);
  for (const text of ["order 18211 is late", "order 90417 is late", "the till is empty"]) {
    Sentry.captureMessage(text);
    await flush();
  }
  const [first, second, other] = sdk.fingerprints();
  assert.equal(first, second);
  assert.notEqual(first, other);
});

test("an AggregateError gets the hash of the Error itself", async (t) => {
  const sdk = await start(t);
  const error = new AggregateError(["checkout", "charge"].map(errorOf), "nothing worked");
  await sdk.capture(error);
  assert.deepEqual(sdk.fingerprints(), [hashOf(error)]);
});

test("once loaded it is synchronous, and a flood before that is not held", async () => {
  let load;
  const engine = new Promise((resolve) => (load = resolve));
  const { processEvent } = faultprintIntegration({ engine, waitMs: PATIENCE_MS });
  const results = Array.from({ length: 100 }, () => processEvent({ message: "early" }));
  assert.equal(results.filter((result) => result instanceof Promise).length, 20);
  load({ fingerprint: () => ({ hash: "loaded" }) });
  await Promise.all(results);
  assert.deepEqual(processEvent({ message: "late" }).fingerprint, ["loaded"]);
});
