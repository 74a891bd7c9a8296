// WebAssembly memory and the JavaScript heap, after a tenth of the work and after all of it.
import { createFingerprinter } from "../js/index.js";
import { inputsOf, sentryEvents } from "./lib/inputs.js";
import { newInstance } from "./lib/instance.js";

const EVENTS = 1_000_000;
const ENGINES = 10_000;
const MEBIBYTE = 1024 * 1024;

const events = sentryEvents();
const inputs = [
  ...inputsOf("node"),
  ...inputsOf("python"),
  ...events,
  ...events.map((event) => JSON.stringify(event)),
];

/**
 * @param {string} work
 * @param {number} count
 * @param {() => number} memoryBytes
 * @param {(index: number) => unknown} step
 */
async function watch(work, count, memoryBytes, step) {
  const readings = [];
  for (let index = 1; index <= count; index++) {
    await step(index);
    if (index !== count / 10 && index !== count) continue;
    globalThis.gc?.();
    readings.push(
      [memoryBytes(), process.memoryUsage().heapUsed].map((bytes) => (bytes / MEBIBYTE).toFixed(1)),
    );
  }
  const [[earlyWasm, earlyHeap], [lateWasm, lateHeap]] = readings;
  console.log(
    `${work.padEnd(34)} WebAssembly ${earlyWasm} to ${lateWasm} MiB, heap ${earlyHeap} to ${lateHeap} MiB`,
  );
}

const { wasm, memoryBytes } = await newInstance();
const engine = await createFingerprinter({ wasm });
await watch(`${EVENTS} events`, EVENTS, memoryBytes, (index) =>
  engine.fingerprint(inputs[index % inputs.length]),
);
await watch(`${ENGINES} engines made and disposed`, ENGINES, memoryBytes, async (index) => {
  const made = await createFingerprinter({ wasm, stackTraceRules: "path:**/lib/** -app" });
  made.fingerprint(inputs[index % inputs.length]);
  made.dispose();
});
