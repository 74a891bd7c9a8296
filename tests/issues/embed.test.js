// No model's weights are at hand, so a service on loopback stands in: it counts words.
import assert from "node:assert/strict";
import { once } from "node:events";
import { createServer } from "node:http";
import { text as readText } from "node:stream/consumers";
import { test } from "node:test";
import { createIssueStore, RateLimiter } from "../../js/issues.js";
import { bug, sentryEvent, trace, word } from "./events.js";

// Not a multiple of the SIMD width.
const DIMENSIONS = 387;
const CALLERS = ["priceBasket", "checkout", "handleOrder", "dispatch", "serve"];
const FIRST = trace("Error: the card was declined for order 17", ["charge", ...CALLERS]);
const REWORDED = trace("Error: the card got declined for order 23", ["charge", ...CALLERS]);

function countWords(text) {
  const vector = Array(DIMENSIONS).fill(0);
  for (const token of text.match(/\w+/g)) {
    vector[[...token].reduce((key, c) => (key * 31 + c.charCodeAt(0)) % DIMENSIONS, 0)]++;
  }
  return vector;
}

function cosineDistance(left, right) {
  const dot = (a, b) => a.reduce((total, value, i) => total + value * b[i], 0);
  return 1 - dot(left, right) / Math.sqrt(dot(left, left) * dot(right, right));
}

async function startService(t) {
  const service = { texts: [], mode: "answer" };
  const server = createServer(async (request, response) => {
    const text = await readText(request);
    service.texts.push(text);
    if (service.mode === "answer") response.end(JSON.stringify(countWords(text)));
    if (service.mode === "fail") response.writeHead(500).end("down");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  service.embed = async (body, { signal }) => {
    service.signal = signal;
    const url = `http://127.0.0.1:${server.address().port}/`;
    return new Float32Array(await (await fetch(url, { method: "POST", body, signal })).json());
  };
  service.open = (embedding, options) =>
    createIssueStore({ embed: service.embed, embedding, ...options });
  return service;
}

test("joins by the model's vectors, and records the match", async (t) => {
  const service = await startService(t);
  const store = await service.open({ model: "words:1" });
  const { hash } = await store.ingest(FIRST);
  const { issueId, matchedBy, match } = await store.ingest(REWORDED);
  assert.deepEqual(
    [issueId, matchedBy, match.hash, match.model],
    [1, "similarity", hash, "words:1"],
  );
  assert.ok(Math.abs(match.distance - cosineDistance(...service.texts.map(countWords))) < 1e-5);
  assert.match(service.texts[0], /^Error: the card was declined for order <\*>\n {2}at charge \(/);
  assert.equal(
    (await store.ingest(bug("ship").replace("TypeError", "Error"))).refusal,
    "too-distant",
  );
});

test("asks only about new events with a stack, and always gives a promise", async (t) => {
  const service = await startService(t);
  const store = await service.open();
  await store.ingest(FIRST);
  for (const input of [FIRST, "disk full", sentryEvent("pay", { fingerprint: ["mine"] })]) {
    const result = store.ingest(input);
    assert.ok(result instanceof Promise);
    await result;
  }
  await (await service.open({}, { similarity: false })).ingest(FIRST);
  assert.equal(service.texts.length, 1);
  await assert.rejects(store.ingest('{"exception": '), { code: "INVALID_JSON" });
});

test("lets another type or status code overrule the model", async () => {
  const store = await createIssueStore({ embed: () => [1, 2, 3] });
  const ingest = (heading) => store.ingest(trace(heading, CALLERS));
  await ingest("Error: got status 404");
  assert.equal((await ingest("TypeError: got status 404")).refusal, "different-type");
  assert.equal((await ingest("Error: got status 500")).isNew, true);
  assert.equal((await ingest("Error: the answer had status 404")).issueId, 1);
});

test("keeps vectors in saved state, and compares only those of the same model", async (t) => {
  const service = await startService(t);
  const store = await service.open({ model: "a" });
  await store.ingest(FIRST);
  const state = store.save();
  assert.equal((await (await service.open({ model: "a" }, { state })).ingest(REWORDED)).issueId, 1);
  assert.equal(
    (await (await service.open({ model: "b" }, { state })).ingest(REWORDED)).isNew,
    true,
  );
});

test("keeps vectors within their budget, and frees them with their issue", async (t) => {
  const store = await (await startService(t)).open({ maxBytes: 4000 });
  for (const name of ["pay", "ship", "pack", "bill"]) await store.ingest(bug(name));
  assert.deepEqual([store.count(), store.stats().embeddingBytes], [4, 2 * 4 * DIMENSIONS]);
  store.remove([1, 2]);
  assert.equal(store.stats().embeddingBytes, 0);
});

test("opens one issue for equal or similar events in flight", async (t) => {
  const service = await startService(t);
  const store = await service.open();
  const bytes = new TextEncoder().encode(FIRST);
  const flights = [bytes, FIRST, { stack: FIRST }, REWORDED].map((input) => store.ingest(input));
  bytes.fill(0);
  const results = await Promise.all(flights);
  assert.equal(results.filter(({ isNew }) => isNew).length, 1);
  assert.deepEqual([store.count(), store.get(1).count, service.texts.length], [1, 4, 2]);
});

test("opens an issue when the service hangs, and aborts the call", async (t) => {
  const service = await startService(t);
  const store = await service.open({ timeoutMs: 50 });
  service.mode = "hang";
  const { isNew, refusal } = await store.ingest(FIRST);
  assert.deepEqual([isNew, refusal, service.signal.aborted], [true, "timeout", true]);
});

test("opens an issue whatever embed throws or gives", async () => {
  const throwing = () => assert.fail("no");
  const answers = [null, "12", [], [0, 0], [1, NaN], [1e39], new Float32Array(5000).fill(1)];
  for (const embed of [throwing, ...answers.map((answer) => async () => answer)]) {
    const { isNew, refusal } = await (await createIssueStore({ embed })).ingest(FIRST);
    assert.deepEqual([isNew, refusal], [true, "embed-failed"]);
  }
});

test("stops calling a service that fails, and tries again later", async (t) => {
  const service = await startService(t);
  const store = await service.open({ breakerFailures: 2, breakerMs: 1000 });
  let serial = 0;
  const refusalAt = async (now) =>
    (await store.ingest(bug(`do${word(serial++)}`), { now })).refusal;
  service.mode = "fail";
  const refusals = [];
  for (const now of [0, 1, 2, 1001, 1002]) refusals.push(await refusalAt(now));
  const [failed, open] = ["embed-failed", "circuit-open"];
  assert.deepEqual(refusals, [failed, failed, open, failed, open]);
  service.mode = "answer";
  assert.deepEqual([await refusalAt(2001), await refusalAt(2002)], ["no-candidate", "too-distant"]);
  assert.deepEqual([service.texts.length, store.count()], [5, 7]);
});

test("keeps to its own rate limit and to a shared one", async (t) => {
  const service = await startService(t);
  const limits = { rateLimit: { limit: 2 }, sharedRateLimiter: new RateLimiter({ limit: 3 }) };
  const [one, two] = [await service.open(limits), await service.open(limits)];
  const calls = [
    [one, 0],
    [one, 1],
    [one, 2],
    [two, 3],
    [two, 4],
    [two, 1003],
  ];
  const limited = [];
  for (const [store, now] of calls) {
    const { isNew, refusal } = await store.ingest(bug(`do${word(now)}`), { now });
    assert.ok(isNew);
    limited.push(refusal === "rate-limited");
  }
  assert.deepEqual(limited, [false, false, true, false, true, false]);
  assert.equal(service.texts.length, 4);
});
