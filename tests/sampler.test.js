import assert from "node:assert/strict";
import { describe, test } from "node:test";
import * as full from "../js/index.js";
import * as lite from "../js/lite.js";

const MINUTE = 60_000;

function burst(sampler, hash, events, now = 0) {
  const totals = { kept: 0, weight: 0 };
  for (let i = 0; i < events; i++) {
    const { keep, weight } = sampler.sample(hash, now);
    totals.kept += keep ? 1 : 0;
    totals.weight += weight;
  }
  return totals;
}

for (const [edition, { createSampler }] of Object.entries({ full, lite })) {
  describe(`the ${edition} sampler`, () => {
    test("keeps all up to the threshold, then one in a growing N", async () => {
      const sampler = await createSampler({ threshold: 4 });
      const weights = Array.from({ length: 16 }, () => sampler.sample("a", 0).weight);
      assert.deepEqual(weights, [1, 1, 1, 1, 0, 2, 0, 2, 0, 0, 3, 0, 0, 0, 4, 0]);
    });

    test("keeps few of a burst, and accounts for all of it", async () => {
      const sampler = await createSampler();
      const { kept, weight } = burst(sampler, "flood", 100_000);
      assert.ok(kept > 100 && kept <= 1000, `kept ${kept}`);
      assert.ok(sampler.pending("flood") > 0);
      assert.equal(weight + sampler.pending("flood"), 100_000);
      assert.ok(burst(sampler, "smaller", 1000).kept < 150);
      assert.deepEqual(sampler.sample("rare", 0), { keep: true, weight: 1 });
    });

    test("keeps one in each interval, and a forced one", async () => {
      const sampler = await createSampler();
      burst(sampler, "a", 10_000);
      assert.equal(sampler.sample("a", MINUTE - 1).keep, false);
      const owed = sampler.pending("a");
      assert.deepEqual(sampler.sample("a", MINUTE), { keep: true, weight: owed + 1 });
      assert.equal(sampler.sample("a", MINUTE + 1).keep, false);
      assert.deepEqual(sampler.sample("a", MINUTE + 2, { force: true }), { keep: true, weight: 2 });
    });

    test("restores the allowance after a quiet period, but not for a late event", async () => {
      const sampler = await createSampler();
      burst(sampler, "a", 10_000, 20 * MINUTE);
      assert.equal(sampler.sample("a", 0).keep, false);
      assert.equal(burst(sampler, "a", 20, 20 * MINUTE).kept, 0);
      assert.equal(burst(sampler, "a", 20, new Date(30 * MINUTE)).kept, 20);
      assert.equal(sampler.pending(), 0);
    });

    test("follows Sentry's table as a preset", async () => {
      const sampler = await createSampler({ preset: "sentry" });
      const kept = [1000, 10_000, 100_000].map((size) => burst(sampler, `${size}`, size).kept);
      assert.deepEqual(kept, [525, 1425, 3225]);
      assert.equal(burst(sampler, "100000", 5, 59 * MINUTE).kept, 0);
      assert.equal(burst(sampler, "100000", 5, 120 * MINUTE).kept, 1);
    });

    test("remembers a busy error through a flood of distinct ones", async () => {
      const sampler = await createSampler({ maxFingerprints: 64 });
      const before = burst(sampler, "busy", 5000);
      for (let i = 0; i < 20_000; i++) assert.equal(sampler.sample(`once ${i}`, 0).weight, 1);
      const after = burst(sampler, "busy", 1000);
      assert.ok(after.kept < 10, `kept ${after.kept}`);
      assert.equal(before.weight + after.weight + sampler.pending("busy"), 6000);
    });

    test("loses no weight when more errors are busy than it can remember", async () => {
      const sampler = await createSampler({ maxFingerprints: 8, threshold: 2 });
      let weight = 0;
      for (let i = 0; i < 100; i++) weight += burst(sampler, `error ${i}`, 50, i * MINUTE).weight;
      assert.ok(sampler.pending() > 0);
      assert.equal(weight + sampler.pending(), 5000);
    });

    test("refuses bad options and arguments by name", async () => {
      for (const [options, message] of [
        [{ threshold: 0 }, /"threshold" must be a whole number/],
        [{ quietMs: 1.5 }, /"quietMs"/],
        [{ maxFingerprints: 2 ** 30 }, /"maxFingerprints"/],
        [{ preset: "rollbar" }, /only preset/],
        [{ preset: "sentry", threshold: 5 }, /takes no threshold/],
        [{ limit: 5 }, /no option "limit"/],
      ]) {
        await assert.rejects(createSampler(options), { code: "INVALID_OPTION", message });
      }
      const sampler = await createSampler();
      assert.throws(() => sampler.sample(7), { code: "INVALID_ARGUMENT" });
      assert.throws(() => sampler.sample("a", NaN), { code: "INVALID_ARGUMENT" });
      assert.equal(sampler.sample("a").keep, true);
      sampler.dispose();
      assert.throws(() => sampler.sample("a"), { code: "DISPOSED" });
    });
  });
}
