import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { createFingerprinter, FaultprintError } from "../js/index.js";
import { loadCore } from "../js/runtime/full.js";

const WASM = new URL("../js/wasm/full.wasm", import.meta.url);

test("the shipped module reads JSON with simdjson's SIMD kernel", async () => {
  const core = await loadCore();
  assert.equal(core.text(core.exports.jsonKernel()), "westmere");
});

test("a caller may pass the module's URL, its bytes or the compiled module", async () => {
  const { hash } = (await createFingerprinter()).fingerprint("disk is full");
  for (const wasm of [
    WASM,
    WASM.href,
    readFileSync(WASM),
    new WebAssembly.Module(readFileSync(WASM)),
  ]) {
    assert.equal((await createFingerprinter({ wasm })).fingerprint("disk is full").hash, hash);
  }
  await assert.rejects(createFingerprinter({ wasm: new Uint8Array(8) }), { code: "LOAD_FAILED" });
});

test("a wrong option is refused by name", async () => {
  const refused = (options, message) =>
    assert.rejects(createFingerprinter(options), {
      name: "FaultprintError",
      code: "INVALID_OPTION",
      message,
    });
  await refused({ algorithm: "faultprint:0" }, /"faultprint:0".*faultprint:1/);
  await refused({ algorythm: "faultprint:1" }, /no option "algorythm"/);
  await refused({ root: 3 }, /"root" must be of type string/);
});

test("a disposed engine says so, and leaves others working", async () => {
  const [first, second] = [await createFingerprinter(), await createFingerprinter()];
  first.dispose();
  first.dispose();
  assert.throws(
    () => first.fingerprint("x"),
    (error) => error instanceof FaultprintError && error.code === "DISPOSED",
  );
  assert.equal(second.fingerprint("x").title, "x");
});
