import assert from "node:assert/strict";
import { readdirSync, readFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, beforeEach, test } from "node:test";
import { createFingerprinter } from "faultprint";
import Rollbar from "rollbar";
import { repeat, startEdge, startMock, sum, until } from "./support/harness.js";

const ACCESS_TOKEN = "5ec2e7a1b3c4d5e6f708192a3b4c5d6e";

const engine = await createFingerprinter();
const upstream = await startMock();
const folder = mkdtempSync(join(tmpdir(), "faultprint-edge-"));
const variables = { FAULTPRINT_ROLLBAR_UPSTREAM: upstream.origin };
const edge = await startEdge(variables, {}, { durableObjectsPersist: folder });
beforeEach(() => upstream.reset());
after(async () => {
  await Promise.all([edge.stop(), upstream.close()]);
  rmSync(folder, { recursive: true });
});

const dataOf = (text, more) => ({
  environment: "test",
  body: { message: { body: text } },
  ...more,
});
const send = (data, token = ACCESS_TOKEN) =>
  edge.post("/rollbar", JSON.stringify({ data }), { "x-rollbar-access-token": token });
const forwarded = () => upstream.requests.map(({ body }) => JSON.parse(body).data);

test("repeats from rollbar.js are sampled and counted, and its rare error arrives", async () => {
  const rollbar = new Rollbar({
    accessToken: ACCESS_TOKEN,
    endpoint: `${edge.origin}/api/1/item/`,
    itemsPerMinute: 0,
    ignoreDuplicateErrors: false,
  });
  const report = (error) => new Promise((resolve) => rollbar.error(error, resolve));
  const errors = Array.from({ length: 200 }, (_, order) =>
    order === 150 ? new RangeError("the rare one") : new TypeError(`no order ${order}`),
  );
  const failures = await repeat(errors.length, (index) => report(errors[index]));
  assert.deepEqual(failures.filter(Boolean), []);

  const items = forwarded();
  assert.ok(items.length < 80, `${items.length} were forwarded`);
  assert.equal(items.filter((data) => JSON.stringify(data.body).includes("RangeError")).length, 1);
  const weight = sum(items.map(({ custom }) => custom.faultprint_weight));
  assert.ok(weight > 185 && weight <= 200, `the weights add up to ${weight}`);
  const { fingerprint, ...unmarked } = items[0];
  assert.equal(fingerprint, engine.fingerprint(unmarked).hash);
  const [{ url, headers }] = upstream.requests;
  assert.deepEqual([url, headers["x-rollbar-access-token"]], ["/api/1/item/", ACCESS_TOKEN]);
  assert.equal((await edge.issue("no order")).count, 199);
});

test("the app's fingerprint and custom data stay", async () => {
  await send(dataOf("own", { fingerprint: "mine", custom: { cart: 3 } }));
  await send(dataOf("listed", { custom: ["a"] }));
  const [own, listed] = forwarded();
  assert.deepEqual([own.fingerprint, own.custom], ["mine", { cart: 3, faultprint_weight: 1 }]);
  assert.deepEqual(listed.custom, { other: ["a"], faultprint_weight: 1 });
});

test("a dropped repeat gets Rollbar's answer, and another token's first is still kept", async () => {
  await repeat(100, () => send(dataOf("shared")));
  while (!(await send(dataOf("shared"))).json.result.fromUpstream);
  upstream.reset();
  const { status, json } = await send(dataOf("shared", { uuid: "u-1" }));
  assert.deepEqual([status, json], [200, { err: 0, result: { id: null, uuid: "u-1" } }]);
  await send(dataOf("shared"), "another");
  const weights = forwarded().map(({ custom }) => custom.faultprint_weight);
  assert.deepEqual(weights, [1]);
});

test("a token in the body or a form is passed on, and never stored or logged", async () => {
  const data = dataOf("with settings", { custom: { accessToken: ACCESS_TOKEN } });
  const payload = JSON.stringify({ access_token: ACCESS_TOKEN, data });
  await edge.post("/api/1/item/", payload);
  await edge.post("/api/1/item/", new URLSearchParams({ payload }));
  const tokens = upstream.requests.map(({ body }) => JSON.parse(body).access_token);
  assert.deepEqual(tokens, [ACCESS_TOKEN, ACCESS_TOKEN]);
  await edge.post(
    "/rollbar",
    payload.replace('"with settings"', "[".repeat(300) + "]".repeat(300)),
  );
  await until(() => edge.log().includes("an event goes on unchanged"));

  assert.equal((await edge.issue("with settings")).count, 2);
  const stored = readdirSync(folder, { recursive: true })
    .filter((name) => /\.sqlite(-wal)?$/.test(name))
    .map((name) => readFileSync(join(folder, name), "latin1"))
    .join("");
  assert.ok(stored.includes('"accessToken"'));
  assert.ok(!(stored + edge.log()).includes(ACCESS_TOKEN));
});

test("a refusal reaches the client with its headers, and the weight is kept", async () => {
  const headers = { "x-rate-limit-remaining": "0", "content-type": "application/json" };
  upstream.answer = (response) => response.writeHead(429, headers).end('{"err":1}');
  const refusal = await send(dataOf("limited"));
  assert.deepEqual([refusal.status, refusal.json], [429, { err: 1 }]);
  assert.equal(refusal.headers.get("x-rate-limit-remaining"), "0");
  upstream.reset();
  await send(dataOf("limited"));
  assert.equal(forwarded()[0].custom.faultprint_weight, 2);
});

test("what is no item, or has no token, is refused in Rollbar's form", async () => {
  for (const [body, status] of [
    ["words", 400],
    ['{"data":{"a":', 400],
    ['{"access_token":"a"}', 400],
    [JSON.stringify({ data: dataOf("anonymous") }), 403],
  ]) {
    const answer = await edge.post("/rollbar", body);
    assert.deepEqual([answer.status, answer.json.err], [status, 1]);
  }
  assert.equal(upstream.requests.length, 0);
});
