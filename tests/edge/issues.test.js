import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, beforeEach, describe, test } from "node:test";
import {
  envelopeOf,
  eventNamed,
  repeat,
  startEdge,
  startMock,
  TOKEN,
  until,
} from "./support/harness.js";

const [upstream, webhook] = await Promise.all([startMock(), startMock()]);
const dsn = upstream.dsn(42);
const variables = { FAULTPRINT_DSNS: dsn, FAULTPRINT_WEBHOOK: `${webhook.origin}/hook` };
const edge = await startEdge(variables, { flushMs: 500 });
beforeEach(() => upstream.reset());
after(() => Promise.all([edge.stop(), upstream.close(), webhook.close()]));

/** Gives whether the event was forwarded. */
async function send(name, { to = edge, isolate } = {}) {
  const headers = isolate && { "x-isolate": isolate };
  const { status, json } = await to.post("/sentry", envelopeOf(dsn, eventNamed(name)), headers);
  assert.equal(status, 200);
  return json.id === "from upstream";
}

const newsOf = (name) =>
  webhook.requests
    .map(({ body }) => JSON.parse(body))
    .filter(({ issue }) => issue.title.startsWith(name));

test("concurrent first events in several isolates open one issue, announced once", async () => {
  const isolates = ["a", "b", "c"];
  await repeat(60, (index) => send("Race", { isolate: isolates[index % 3] }), 60);
  // No flush is asked for: each isolate sends its counts by itself.
  await until(async () => (await edge.issue("RaceError")).count === 60);
  assert.equal((await edge.get("/issues?search=RaceError")).json.total, 1);
  await until(() => newsOf("Race").length > 0);
  const announced = newsOf("Race").map(({ event, project }) => [event, project]);
  assert.deepEqual(announced, [["new", "42"]]);
});

test("a flood costs the object a call and a few rows for each batch, not for each event", async () => {
  const slow = await startEdge({ FAULTPRINT_DSNS: dsn }, { flushMs: 10_000 });
  try {
    await repeat(500, () => send("Flood", { to: slow }), 50);
    assert.equal((await slow.order("/flush")).status, 200);
    const { calls, rowsWritten } = await slow.probe();
    assert.ok(calls >= 2 && calls <= 10, `${calls} calls`);
    assert.ok(rowsWritten >= 2 && rowsWritten <= 5 * calls, `${rowsWritten} rows`);
    assert.equal((await slow.issue("FloodError")).count, 500);
  } finally {
    await slow.stop();
  }
});

test("the first event after a resolve is forwarded by an isolate that was dropping it", async () => {
  const busy = { isolate: "busy" };
  await repeat(200, () => send("Back", busy));
  const { id } = await edge.issue("BackError");
  for (let round = 1; round <= 2; round++) {
    // The sampler has just kept one, so left alone it would drop the next.
    while (!(await send("Back", busy)));
    assert.equal((await edge.order(`/issues/${id}/resolve`)).json.status, "resolved");
    assert.equal(await send("Back", busy), true);
    assert.equal(await send("Back", busy), false);
    const { status, regressed } = (await edge.get(`/issues/${id}`)).json;
    assert.deepEqual([status, regressed], ["open", true]);
    await until(() => newsOf("Back").length === 1 + round);
  }
  const announced = newsOf("Back").map(({ event }) => event);
  assert.deepEqual(announced, ["new", "regression", "regression"]);
});

test("in a flood that goes on, a resolve ends in one regression and no count is lost", async () => {
  await send("Storm");
  const { id } = await edge.issue("StormError");
  let sent = 1;
  async function flood(isolate) {
    for (; newsOf("Storm").length < 2 && sent < 50_000; sent++) await send("Storm", { isolate });
  }
  const floods = Promise.all(["a", "a", "b"].map(flood));
  await until(() => sent > 100);
  await edge.order(`/issues/${id}/resolve`);
  await floods;
  await until(async () => (await edge.issue("StormError")).count === sent);
  const announced = newsOf("Storm").map(({ event }) => event);
  assert.deepEqual(announced, ["new", "regression"]);
});

test("counts that arrive late do not reopen a resolved issue", async () => {
  const late = { isolate: "late" };
  await repeat(40, () => send("Fixed", late));
  const { id } = await edge.issue("FixedError");
  await edge.order(`/issues/${id}/resolve`);
  await until(async () => (await edge.issue("FixedError")).count === 40);
  assert.equal((await edge.issue("FixedError")).status, "resolved");
});

describe("when the object fails", () => {
  for (const [name, fault] of [
    ["Thrown", "throw"],
    ["Disk", "disk"],
    ["Unanswered", "lose-answer"],
  ]) {
    test(`(${fault}) events are forwarded, and counted once when it is back`, async () => {
      await edge.probe({ fault });
      try {
        const forwarded = await repeat(15, () => send(name));
        assert.deepEqual(forwarded, Array(15).fill(true));
        assert.equal((await edge.order("/flush")).status, 503);
      } finally {
        await edge.probe({ fault: "" });
      }
      assert.equal((await edge.order("/flush")).status, 200);
      assert.equal((await edge.issue(`${name}Error`)).count, 15);
    });
  }

  test("its routes say so", async () => {
    await edge.probe({ fault: "throw" });
    const { status } = await edge.get("/issues");
    await edge.probe({ fault: "" });
    assert.equal(status, 503);
  });

  test("by hanging, an event waits only for the time-out", async () => {
    const hasty = await startEdge({ FAULTPRINT_DSNS: dsn }, { storeTimeoutMs: 200 });
    try {
      await hasty.probe({ fault: "hang" });
      assert.deepEqual(await repeat(5, () => send("Hung", { to: hasty })), Array(5).fill(true));
      await hasty.probe({ fault: "" });
      await until(async () => (await hasty.order("/flush")).status === 200);
      assert.equal((await hasty.issue("HungError")).count, 5);
    } finally {
      await hasty.stop();
    }
  });
});

