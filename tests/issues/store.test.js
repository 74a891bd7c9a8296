import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createIssueStore } from "../../js/issues.js";
import { needsSharedData, sharedRows } from "../support/shared-data.js";
import { bug, sentryEvent, snapshot, trace, word } from "./events.js";

const HOUR = 3_600_000;
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

function repeat(store, input, times, now = 0) {
  return Array.from({ length: times }, () => store.ingest(input, { now }));
}

/** One stack, of which the SDK marks as the application's only the frames named in `inApp`. */
function marked(inApp, outermost = "main") {
  const frames = [outermost, "route", "helper"].map((name) => ({
    function: name,
    filename: `/srv/app/${name}.js`,
    in_app: inApp.includes(name),
  }));
  const values = [{ type: "Error", value: "it broke", stacktrace: { frames } }];
  return { platform: "node", exception: { values } };
}

describe("ingest", () => {
  test("opens an issue once, and describes it", async () => {
    const store = await createIssueStore();
    const { hash, hashes } = store.engine.fingerprint(sentryEvent("pay"));
    assert.deepEqual(store.ingest(sentryEvent("pay", { release: "1.0" }), { now: 2 * HOUR }), {
      issueId: 1,
      hash,
      isNew: true,
      isRegression: false,
      matchedBy: null,
      keep: true,
      weight: 1,
      refusal: "no-candidate",
    });
    const again = store.ingest(sentryEvent("pay", { release: "1.1" }), { now: new Date(HOUR) });
    assert.deepEqual([again.issueId, again.isNew, again.matchedBy], [1, false, "hash"]);
    const [{ histogram, ...issue }] = store.list();
    assert.deepEqual(issue, {
      id: 1,
      title: "Error: it broke",
      culprit: "pay (pay.js)",
      status: "open",
      regressed: false,
      count: 2,
      firstSeen: HOUR,
      lastSeen: 2 * HOUR,
      releases: ["1.0", "1.1"],
      hashes,
    });
    assert.deepEqual(histogram, {
      start: 3_584_000,
      bucketMs: 256_000,
      counts: [1, ...Array(13).fill(0), 1],
    });
    assert.deepEqual(hashes.map(store.issueIdOf, store), [1, 1]);
    assert.equal(store.issueIdOf("unknown"), undefined);
    assert.equal(store.get(2), undefined);
    assert.equal(store.get("1").id, 1);
  });

  test("takes the wall clock by default", async () => {
    const store = await createIssueStore();
    const before = Date.now();
    const { firstSeen } = store.get(store.ingest("disk full").issueId);
    assert.ok(firstSeen >= before && firstSeen <= Date.now());
  });

  test("joins by any known hash, and links the others", async () => {
    const store = await createIssueStore({ similarity: false });
    const first = store.ingest(marked(["route", "helper"]));
    const second = store.ingest(marked(["route"]));
    const shared = store.engine.fingerprint(marked(["route"])).hashes[1];
    assert.notEqual(second.hash, first.hash);
    assert.deepEqual([second.issueId, second.matchedBy], [1, "hash"]);
    assert.deepEqual(
      store
        .get(1)
        .hashDetails.map(({ hash, origin, count, match }) => [hash, origin, count, match]),
      [
        [first.hash, "opened", 1, undefined],
        [shared, "secondary", 0, undefined],
        [second.hash, "shared-hash", 1, { hash: shared, distance: 0 }],
      ],
    );
  });

  test("follows the first hash when two point at different issues, and moves none", async () => {
    const store = await createIssueStore({ similarity: false });
    store.ingest(marked(["route"], "worker"));
    store.ingest(marked(["helper"]));
    const before = store.list({ sort: "id" }).map(({ hashes }) => hashes);
    const { issueId, conflict } = store.ingest(marked(["route"]));
    assert.deepEqual({ issueId, conflict }, { issueId: 1, conflict: 2 });
    assert.deepEqual(
      store.list({ sort: "id" }).map(({ hashes }) => hashes),
      before,
    );
  });

  test("bounds the secondary hashes of one bug", async () => {
    const store = await createIssueStore({ similarity: false });
    for (let i = 0; i < 30; i++) store.ingest(marked(["route"], `start${word(i)}`));
    const [issue, ...others] = store.list();
    assert.deepEqual([issue.count, issue.hashes.length, others], [30, 9, []]);
  });

  test("keeps its issues through a change of algorithm", async () => {
    const old = await createIssueStore({ algorithm: "sentry:2024" });
    old.ingest(bug("pay"));
    const store = await createIssueStore({ state: old.save(), previousAlgorithm: "sentry:2024" });
    assert.equal(store.ingest(bug("pay")).isNew, false);
    const algorithms = new Set(store.get(1).hashDetails.map(({ algorithm }) => algorithm));
    assert.deepEqual([...algorithms], ["sentry:2024", "faultprint:1"]);
  });

  test("keeps a hash's first release and its latest", async () => {
    const store = await createIssueStore();
    for (let i = 1; i <= 9; i++) store.ingest(sentryEvent("pay", { release: `v${i}` }));
    assert.deepEqual(store.get(1).releases, ["v1", "v6", "v7", "v8", "v9"]);
  });

  test("is left as it was by bad input", async () => {
    const store = await createIssueStore();
    store.ingest(bug("pay"));
    const before = snapshot(store);
    assert.throws(() => store.ingest('{"exception": '), { code: "INVALID_JSON" });
    assert.throws(() => store.ingest(bug("pay"), { now: "today" }), { code: "INVALID_ARGUMENT" });
    assert.throws(() => store.resolve(7), { code: "UNKNOWN_ISSUE", message: /no issue 7/ });
    assert.throws(() => store.merge([1, 7]), { code: "UNKNOWN_ISSUE" });
    assert.throws(() => store.remove([1, 2 ** 32 + 1]), { code: "UNKNOWN_ISSUE" });
    assert.throws(() => store.merge([]), { code: "INVALID_ARGUMENT" });
    assert.throws(() => store.ignore("1x"), { code: "INVALID_ARGUMENT" });
    assert.deepEqual(snapshot(store), before);
    store.dispose();
    assert.throws(() => store.ingest("x"), { code: "DISPOSED" });
    assert.throws(() => store.list(), { code: "DISPOSED" });
  });

  test("refuses bad options by name", async () => {
    for (const [options, message] of [
      [{ maxIssues: 0 }, /"maxIssues"/],
      [{ sampleBytes: -1 }, /"sampleBytes"/],
      [{ sampling: { threshold: "5" } }, /"threshold"/],
      [{ state: {} }, /Uint8Array/],
      [{ records: [{ key: "head" }] }, /value of "head"/],
      [{ embedding: {} }, /needs "embed"/],
      [{ embed() {}, embedding: { maxDistance: 3 } }, /"maxDistance"/],
      [{ similar: true }, /no option "similar"/],
    ]) {
      await assert.rejects(createIssueStore(options), { code: "INVALID_OPTION", message });
    }
  });
});

