import assert from "node:assert/strict";
import { after, test } from "node:test";
import { gzipSync } from "node:zlib";
import { createFingerprinter } from "faultprint";
import { startWorker } from "../support/workerd.js";
import { bundle, eventNamed, startEdge, TOKEN, until } from "./support/harness.js";

const engine = await createFingerprinter();
const edge = await startEdge({}, { flushMs: 100 });
after(() => edge.stop());

const authorization = `Bearer ${TOKEN}`;
const attributesOf = (type) =>
  Object.entries({
    "exception.type": type,
    "exception.message": "no such drawer",
    "exception.stacktrace": `${type}: no such drawer\n    at open${type} (/srv/till.js:8:11)`,
  }).map(([key, stringValue]) => ({ key, value: { stringValue } }));
const logs = (logRecords) => ({ resourceLogs: [{ scopeLogs: [{ logRecords }] }] });
const line = (stringValue, more) => ({ body: { stringValue }, ...more });

test("/fingerprint gives what Node gives, for each kind of input, without a token", async () => {
  const inputs = [JSON.stringify(eventNamed("Asked")), new Error("boom").stack, "took 30 ms"];
  for (const input of inputs) {
    assert.deepEqual((await edge.post("/fingerprint", input)).json, engine.fingerprint(input));
  }
  assert.equal(await edge.issue("Asked"), undefined);
});

test("/fingerprint names what is wrong with an input", async () => {
  for (const [body, status, code] of [
    ["", 400, "INVALID_BODY"],
    ['{"exception":', 400, "INVALID_JSON"],
    ["a".repeat(3_000_000), 413, "TOO_LARGE"],
  ]) {
    const answer = await edge.post("/fingerprint", body);
    assert.deepEqual([answer.status, answer.json.code], [status, code]);
  }
});

test("OTLP logs count their errors, and not their other lines", async () => {
  const records = [
    ...Array(30).fill({ severityNumber: 9, attributes: attributesOf("LogError") }),
    line("disk is full", { severityNumber: 17 }),
    line("queue has stalled", { severityText: "FATAL" }),
    line("listening now", { severityNumber: 9 }),
    line("cache is cold", { severityText: "Warning" }),
  ];
  const headers = { authorization, "content-encoding": "gzip" };
  const answer = await edge.post("/v1/logs", gzipSync(JSON.stringify(logs(records))), headers);
  assert.deepEqual([answer.status, answer.json], [200, {}]);
  const counts = [];
  for (const text of ["LogError", "disk is", "queue has", "listening", "cache is"]) {
    counts.push((await edge.issue(text))?.count);
  }
  assert.deepEqual(counts, [30, 1, 1, undefined, undefined]);
});

test("OTLP traces count the exceptions on their spans", async () => {
  const events = [{ name: "retry" }, { name: "exception", attributes: attributesOf("SpanError") }];
  const spans = [{ events }, { events }, {}];
  await edge.order("/v1/traces", { resourceSpans: [{ scopeSpans: [{ spans }] }] });
  const { count, hashes } = await edge.issue("SpanError");
  assert.deepEqual([count, hashes[0]], [2, engine.fingerprint(events[1]).hash]);
  assert.equal(await edge.issue("retry"), undefined);
});

test("a record that cannot be read is reported, and the rest are counted", async () => {
  const { json } = await edge.order("/v1/logs", logs([line("a".repeat(3e6)), line("survivor")]));
  assert.equal(json.partialSuccess.rejectedLogRecords, "1");
  assert.match(json.partialSuccess.errorMessage, /2 MiB/);
  assert.equal((await edge.issue("survivor")).count, 1);
});

test("what is not OTLP/JSON is refused, but an empty export is not", async () => {
  const protobuf = { authorization, "content-type": "application/x-protobuf" };
  assert.equal((await edge.post("/v1/logs", "\n\0", protobuf)).status, 415);
  assert.equal((await edge.order("/v1/logs", [])).status, 400);
  assert.equal((await edge.order("/v1/logs", { message: "a" })).status, 400);
  assert.equal((await edge.order("/v1/logs", {})).status, 200);
  assert.equal((await edge.order("/v1/logs", logs([]))).status, 200);
});

test("while the object fails, an exporter is told to try again", async () => {
  await edge.probe({ fault: "throw" });
  const first = await edge.order("/v1/logs", logs([line("held back")]));
  const second = await edge.order("/v1/logs", logs([line("held back")]));
  await edge.probe({ fault: "" });
  assert.deepEqual([first.status, second.status], [200, 503]);
  assert.equal((await edge.issue("held back")).count, 1);
});

test("as a Tail Worker it counts what another Worker throws and logs as an error", async () => {
  const watched = {
    name: "till",
    modules: true,
    compatibilityDate: "2026-04-01",
    tails: ["faultprint"],
    script: `export default { fetch() {
      console.log("all is well");
      console.error("printer is offline");
      throw new RangeError("checkout failed");
    } };`,
  };
  const tail = { ...bundle, bindings: { FAULTPRINT_TOKEN: TOKEN } };
  const { miniflare, origin } = await startWorker({ ...tail, handleRuntimeStdio() {} }, [watched]);
  try {
    const till = await miniflare.getWorker("till");
    for (let i = 0; i < 3; i++) await till.fetch(origin).catch(() => {});
    const issues = await until(async () => {
      const page = await (await fetch(`${origin}/issues`, { headers: { authorization } })).json();
      return page.issues.filter(({ count }) => count === 3).length >= 2 && page.issues;
    });
    const titles = issues.map(({ title }) => title).sort();
    assert.deepEqual(titles, ["RangeError: checkout failed", "printer is offline"]);
  } finally {
    await miniflare.dispose();
  }
});