describe("the webhook", () => {
  test("gets the user's text as a JSON string", async () => {
    const message = 'Quoted "}, <b>&amp; \\ ünïcode';
    await edge.post("/sentry", envelopeOf(dsn, { message }));
    const [{ issue }] = await until(() => newsOf("Quoted").length > 0 && newsOf("Quoted"));
    assert.equal(issue.title, message);
    assert.equal(webhook.requests[0].headers["content-type"], "application/json");
  });

  test("costs nothing when it fails or hangs", async () => {
    for (const [name, answer] of [
      ["Unheard", (response) => response.destroy()],
      ["Waiting", () => {}],
    ]) {
      webhook.answer = answer;
      assert.equal(await send(name), true);
      await until(() => newsOf(name).length > 0);
      assert.equal((await edge.issue(`${name}Error`)).count, 1);
    }
    webhook.answer = undefined;
    await until(() => edge.log().includes("the webhook was not told of issue"));
  });
});

describe("the store's routes", () => {
  test("need the token", async () => {
    const paths = ["/issues/1/resolve", "/issues/merge", "/issues/1/split", "/flush", "/v1/logs"];
    const wrong = ["", "Bearer ", `Bearer ${TOKEN}x`, `Bearer ${TOKEN.slice(0, -1)}`, TOKEN];
    for (const authorization of wrong) {
      for (const path of [...paths, "/v1/traces"]) {
        assert.equal((await edge.post(path, "{}", { authorization })).status, 401);
      }
      const { status, headers } = await edge.send("GET", "/issues", undefined, { authorization });
      assert.deepEqual([status, headers.get("www-authenticate")], [401, "Bearer"]);
    }
  });

  test("page through every issue once", async () => {
    for (const name of ["PageOne", "PageTwo", "PageThree", "PageFour", "PageFive"])
      await send(name);
    const pages = [];
    for (let offset = 0; offset !== null;) {
      const { json } = await edge.get(`/issues?search=Page&sort=id&limit=2&offset=${offset}`);
      assert.equal(json.total, 5);
      pages.push(json.issues.map(({ title }) => /^Page(\w+)Error/.exec(title)[1]));
      offset = json.nextOffset;
    }
    assert.deepEqual(pages, [["Five", "Four"], ["Three", "Two"], ["One"]]);
  });

  test("ignore, reopen and delete an issue", async () => {
    await send("Chore");
    const { id } = await edge.issue("ChoreError");
    assert.equal((await edge.order(`/issues/${id}/ignore`)).json.status, "ignored");
    assert.equal((await edge.order(`/issues/${id}/reopen`)).json.status, "open");
    const { issues } = (await edge.get("/issues/stats")).json;
    await edge.send("DELETE", `/issues/${id}`, undefined, { authorization: `Bearer ${TOKEN}` });
    assert.equal((await edge.get("/issues/stats")).json.issues, issues - 1);
    await send("Chore");
    assert.ok((await edge.issue("ChoreError")).id > id);
    assert.deepEqual((await edge.get("/issues/clusters")).json, { clusters: [] });
  });

  test("name what is wrong with a request", async () => {
    for (const [answer, expected] of [
      [await edge.get("/issues/99999"), /^404 there is no issue 99999/],
      [await edge.order("/issues/99999/resolve"), /^404 there is no issue 99999/],
      [
        await edge.get("/issues/1/resolve"),
        /^404 the routes here are .*POST \/issues\/ID\/resolve/,
      ],
      [await edge.get("/issues?limit=many"), /^400 .*"limit"/],
      [await edge.get("/issues?status=closed"), /^400 .*open, resolved, ignored/],
      [await edge.get("/issues?project=43"), /^400 \?project= must be one of 42, default/],
      [await edge.order("/issues/merge"), /^400 the body is not a JSON object/],
      [await edge.order("/issues/merge", { ids: [] }), /^400 ids must be an array/],
      [await edge.order("/issues/1/split", { hashes: ["a"] }), /^400 the issue has no hash "a"/],
    ]) {
      assert.match(`${answer.status} ${answer.json.message}`, expected);
    }
  });
});

test("counts, statuses, merges and splits survive a restart", async () => {
  const folder = mkdtempSync(join(tmpdir(), "faultprint-edge-"));
  const start = () =>
    startEdge({ FAULTPRINT_DSNS: dsn }, { flushMs: 200 }, { durableObjectsPersist: folder });
  let running = await start();
  try {
    for (const name of ["Done", "Left", "Right", "Apart"]) await send(name, { to: running });
    await repeat(99, () => send("Left", { to: running }));
    await running.order("/issues/1/resolve");
    const { hashes } = await running.issue("ApartError");
    assert.equal((await running.order("/issues/merge", { ids: [2, 3, 4] })).json.count, 102);
    assert.equal((await running.order("/issues/2/split", { hashes })).json.id, 5);
    await repeat(50, () => send("Right", { to: running }));
    await running.order("/flush");
    const before = (await running.get("/issues")).json;
    await running.stop();

    running = await start();
    assert.deepEqual((await running.get("/issues")).json, before);
    for (const name of ["Right", "Done"]) await send(name, { to: running });
    const { issues } = (await running.get("/issues")).json;
    assert.deepEqual(
      issues.map(({ id, count, regressed }) => [id, count, regressed]),
      [
        [2, 152, false],
        [1, 2, true],
        [5, 1, false],
      ],
    );
  } finally {
    await running.stop();
    rmSync(folder, { recursive: true });
  }
});
