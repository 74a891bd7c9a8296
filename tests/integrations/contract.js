// What every integration promises, run against one real SDK in Node.
import assert from "node:assert/strict";
import { test } from "node:test";
import { createFingerprinter, createSampler } from "../../js/index.js";
import { PATIENCE_MS } from "../support/browser.js";
import { engine, hashOf } from "../support/grouping.js";
import { startMock } from "./mock.js";
import { BUGS, errorOf } from "./shop.js";

/** Drops from the third repeat on, however slow the machine is. */
export const STRICT_SAMPLING = { threshold: 2, intervalMs: 10 * PATIENCE_MS };

const NEVER = new Promise(() => {});

/** The weights that a sampler gives the events it keeps of so many repeats. */
export async function weightsFor(repeats) {
  const sampler = await createSampler(STRICT_SAMPLING);
  return Array.from({ length: repeats }, () => sampler.sample("any").weight).filter(Boolean);
}

/**
 * Gives a function that starts the SDK with our hook. `connect(origin, options, own)` gives
 * `{ capture(error, fingerprint), ready, close }`; `capture` resolves once the event is sent or
 * dropped. `own.hook(event)` is the app's own hook, which gives a fingerprint, `false` or nothing.
 */
export function starterFor(vendor, connect) {
  return async (t, options = {}, own = {}) => {
    const failures = [];
    const mock = await startMock(t, vendor);
    const onFailure = (error) => failures.push(error);
    const sdk = connect(mock.origin, { waitMs: PATIENCE_MS, onFailure, ...options }, own);
    if (sdk.close) t.after(sdk.close);
    if (!own.isEarly) await sdk.ready;
    return { ...mock, ...sdk, failures };
  };
}

function testFingerprints(start) {
  test("each event gets the hash of the Error itself, and has it as it was sent", async (t) => {
    const sdk = await start(t);
    const errors = Object.keys(BUGS).map(errorOf);
    const hashes = errors.map(hashOf);
    for (const error of errors) await sdk.capture(error);
    assert.equal(new Set(hashes).size, errors.length);
    assert.deepEqual(sdk.fingerprints(), hashes);
    assert.deepEqual(sdk.events.map(hashOf), hashes);
    assert.deepEqual(sdk.weights().filter(Boolean), []);
    assert.deepEqual(sdk.failures, []);
  });

  test("a fingerprint that the app set is left alone", async (t) => {
    const sdk = await start(t);
    await sdk.capture(errorOf("checkout"), "payments");
    assert.deepEqual(sdk.fingerprints(), ["payments"]);
  });

  test("the app's own hook still drops events and sets fingerprints", async (t) => {
    const answers = [false, "payments", undefined];
    const sdk = await start(t, {}, { hook: () => answers.shift() });
    const errors = ["checkout", "charge", "settle"].map(errorOf);
    for (const error of errors) await sdk.capture(error);
    assert.deepEqual(sdk.fingerprints(), ["payments", hashOf(errors[2])]);
  });

  test("the lite engine takes stack trace rules", async (t) => {
    const options = { stackTraceRules: "function:totalOf -group" };
    const sdk = await start(t, options);
    const error = errorOf("checkout");
    const { hash } = (await createFingerprinter(options)).fingerprint(error);
    await sdk.capture(error);
    assert.notEqual(hash, hashOf(error));
    assert.deepEqual(sdk.fingerprints(), [hash]);
  });

  test("a full engine brings fingerprint rules", async (t) => {
    const full = createFingerprinter({ fingerprintRules: 'error.type:"*Error" -> anything' });
    const sdk = await start(t, { engine: full });
    const errors = ["checkout", "charge"].map(errorOf);
    for (const error of errors) await sdk.capture(error);
    const { hash } = (await full).fingerprint(errors[0]);
    assert.deepEqual(sdk.fingerprints(), [hash, hash]);
  });
}