describe("status", () => {
  test("reports a regression once, and none for an ignored issue", async () => {
    const store = await createIssueStore();
    store.ingest(bug("pay"));
    store.resolve(1);
    const regressions = () => repeat(store, bug("pay"), 3).map(({ isRegression }) => isRegression);
    assert.deepEqual(regressions(), [true, false, false]);
    assert.deepEqual([store.get(1).status, store.get(1).regressed], ["open", true]);
    store.ignore(1);
    assert.deepEqual(regressions(), [false, false, false]);
    assert.deepEqual([store.get(1).status, store.get(1).count], ["ignored", 7]);
    store.reopen(1);
    assert.deepEqual([store.get(1).status, store.get(1).regressed], ["open", false]);
  });

  test("stays resolved for late events from before asOf", async () => {
    const store = await createIssueStore();
    store.ingest(bug("pay"), { now: 0 });
    store.resolve(1, { asOf: HOUR });
    assert.equal(store.ingest(bug("pay"), { now: HOUR - 1 }).isRegression, false);
    assert.equal(store.ingest(bug("pay"), { now: HOUR }).isRegression, true);
  });
});

describe("sampling in the store", () => {
  test("thins a flood, keeps the first after each status change, and loses no weight", async () => {
    const store = await createIssueStore();
    const results = repeat(store, bug("pay"), 5000);
    assert.ok(results.filter(({ keep }) => keep).length < 150);
    assert.equal(store.ingest(bug("ship"), { now: 0 }).keep, true);
    for (const change of ["resolve", "ignore", "reopen"]) {
      store[change](1);
      const next = repeat(store, bug("pay"), 2);
      assert.deepEqual([next[0].keep, next[1].keep], [true, false], change);
      results.push(...next);
    }
    assert.equal(sum(results.map(({ weight }) => weight)) + store.get(1).pending, 5006);
  });

  test("takes options, the preset, or false", async () => {
    const kept = async (sampling) =>
      repeat(await createIssueStore({ sampling }), "disk full", 1000).filter(({ keep }) => keep);
    assert.equal((await kept(false)).length, 1000);
    assert.equal((await kept({ preset: "sentry" })).length, 525);
    assert.equal((await kept({ threshold: 500 })).length, 750);
  });
});

