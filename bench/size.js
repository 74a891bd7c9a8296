import { BUNDLES, measureSize } from "./lib/size.js";

/** @param {number} bytes */
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} KB`;

console.log("Size, minified and under brotli");
for (const bundle of BUNDLES) {
  const { javascript, wasm, total } = measureSize(bundle);
  const limit = bundle.limit === undefined ? "" : ` (limit ${kilobytes(bundle.limit)})`;
  const parts = `${kilobytes(wasm)} WebAssembly, ${kilobytes(javascript)} JavaScript`;
  console.log(`${bundle.name.padEnd(26)} ${kilobytes(total).padStart(9)}  ${parts}${limit}`);
}
