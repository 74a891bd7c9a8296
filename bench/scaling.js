// What ten times the input costs in time and in WebAssembly memory. bench/store.js does the same
// for the number of issues.
import { createFingerprinter } from "../js/index.js";
import { newInstance } from "./lib/instance.js";
import { race } from "./lib/measure.js";

const FACTOR = 10;
const LETTERS = 26;

/** @param {number} number Letters stand for it, as digits would be masked. */
const word = (number) =>
  [...number.toString(LETTERS)]
    .map((digit) => String.fromCharCode("a".charCodeAt(0) + parseInt(digit, LETTERS)))
    .join("");

/**
 * @param {number} length
 * @param {(index: number) => string} piece
 */
const lines = (length, piece) => Array.from({ length }, (_, index) => piece(index)).join("\n");

/** @param {string} name */
const frame = (name) => `    at call${name} (/srv/shop/src/${name}.js:42:17)`;

/** @param {number} frames */
const trace = (frames) => `Error: no seat\n${lines(frames, (index) => frame(word(index)))}`;

/** @type {Record<string, [number, (size: number) => { input: string, stackTraceRules?: string }]>} */
const DIMENSIONS = {
  frames: [50, (size) => ({ input: trace(size) })],
  "recursive frames": [
    50,
    (size) => ({ input: `Error: no seat\n${lines(size, (index) => frame(word(index % 3)))}` }),
  ],
  "message length": [
    10,
    (size) => ({ input: `Error: ${"order 4411 for ann@shop.test failed, ".repeat(size)}` }),
  ],
  "chain length": [
    5,
    (size) => ({
      input: lines(size, (index) => `${index === 0 ? "" : "Caused by: "}${trace(10)}`),
    }),
  ],
  rules: [
    300,
    (size) => ({
      input: trace(10),
      stackTraceRules: lines(size, (index) => `function:call${word(index)}* -group`),
    }),
  ],
};

/**
 * @param {import("../js/types.js").AlgorithmId} algorithm
 * @param {{ input: string, stackTraceRules?: string }} work
 */
async function prepare(algorithm, { input, stackTraceRules }) {
  const { wasm, memoryBytes } = await newInstance();
  const engine = await createFingerprinter({ wasm, algorithm, stackTraceRules });
  return { run: () => engine.fingerprint(input).hash, memoryBytes };
}

console.log(`At ${FACTOR} times the size`);
for (const algorithm of /** @type {const} */ (["faultprint:1", "sentry:2026"])) {
  for (const [name, [size, build]] of Object.entries(DIMENSIONS)) {
    const [small, large] = [
      await prepare(algorithm, build(size)),
      await prepare(algorithm, build(size * FACTOR)),
    ];
    const times = race(Array(FACTOR).fill(null), { small: small.run, large: large.run });
    const ratios = `time ${(times.large / times.small).toFixed(1)}x, memory ${(large.memoryBytes() / small.memoryBytes()).toFixed(1)}x`;
    console.log(`${algorithm.padEnd(14)} ${`${name}, from ${size}`.padEnd(28)} ${ratios}`);
  }
}
