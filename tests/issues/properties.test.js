// Any order of commands is checked against a model that only counts events by hash.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { createIssueStore } from "../../js/issues.js";
import { bug, flush, sentryEvent, snapshot, trace, word } from "./events.js";

const SEED = 20_240_229;
const OPTIONS = { sampling: { threshold: 2, quietMs: 100_000 }, sampleBytes: 6000 };
const CALLERS = ["price", "checkout", "handle", "dispatch", "serve"];
const INPUTS = [
  ...["pay", "ship", "pack"].map(bug),
  ...["a", "b", "c"].map((release) => sentryEvent("refund", { release })),
  // Similar stacks; one bug with many secondary hashes; lines of a template.
  ...[[], ["retry"], ["timed"]].map((wrapper) =>
    trace("Error: no stock", ["add", ...wrapper, ...CALLERS]),
  ),
  ...["x", "y", "z"].map((outermost) => trace("Error: too deep", [...CALLERS, outermost])),
  ...Array.from({ length: 8 }, (_, i) => `quota reached for x${word(i)}q on the archive`),
];

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const pick = (items, index) => items[index % items.length];

class World {
  /** The times of each hash's events. */
  times = new Map();
  ids = new Set();
  rows = new Map();
  weight = 0;
  batched = 0;

  count(hash, ...times) {
    this.times.set(hash, [...(this.times.get(hash) ?? []), ...times]);
  }

  issue(index) {
    return pick(this.store.list({ sort: "id" }), index);
  }

  ingest(input, now) {
    const statuses = new Map(this.store.list().map(({ id, status }) => [id, status]));
    const { hash, issueId, isNew, isRegression, weight } = this.store.ingest(input, { now });
    assert.equal(isNew, !this.ids.has(issueId));
    assert.equal(isRegression, statuses.get(issueId) === "resolved");
    this.ids.add(issueId);
    this.weight += weight;
    this.count(hash, now);
  }

  /** Enough hashes in one issue for several pages of records. */
  flood(start, now) {
    for (let i = start; i < start + 25; i++) {
      this.ingest(`quota reached for y${word(i)}q on the archive`, now + i);
    }
  }

  batch(index, count, now) {
    const hash = pick(this.issue(index).hashes, count);
    this.store.addOccurrences(hash, { count, lastSeen: now });
    this.batched += count;
    this.count(hash, ...Array(count).fill(now));
  }

  merge(indexes) {
    const issues = indexes.map((index) => this.issue(index));
    const { hashes } = this.store.get(this.store.merge(issues.map(({ id }) => id)));
    assert.deepEqual(new Set(hashes), new Set(issues.flatMap((issue) => issue.hashes)));
  }

  split(index, choices) {
    const { id, hashes } = this.issue(index);
    const chosen = choices.map((choice) => pick(hashes, choice));
    const counted = hashes.filter((hash) => this.times.has(hash));
    const moving = counted.filter((hash) => chosen.includes(hash));
    if (moving.length === 0 || moving.length === counted.length) {
      return assert.throws(() => this.store.split(id, chosen), { code: "INVALID_SPLIT" });
    }
    const part = this.store.split(id, chosen);
    assert.ok(!this.ids.has(part));
    this.ids.add(part);
    for (const hash of [...counted, ...chosen]) {
      assert.equal(this.store.issueIdOf(hash), chosen.includes(hash) ? part : id);
    }
  }

  setStatus(index, change) {
    this.store[change](this.issue(index).id);
  }

  async replaceStore(source) {
    const reopened = await createIssueStore({ ...OPTIONS, ...source });
    assert.deepEqual(snapshot(reopened), snapshot(this.store));
    this.store.dispose();
    this.store = reopened;
  }

  async save() {
    await this.replaceStore({ state: this.store.save() });
    this.rows.clear();
  }

  flush() {
    return flush(this.store, this.rows);
  }

  restart() {
    return this.replaceStore({ records: this.flush() });
  }

  check() {
    const issues = this.store.list();
    for (const { id, hashes, count, firstSeen, lastSeen, histogram } of issues) {
      const times = hashes.flatMap((hash) => this.times.get(hash) ?? []);
      assert.deepEqual(
        [count, firstSeen, lastSeen],
        [times.length, Math.min(...times), Math.max(...times)],
      );
      const buckets = histogram.counts.map(() => 0);
      for (const time of times)
        buckets[Math.floor((time - histogram.start) / histogram.bucketMs)]++;
      assert.deepEqual(histogram.counts, buckets);
      for (const { hash } of this.store.get(id).samples) assert.ok(hashes.includes(hash));
    }
    const { events, pending, sampleBytes } = this.store.stats();
    assert.equal(events, sum(Array.from(this.times.values(), (times) => times.length)));
    assert.equal(sum(issues.map(({ count }) => count)), events);
    assert.equal(this.weight + pending + this.batched, events);
    assert.ok(sampleBytes <= OPTIONS.sampleBytes);
    for (const id of this.ids) assert.ok(this.store.get(id));
  }
}

const index = fc.nat(100);
const indexes = fc.array(index, { minLength: 1, maxLength: 3 });
const time = fc.oneof(fc.integer({ min: -50_000, max: 50_000 }), fc.integer({ min: 0, max: 2e12 }));
const step = (weight, name, ...parameters) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), ...parameters),
});
const anyStep = fc.oneof(
  step(20, "ingest", fc.constantFrom(...INPUTS), time),
  step(1, "flood", index, time),
  step(2, "batch", index, fc.integer({ min: 1, max: 50 }), time),
  step(4, "merge", indexes),
  step(6, "split", index, indexes),
  step(2, "setStatus", index, fc.constantFrom("resolve", "ignore", "reopen")),
  step(1, "save"),
  step(2, "flush"),
  step(2, "restart"),
);

test("any order of ingest, merge, split and save keeps every count", async () => {
  const steps = fc.array(anyStep, { maxLength: 70, size: "max" });
  const keepsCounts = fc.asyncProperty(steps, async (chosen) => {
    const world = new World();
    world.store = await createIssueStore(OPTIONS);
    for (const [name, ...parameters] of [["ingest", INPUTS[0], 0], ...chosen, ["restart"]]) {
      await world[name](...parameters);
      world.check();
    }
    world.store.dispose();
  });
  await fc.assert(keepsCounts, { seed: SEED, numRuns: 120 });
});

test("removing issues leaves the others, and their records, whole", async () => {
  const rounds = fc.array(fc.tuple(fc.array(fc.nat(300), { size: "large" }), indexes), {
    maxLength: 6,
  });
  const leavesOthers = fc.asyncProperty(rounds, async (chosen) => {
    const store = await createIssueStore();
    const rows = new Map();
    for (const [numbers, doomed] of chosen) {
      for (const number of [0, ...numbers])
        store.ingest(INPUTS[number] ?? bug(`do${word(number)}`));
      flush(store, rows);
      const issues = store.list();
      const ids = doomed.map((choice) => pick(issues, choice).id);
      store.remove(ids);
      for (const { id, hashes } of issues) {
        for (const hash of hashes)
          assert.equal(store.issueIdOf(hash), ids.includes(id) ? undefined : id);
      }
    }
    assert.deepEqual(
      snapshot(await createIssueStore({ records: flush(store, rows) })),
      snapshot(store),
    );
  });
  await fc.assert(leavesOthers, { seed: SEED, numRuns: 40 });
});
