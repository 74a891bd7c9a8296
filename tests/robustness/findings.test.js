// What the fuzz targets have found.
import assert from "node:assert/strict";
import { test } from "node:test";
import { newInstance } from "../../bench/lib/instance.js";
import { createFingerprinter } from "../../js/index.js";
import { engine } from "../support/grouping.js";

function assertWholeCharacters(input) {
  assert.doesNotMatch(JSON.stringify([engine.explain(input), engine.parse(input)]), /\ufffd/);
}

test("an address is not cut inside a character", () => {
  assertWholeCharacters("#0  0x000055c4bd22\ufeff5 in ?? ()\n#1  0x000055c4bd22 in ?? ()");
});

test("byte-order marks alone, as the first JSON that a module sees, are a mistake in the rules", async () => {
  const { wasm } = await newInstance();
  await assert.rejects(createFingerprinter({ wasm, rollbarRules: "\ufeff\ufeff" }), {
    code: "INVALID_RULES",
  });
});
