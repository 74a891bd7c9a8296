import { readFileSync } from "node:fs";
import { loadCore } from "../../js/runtime/full.js";

const BYTES = readFileSync(new URL("../../js/wasm/full.wasm", import.meta.url));

/** A WebAssembly instance of its own: pass `wasm` as that option, and read off its memory. */
export async function newInstance() {
  const wasm = new WebAssembly.Module(BYTES);
  const core = await loadCore(wasm);
  return { wasm, memoryBytes: () => core.exports.HEAPU8.length };
}
