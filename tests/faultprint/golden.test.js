// Users' history hangs on these hashes. Once faultprint:1 is released, a failure here is a bug in
// the change, never a reason to update the fixture: better grouping ships under a new id.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { engine } from "../support/grouping.js";

const GOLDEN = new URL("../fixtures/golden.jsonl", import.meta.url);

for (const line of readFileSync(GOLDEN, "utf8").trim().split("\n")) {
  const { name, input, hashes } = JSON.parse(line);
  test(`faultprint:1 keeps its hashes: ${name}`, () => {
    assert.deepEqual(engine.fingerprint(input).hashes, hashes);
  });
}
