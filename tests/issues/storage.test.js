import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { describe, test } from "node:test";
import { createIssueStore } from "../../js/issues.js";
import { bug, flush, sentryEvent, snapshot, word } from "./events.js";

const VERSION_1 = new URL("../fixtures/issues/version-1.state", import.meta.url);
const VERSION_1_CONTENTS = new URL("../fixtures/issues/version-1.json", import.meta.url);
const quota = (index) => `mailbox quota reached for x${word(index)}q on the archive`;
const keysOf = (changes) => changes.map(({ key, value }) => (value ? key : `delete ${key}`));

async function smallStore() {
  const store = await createIssueStore();
  for (const [now, name] of ["pay", "ship", "pay", "pack"].entries()) {
    store.ingest(sentryEvent(name, { release: `v${now}` }), { now: now * 60_000 });
  }
  store.merge([1, 2]);
  store.resolve(3);
  return store;
}

describe("saved state", () => {
  test("opens as it was, and goes on where it stopped", async () => {
    const original = await smallStore();
    for (let i = 0; i < 100; i++) original.ingest(quota(i), { now: i });
    const store = await createIssueStore({ state: original.save().buffer });
    assert.deepEqual(snapshot(store), snapshot(original));
    assert.deepEqual(store.save(), original.save());
    for (const input of [sentryEvent("pack"), quota(500), quota(3), bug("new")]) {
      assert.deepEqual(store.ingest(input, { now: 200 }), original.ingest(input, { now: 200 }));
    }
  });

  test("opens when it is larger than one event may be", async () => {
    const original = await createIssueStore({ sampleBytes: 8_000_000 });
    for (let i = 0; i < 400; i++) {
      original.ingest(
        JSON.stringify(sentryEvent(`f${word(i % 25)}`, { extra: "x".repeat(60_000) })),
      );
    }
    const state = original.save();
    assert.ok(state.length > 4_000_000);
    assert.deepEqual(snapshot(await createIssueStore({ state })), snapshot(original));
  });

  test("of version 1 opens", async () => {
    const state = readFileSync(VERSION_1);
    const store = await createIssueStore({ state });
    assert.deepEqual(snapshot(store), JSON.parse(readFileSync(VERSION_1_CONTENTS, "utf8")));
    assert.ok(state.equals(store.save()));
  });

  test("is refused if any byte is changed, added or missing", async () => {
    const state = (await smallStore()).save();
    const refused = { name: "FaultprintError", code: /^(DAMAGED|NEWER)_STATE$/ };
    for (let i = 0; i < state.length; i++) {
      await assert.rejects(createIssueStore({ state: state.with(i, state[i] ^ 0x10) }), refused);
      await assert.rejects(createIssueStore({ state: state.subarray(0, i) }), refused);
    }
    await assert.rejects(createIssueStore({ state: Buffer.concat([state, state]) }), refused);
  });

  test("is refused by name", async () => {
    const store = await smallStore();
    const state = store.save();
    const last = Buffer.from(store.changes().at(-1).value);
    const at = Buffer.from(state).indexOf(last);
    for (const [bytes, code, message] of [
      [state.with(4, 2), "NEWER_STATE", /version 2/],
      [state.with(40, state[40] ^ 1), "DAMAGED_STATE", /checksum/],
      [state.subarray(0, -1), "DAMAGED_STATE", /end is missing/],
      [Buffer.from("{}"), "DAMAGED_STATE", /not a faultprint record/],
      [
        Buffer.concat([state.subarray(0, at), state.subarray(at + last.length)]),
        "DAMAGED_STATE",
        /records are missing/,
      ],
    ]) {
      await assert.rejects(createIssueStore({ state: bytes }), { code, message });
    }
  });
});

describe("changes", () => {
  test("are one record an issue for a flood, and none if nothing happened", async () => {
    const store = await smallStore();
    store.changes();
    store.save();
    assert.deepEqual(store.changes(), []);
    for (let i = 0; i < 2000; i++) {
      store.addOccurrences(store.ingest(sentryEvent("ship")).hash, { count: 9 });
    }
    assert.deepEqual(keysOf(store.changes()), ["issue/0000000001/00000000"]);
  });

  test("open in any order, with nothing left to write", async () => {
    const original = await smallStore();
    const records = flush(original, new Map()).reverse();
    const store = await createIssueStore({ records: records.values() });
    assert.deepEqual(snapshot(store), snapshot(original));
    assert.deepEqual(store.changes(), []);
    assert.equal((await createIssueStore({ records: [] })).count(), 0);
    const emptied = records.with(0, { ...records[0], value: new Uint8Array(0) });
    await assert.rejects(createIssueStore({ records: emptied }), { code: "DAMAGED_STATE" });
  });

  test("after saved state are all of it", async () => {
    const original = await smallStore();
    const store = await createIssueStore({ state: original.save() });
    const records = flush(store, new Map());
    assert.deepEqual(snapshot(await createIssueStore({ records })), snapshot(original));
  });

  test("page an issue with many hashes, and write only the pages that changed", async () => {
    const store = await createIssueStore();
    for (let i = 0; i < 1000; i++) store.ingest(quota(i));
    const records = flush(store, new Map());
    assert.ok(records.length > 30 && records.every(({ value }) => value.length < 20_000));
    store.ingest(quota(999));
    const pages = ["issue/0000000001/00000000", "issue/0000000001/00000031"];
    assert.deepEqual(keysOf(store.changes()), pages);
    for (const missing of pages) {
      const rest = records.filter(({ key }) => key !== missing);
      await assert.rejects(createIssueStore({ records: rest }), { code: "DAMAGED_STATE" });
    }
  });

  test("delete what was removed, and never let its id be used again", async () => {
    const store = await smallStore();
    const rows = new Map();
    flush(store, rows);
    store.remove([1, 3]);
    const records = flush(store, rows);
    assert.deepEqual(keysOf(records), ["head"]);
    assert.equal((await createIssueStore({ records })).ingest("disk full").issueId, 4);
  });
});
