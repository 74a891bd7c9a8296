import assert from "node:assert/strict";
import { inspect } from "node:util";
import { createFingerprinter } from "../../js/index.js";

export const engine = await createFingerprinter();

export const hashOf = (input) => engine.fingerprint(input).hash;

export function assertTogether(first, ...others) {
  for (const other of others) {
    assert.equal(hashOf(other), hashOf(first), `split:\n${inspect(first)}\n${inspect(other)}`);
  }
}

/** No two share any hash, so that not even the second hash joins them. */
export function assertApart(...inputs) {
  const owners = new Map();
  for (const input of inputs) {
    for (const hash of engine.fingerprint(input).hashes) {
      assert.ok(!owners.has(hash), `merged:\n${inspect(owners.get(hash))}\n${inspect(input)}`);
      owners.set(hash, input);
    }
  }
}