describe("addOccurrences", () => {
  test("counts a batch, and reports an unknown hash and a regression", async () => {
    const store = await createIssueStore();
    const { hash } = store.ingest(bug("pay"), { now: HOUR });
    const batch = { count: 500, firstSeen: 0, lastSeen: 2 * HOUR, release: "2.0" };
    assert.deepEqual(store.addOccurrences("other", batch), { issueId: null, isRegression: false });
    store.resolve(1);
    assert.deepEqual(store.addOccurrences(hash, batch), { issueId: 1, isRegression: true });
    assert.deepEqual(store.addOccurrences(hash, batch), { issueId: 1, isRegression: false });
    const { count, firstSeen, lastSeen, releases, histogram } = store.get(1);
    assert.deepEqual([count, firstSeen, lastSeen, releases], [1001, 0, 2 * HOUR, ["2.0"]]);
    assert.equal(sum(histogram.counts), 1001);
    assert.equal(store.ingest(bug("pay")).isRegression, false);
    for (const bad of [{ count: 0 }, { count: 1, firstSeen: 2, lastSeen: 1 }, undefined]) {
      assert.throws(() => store.addOccurrences(hash, bad), { code: "INVALID_ARGUMENT" });
    }
  });
});

describe("merge and split", () => {
  const facts = ({
    title,
    culprit,
    count,
    firstSeen,
    lastSeen,
    releases,
    histogram,
    hashes,
    samples,
  }) => ({ title, culprit, count, firstSeen, lastSeen, releases, histogram, hashes, samples });

  test("a split restores exactly what was merged", async () => {
    const store = await createIssueStore();
    for (const now of [0, 5000, 9000]) store.ingest(sentryEvent("pay", { release: "a" }), { now });
    for (const now of [HOUR, 90 * HOUR])
      store.ingest(sentryEvent("ship", { release: "b" }), { now });
    const [pay, ship] = [store.get(1), store.get(2)];

    assert.equal(store.merge([1, 2, 1]), 1);
    assert.deepEqual([store.get(2).id, store.get(1).count, store.count()], [1, 5, 1]);
    assert.deepEqual(store.get(1).releases, ["a", "b"]);
    assert.equal(store.get(1).hashDetails.at(-1).movedBy, "merge");

    assert.equal(store.split(1, [ship.hashes[0]]), 3);
    assert.deepEqual(facts(store.get(1)), facts(pay));
    assert.deepEqual(facts(store.get(3)), facts(ship));
    assert.equal(store.get(2).id, 3);
    assert.equal(store.ingest(sentryEvent("ship")).issueId, 3);
  });

  test("ids keep resolving through a chain of merges", async () => {
    const store = await createIssueStore();
    for (const name of ["pay", "ship", "pack"]) store.ingest(bug(name));
    store.merge([2, 1]);
    store.merge([3, 1]);
    assert.equal(store.resolve(1), 3);
    assert.deepEqual([store.get(2).count, store.get(2).status], [3, "resolved"]);
  });

  test("refuses a split that is not one", async () => {
    const store = await createIssueStore();
    store.ingest(bug("pay"));
    const other = store.ingest(bug("ship")).hash;
    const before = snapshot(store);
    const [primary, secondary] = store.get(1).hashes;
    for (const hashes of [[primary], [secondary], [other], ["nothing"]]) {
      assert.throws(() => store.split(1, hashes), { code: "INVALID_SPLIT" });
    }
    assert.deepEqual(snapshot(store), before);
  });
});