function testSampling(start) {
  test("repeats are sampled with their weights, and a rare error arrives", async (t) => {
    const sdk = await start(t, { sampling: STRICT_SAMPLING });
    for (let i = 0; i < 12; i++) await sdk.capture(errorOf("checkout"));
    const rare = errorOf("charge");
    await sdk.capture(rare);
    assert.ok(sdk.events.length < 10);
    assert.deepEqual(sdk.weights(), [...(await weightsFor(12)), 1]);
    assert.equal(sdk.fingerprints().at(-1), hashOf(rare));
  });

  test("the weights and what a caller's sampler has pending add up", async (t) => {
    const sampler = await createSampler(STRICT_SAMPLING);
    const sdk = await start(t, { sampling: sampler });
    for (let i = 0; i < 9; i++) await sdk.capture(errorOf("checkout"));
    assert.ok(sampler.pending() > 0);
    assert.equal(sampler.pending() + sdk.weights().reduce((sum, weight) => sum + weight), 9);
  });

  test("sampling counts neither what the app's hook drops nor what it groups apart", async (t) => {
    const answers = [false, false, false, "a", "b", "c", "d", "e"];
    const sdk = await start(t, { sampling: STRICT_SAMPLING }, { hook: () => answers.shift() });
    for (let i = 0; i < 9; i++) await sdk.capture(errorOf("checkout"));
    assert.deepEqual(sdk.weights(), [1, 1, 1, 1, 1, 1]);
  });
}

function testFailures(start) {
  const failing = () => Promise.reject(new Error("no engine"));
  const disposed = async () => {
    const doomed = await createFingerprinter();
    doomed.dispose();
    return doomed;
  };
  const cases = {
    "the module is broken": [() => ({ wasm: new Uint8Array(8) }), /did not load/],
    "the engine's promise rejects": [() => ({ engine: failing() }), /no engine/],
    "the engine throws": [() => ({ engine: disposed() }), /disposed/],
    "lite refuses an algorithm": [() => ({ algorithm: "sentry:2026" }), /leaves out.*sentry:2026/],
    "lite refuses rules": [() => ({ fingerprintRules: "level:x -> y" }), /out fingerprintRules/],
    "an option is unknown": [() => ({ sample: true }), /no option "sample"/],
    "an option would go unused": [() => ({ engine, root: "/srv" }), /give "root" to that engine/],
  };
  for (const [name, [options, complaint]] of Object.entries(cases)) {
    test(`when ${name}, events go out unchanged and the app is told once`, async (t) => {
      const hook = t.mock.fn();
      const sdk = await start(t, { sampling: true, ...options() }, { hook });
      for (const bug of ["checkout", "charge"]) await sdk.capture(errorOf(bug));
      assert.deepEqual(sdk.fingerprints(), [undefined, undefined]);
      assert.deepEqual(sdk.weights(), [undefined, undefined]);
      assert.equal(hook.mock.callCount(), 2);
      assert.equal(sdk.failures.length, 1);
      assert.match(sdk.failures[0].message, complaint);
    });
  }

  test("without onFailure, the console is told", async (t) => {
    const warn = t.mock.method(console, "warn", () => {});
    const sdk = await start(t, { algorithm: "rollbar:1", onFailure: undefined });
    await sdk.capture(errorOf("checkout"));
    assert.match(warn.mock.calls[0].arguments.join(" "), /faultprint\/lite leaves out/);
  });

  test("wrong sampling options cost no fingerprints", async (t) => {
    const sdk = await start(t, { sampling: { threshold: -1 } });
    const error = errorOf("checkout");
    await sdk.capture(error);
    assert.deepEqual(sdk.fingerprints(), [hashOf(error)]);
    assert.match(sdk.failures[0].message, /"threshold"/);
  });

  test("when the module never loads, events go out after the wait", async (t) => {
    const sdk = await start(t, { engine: NEVER, waitMs: 1 }, { isEarly: true });
    for (const bug of ["checkout", "charge"]) await sdk.capture(errorOf(bug));
    assert.deepEqual(sdk.fingerprints(), [undefined, undefined]);
  });
}

/** An engine that is there only once an event has begun to wait for it. */
function lateEngine(t) {
  let arrive;
  const { setTimeout: realSetTimeout } = globalThis;
  const waitMs = PATIENCE_MS + 1;
  t.mock.method(globalThis, "setTimeout", (callback, delay, ...rest) => {
    if (delay === waitMs) setImmediate(arrive, engine);
    return realSetTimeout(callback, delay, ...rest);
  });
  return { engine: new Promise((resolve) => (arrive = resolve)), waitMs };
}

export function testContract(start, { canWait = true } = {}) {
  testFingerprints(start);
  testSampling(start);
  testFailures(start);
  if (!canWait) return;

  test("errors thrown before the module has loaded wait for their fingerprints", async (t) => {
    const sdk = await start(t, lateEngine(t), { isEarly: true });
    const errors = ["checkout", "charge"].map(errorOf);
    await Promise.all(errors.map((error) => sdk.capture(error)));
    assert.deepEqual(sdk.fingerprints().sort(), errors.map(hashOf).sort());
  });
}
