import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, beforeEach, test } from "node:test";
import { fileURLToPath } from "node:url";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { createFingerprinter } from "faultprint";
import { createEdge } from "faultprint/edge";
import {
  envelopeOf,
  eventNamed,
  repeat,
  startEdge,
  startMock,
  until,
  weightOf,
} from "./support/harness.js";

const SCRIPT = fileURLToPath(new URL("../../scripts/worker.js", import.meta.url));

const [upstream, second] = await Promise.all([startMock(), startMock()]);
const dsn = upstream.dsn(42);
const envelope = envelopeOf(dsn, eventNamed("Plain"));
beforeEach(() => upstream.reset());
after(() => Promise.all([upstream.close(), second.close()]));

async function started(context, ...settings) {
  const edge = await startEdge(...settings);
  context.after(() => edge.stop());
  return edge;
}

test("with nothing configured, nothing is forwarded and the store is closed", async (t) => {
  const edge = await started(t, { FAULTPRINT_TOKEN: "" }, {}, { compatibilityFlags: [] });
  assert.equal((await edge.post("/sentry", envelope)).status, 403);
  assert.equal((await edge.post("/rollbar", '{"access_token":"a","data":{}}')).status, 403);
  assert.equal(upstream.requests.length, 0);
  for (const authorization of ["", "Bearer ", "Bearer undefined"]) {
    const { status, json } = await edge.send("GET", "/issues", undefined, { authorization });
    assert.deepEqual([status, json.message], [401, "closed, as FAULTPRINT_TOKEN is not set"]);
  }

  await t.test("without nodejs_compat, gzip works and br names the flag", async () => {
    const ask = (body, coding) => edge.post("/fingerprint", body, { "content-encoding": coding });
    assert.equal((await ask(gzipSync("hello"), "gzip")).json.title, "hello");
    const { status, json } = await ask(brotliCompressSync("hello"), "br");
    assert.match(`${status} ${json.message}`, /^415 .*nodejs_compat/);
  });
});

test("each project has its own issues and allowance, and must be named", async (t) => {
  const dsns = [dsn, upstream.dsn(43), second.dsn(42)];
  const edge = await started(t, { FAULTPRINT_DSNS: dsns.join() });
  await repeat(100, () => edge.post("/sentry", envelope));
  upstream.reset();
  for (const other of [dsns[1], dsns[1], dsns[2]]) {
    await edge.post("/sentry", envelopeOf(other, eventNamed("Plain")));
  }
  assert.deepEqual([upstream.events().length, second.events().length], [2, 1]);
  const names = ["42", "43", `42@${new URL(second.origin).host}`];
  const issues = await Promise.all(names.map((name) => edge.issue("Plain", name)));
  const counts = issues.map(({ count }) => count);
  assert.deepEqual(counts, [100, 2, 1]);
  const { status, json } = await edge.get("/issues");
  assert.equal(
    `${status} ${json.message}`,
    `400 ?project= must be one of ${names.join(", ")}, default`,
  );
});

test("an upstream that is too slow gives 504, and its weight goes with the next", async (t) => {
  const edge = await started(t, { FAULTPRINT_DSNS: dsn }, { upstreamTimeoutMs: 500 });
  upstream.answer = () => {};
  assert.equal((await edge.post("/sentry", envelope)).status, 504);
  await until(() => upstream.requests.length > 0);
  upstream.reset();
  // On a busy machine a later one may time out too.
  let sent = 1;
  do sent++;
  while ((await edge.post("/sentry", envelope)).status !== 200);
  assert.equal(weightOf(upstream.events().at(-1)), sent);
});

test("options choose the algorithm, tags in place of fingerprints, and no sampling", async (t) => {
  const algorithm = "sentry:2026";
  const options = { algorithm, mode: "tag", sampling: false };
  const edge = await started(t, { FAULTPRINT_DSNS: dsn }, options);
  await repeat(50, () => edge.post("/sentry", envelope));
  const { hash } = (await createFingerprinter({ algorithm })).fingerprint(eventNamed("Plain"));
  const tags = { faultprint: hash, "faultprint.weight": "1" };
  assert.deepEqual(upstream.events(), Array(50).fill(eventNamed("Plain", { tags })));
  assert.equal((await edge.issue(hash)).count, 50);
});

test("with rules that do not compile, events go on unchanged and the cause is told", async (t) => {
  const edge = await started(t, { FAULTPRINT_DSNS: dsn }, { fingerprintRules: "nonsense" });
  assert.equal((await edge.post("/sentry", envelope)).status, 200);
  assert.deepEqual(upstream.requests[0].body, envelope);
  await until(() => /goes on unchanged.*line 1/.test(edge.log()));
  const { status, json } = await edge.post("/fingerprint", "a");
  assert.match(`${status} ${json.message}`, /^500 .*line 1/);
});

test("a wrong option is refused at once", () => {
  for (const options of [{ flush: 1 }, { flushMs: 60_000 }, { mode: "tags" }, { sampling: 3 }]) {
    assert.throws(() => createEdge(options), { code: "INVALID_OPTION" });
  }
});

test("npm run worker serves the example, and keeps its state in a folder", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "faultprint-edge-"));
  const variables = { FAULTPRINT_DSNS: dsn, FAULTPRINT_TOKEN: "t", FAULTPRINT_STATE: folder };
  const env = { PATH: process.env.PATH, PORT: "0", ...variables };
  const child = spawn(process.execPath, [SCRIPT], { env, stdio: ["ignore", "pipe", "inherit"] });
  const exit = once(child, "exit");
  t.after(async () => {
    child.kill();
    await exit;
    rmSync(folder, { recursive: true, maxRetries: 5 });
  });
  let output = "";
  child.stdout.on("data", (chunk) => (output += chunk));
  const [origin] = await until(() => /http:\/\/127\.0\.0\.1:\d+(?=\n)/.exec(output));

  await fetch(`${origin}/sentry`, { method: "POST", body: envelope });
  assert.equal(upstream.events().length, 1);
  const page = await fetch(`${origin}/issues`, { headers: { authorization: "Bearer t" } });
  assert.equal((await page.json()).issues[0].title, "PlainError: it broke");
  assert.ok(readdirSync(folder, { recursive: true }).some((name) => name.endsWith(".sqlite")));
});

test("npm run worker names a variable that is wrong", () => {
  for (const name of ["PORT", "FAULTPRINT_DSNS", "FAULTPRINT_ROLLBAR_UPSTREAM"]) {
    const settings = { env: { [name]: "words" }, encoding: "utf8", timeout: 60_000 };
    const { status, stderr } = spawnSync(process.execPath, [SCRIPT], settings);
    assert.deepEqual([status, stderr.includes(name)], [1, true]);
  }
});
