import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { newInstance } from "../../bench/lib/instance.js";
import { createFingerprinter, createSampler } from "../../js/index.js";
import { createIssueStore } from "../../js/issues.js";
import { errorLike } from "../support/events.js";

const errorNumber = (number) =>
  errorLike("Error", `seat ${number} is taken`, `book${number} /srv/seats.js`);

test("memory stays flat over events, failures, and objects made and disposed", async () => {
  const { wasm, memoryBytes } = await newInstance();
  async function work(rounds) {
    for (let round = 0; round < rounds; round++) {
      const engine = await createFingerprinter({
        wasm,
        previousAlgorithm: "sentry:2026",
        stackTraceRules: "app:no -group",
      });
      for (let i = 0; i < 10; i++) engine.explain(JSON.stringify(errorNumber(round + i)));
      assert.throws(() => engine.fingerprint('{"message":'));
      await assert.rejects(createFingerprinter({ wasm, stackTraceRules: "nope" }));
      const [store, sampler] = [await createIssueStore({ wasm }), await createSampler({ wasm })];
      sampler.sample(store.ingest(errorNumber(round)).hash);
      for (const made of [engine, store, sampler]) made.dispose();
    }
  }
  await work(20);
  const settled = memoryBytes();
  await work(1500);
  assert.equal(memoryBytes(), settled);
});

test("failing to allocate is an error, and the engine then gives right answers", () => {
  const program = `
    import { createFingerprinter } from ${JSON.stringify(new URL("../../js/index.js", import.meta.url))};
    const engine = await createFingerprinter();
    const small = ['{"message":"no seat"}', { message: "no seat" }, "no seat"];
    const hashes = () => small.map((input) => engine.fingerprint(input).hash).join();
    const expected = hashes();
    const outcomes = new Set();
    // Each size fails at another step: the input's buffer, simdjson's, or the arena.
    for (let size = 20_000; size < 1_000_000; size = Math.round(size * 1.2)) {
      const values = Array(size).fill(0);
      for (const input of [Buffer.from(JSON.stringify({ tags: values })), "x\\n".repeat(size), { tags: values }]) {
        try {
          engine.fingerprint(input);
          outcomes.add("hashed");
        } catch (error) {
          outcomes.add(error.code);
        }
        if (hashes() !== expected) throw new Error("wrong after " + size);
      }
    }
    console.log([...outcomes].sort().join());`;
  // 80 pages are 5 MiB.
  const words = ["--wasm-max-mem-pages=80", "--input-type=module", "--eval", program];
  assert.equal(
    execFileSync(process.execPath, words, { encoding: "utf8" }).trim(),
    "OUT_OF_MEMORY,hashed",
  );
});
