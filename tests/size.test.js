import assert from "node:assert/strict";
import { test } from "node:test";
import { BUNDLES, measureSize } from "../bench/lib/size.js";

for (const bundle of BUNDLES.filter(({ limit }) => limit !== undefined)) {
  test(`${bundle.name} is at most ${bundle.limit} bytes`, () => {
    const { total } = measureSize(bundle);
    assert.ok(total <= bundle.limit, `it is ${total} bytes`);
  });
}