describe("list", () => {
  test("searches, filters, sorts and pages", async () => {
    const store = await createIssueStore();
    repeat(store, bug("pay"), 2, 3000);
    repeat(store, bug("ship"), 3, 1000);
    const { hash } = store.ingest("Disk <b>full</b>", { now: 2000 });
    store.resolve(2);
    const ids = (query) => store.list(query).map(({ id }) => id);
    assert.deepEqual(ids(), [2, 1, 3]);
    assert.deepEqual(ids({ sort: "lastSeen" }), [1, 3, 2]);
    assert.deepEqual(ids({ sort: "firstSeen", order: "ascending" }), [2, 3, 1]);
    assert.deepEqual(ids({ status: "open" }), [1, 3]);
    assert.deepEqual(ids({ search: "disk <B>" }), [3]);
    assert.deepEqual(ids({ search: "payorder.js" }), [1]);
    assert.deepEqual(ids({ search: hash }), [3]);
    assert.deepEqual(ids({ offset: 1, limit: 1 }), [1]);
    assert.equal(store.count({ search: "order", limit: 1 }), 2);
    assert.throws(() => store.list({ sort: "title" }), { code: "INVALID_OPTION" });
    assert.throws(() => store.list({ limit: -1 }), { code: "INVALID_OPTION" });
  });
});

describe("limits", () => {
  test("a full store says so, still samples, and has room again after remove", async () => {
    const store = await createIssueStore({ maxIssues: 2 });
    store.ingest(bug("pay"));
    store.ingest(bug("ship"));
    const results = repeat(store, bug("pack"), 1000);
    const { issueId, isNew, overflow, keep } = results[0];
    assert.deepEqual([issueId, isNew, overflow, keep], [null, false, true, true]);
    assert.ok(results.filter((result) => result.keep).length < 150);
    assert.equal(store.stats().overflowed, 1000);
    assert.equal(store.ingest(bug("pay")).issueId, 1);

    store.merge([1, 2]);
    store.ingest(bug("pack"));
    assert.throws(() => store.split(1, [store.get(1).hashes[0]]), { code: "STORE_FULL" });
    store.remove([2]);
    assert.deepEqual([store.get(1), store.get(2), store.stats().hashes], [undefined, undefined, 2]);
    assert.equal(store.ingest(bug("pay")).issueId, 4);
  });

  test("past maxHashes a similar event is counted under the hash that it matched", async () => {
    const store = await createIssueStore({ maxHashes: 10 });
    for (let i = 0; i < 100; i++) store.ingest(`mailbox of user x${word(i)}q is over its quota`);
    const { issues, hashes, events } = store.stats();
    assert.deepEqual({ issues, hashes, events }, { issues: 1, hashes: 10, events: 100 });
    assert.equal(store.ingest("something else").overflow, true);
  });
});

describe("sample events", () => {
  test("are few, start with the first, and explain as the event did", async () => {
    const store = await createIssueStore();
    for (let i = 1; i <= 100; i++) store.ingest(trace(`Error: order ${i} is late`, ["ship"]));
    const orders = store.get(1).samples.map(({ input }) => Number(/\d+/.exec(input)));
    assert.deepEqual(orders, [1, 8, 16, 32, 64]);

    const error = new AggregateError([new RangeError("é \u0000")], "all", {
      cause: new Error("x"),
    });
    const bytes = new TextEncoder().encode(JSON.stringify(sentryEvent("pack")));
    for (const input of [error, sentryEvent("pay"), bytes, { odd: NaN, n: 1n }, 42, null]) {
      const { issueId, hash } = store.ingest(input);
      assert.equal(store.engine.explain(store.get(issueId).samples[0].input).hash, hash);
    }
  });

  test("of real SDK events explain as the event did", needsSharedData, async () => {
    const store = await createIssueStore();
    for (const family of ["sentry-sdk", "rollbar-sdk", "js-browsers"]) {
      for (const { input } of sharedRows(`corpus/${family}.jsonl`)) store.ingest(input);
    }
    const samples = store.list().flatMap(({ id }) => store.get(id).samples);
    assert.ok(samples.length > 100);
    for (const { hash, input } of samples) assert.equal(store.engine.fingerprint(input).hash, hash);
  });

  test("stay within their budget, at the cost of the oldest issues'", async () => {
    const store = await createIssueStore({ sampleBytes: 4000 });
    for (let i = 0; i < 200; i++) store.ingest(bug(word(i)));
    assert.ok(store.stats().sampleBytes <= 4000);
    assert.deepEqual([store.get(1).samples.length, store.get(200).samples.length], [0, 1]);
    const none = await createIssueStore({ sampleBytes: 0 });
    assert.deepEqual(none.get(none.ingest("disk full").issueId).samples, []);
  });
});
