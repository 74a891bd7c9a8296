import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createIssueStore } from "../../js/issues.js";
import { bug, sentryEvent, word } from "./events.js";

const BYTES = readFileSync(new URL("../../js/wasm/full.wasm", import.meta.url));
/** A module of its own gives a store a memory of its own. */
const ownMemory = () => ({ wasm: new WebAssembly.Module(BYTES) });

test("counts stay whole when memory runs out", async (t) => {
  const store = await createIssueStore({ ...ownMemory(), sampleBytes: 1e9 });
  store.ingest(bug("first"));
  const grow = t.mock.method(WebAssembly.Memory.prototype, "grow", () => {
    throw new RangeError("no more");
  });
  const totals = { events: 1, issues: 1, failures: 0 };
  for (let i = 0; totals.failures < 500; i++) {
    const inputs = [
      bug(`do${word(i)}`),
      sentryEvent("pay", { release: `r${i}` }),
      bug(`do${word(i >> 1)}`),
    ];
    try {
      totals.issues += store.ingest(inputs[i % inputs.length], { now: i * 1000 }).isNew ? 1 : 0;
      totals.events++;
    } catch (error) {
      assert.equal(error.code, "OUT_OF_MEMORY");
      totals.failures++;
    }
  }
  grow.mock.restore();
  const { events, issues } = (await createIssueStore({ state: store.save() })).stats();
  assert.deepEqual({ events, issues, failures: 500 }, totals);
  assert.equal(store.ingest(bug("last")).isNew, true);
});

test("removed issues and disposed stores give their memory back", async () => {
  const options = ownMemory();
  async function cycle(round) {
    const store = await createIssueStore(options);
    for (let i = 0; i < 3000; i++) {
      const event = sentryEvent(`f${word(i >> 1)}`, { release: `${round}.${i}` });
      store.ingest(event, { now: i * 5000 });
    }
    store.merge([1, 2, 3]);
    store.remove(store.list({ limit: 700 }).map(({ id }) => id));
    const { memoryBytes } = store.stats();
    store.dispose();
    return memoryBytes;
  }
  const sizes = [];
  for (let round = 0; round < 20; round++) sizes.push(await cycle(round));
  assert.equal(sizes.at(-1), sizes[3]);
});
