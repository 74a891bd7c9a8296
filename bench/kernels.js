// The shipped module against the same one on simdjson's scalar kernel, which this builds.
import { createFingerprinter } from "../js/index.js";
import { loadCore } from "../js/runtime/full.js";
import { buildScalarModule } from "../scripts/lib/build.js";
import { COMPILE_TOOLS, installTools } from "../scripts/lib/setup.js";
import { sentryEvents } from "./lib/inputs.js";
import { race, report } from "./lib/measure.js";

installTools(COMPILE_TOOLS);
const wasm = buildScalarModule();
const core = await loadCore(wasm);
const kernel = core.text(core.exports.jsonKernel());
if (kernel !== "fallback") throw new Error(`the scalar module uses the ${kernel} kernel`);

const [simd, scalar] = [await createFingerprinter(), await createFingerprinter({ wasm })];
const times = race(
  sentryEvents().map((event) => Buffer.from(JSON.stringify(event))),
  {
    ours: (bytes) => simd.fingerprint(bytes).hash,
    theirs: (bytes) => scalar.fingerprint(bytes).hash,
  },
);
report("JSON bytes, SIMD kernel", {
  ours: times.ours,
  theirs: times.theirs,
  baseline: "simdjson's scalar kernel",
});
