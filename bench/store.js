// The issue store at 10,000 and 100,000 issues. Each store has a WebAssembly instance of its own, so
// that its memory can be read off.
import { readFileSync } from "node:fs";
import { createIssueStore } from "../js/issues.js";
import { median, race } from "./lib/measure.js";

const SIZES = [10_000, 100_000];
const NEW_EVENT_ROUNDS = 15;
const NEW_EVENTS_PER_ROUND = 100;
const START = Date.UTC(2026, 0, 1);
const HOUR = 3_600_000;
const MEBIBYTE = 1024 * 1024;
const SYLLABLES = "ba ce di fo gu ha ki lo mu na pe qui ro sa tu vo wa xe yo za".split(" ");

const module = readFileSync(new URL("../js/wasm/full.wasm", import.meta.url));

/**
 * Letters for a number, as masking would take digits for data.
 *
 * @param {number} number
 */
function word(number) {
  const digits = [...number.toString(SYLLABLES.length)];
  return digits.map((digit) => SYLLABLES[parseInt(digit, SYLLABLES.length)]).join("");
}

/** @type {Record<string, (serial: number) => string>} Each gives another bug for each number. */
const KINDS = {
  // Callers are shared by few issues, by many and by all, so that the index has crowded keys.
  "stack traces": (serial) => {
    const callers = [serial % 997, serial % 101, serial % 13].map((key) => `handle${word(key)}`);
    const functions = [`load${word(serial)}`, ...callers, "dispatch", "authenticate", "serve"];
    const frames = functions.map((name) => `    at ${name} (/srv/shop/src/${name}.js:42:17)`);
    const heading = `TypeError: Cannot read properties of undefined (reading '${word(serial % 50)}')`;
    return [heading, ...frames, "    at process.processTimers (node:internal/timers:512:7)"].join(
      "\n",
    );
  },
  messages: (serial) =>
    `could not ${word(serial % 40)} the order: ${word(serial)}Service answered after ${serial} ms`,
};

/**
 * @param {(serial: number) => string} eventOf
 * @param {number} size
 */
async function fill(eventOf, size) {
  const store = await createIssueStore({ wasm: new WebAssembly.Module(module) });
  // Seen twice, hours apart, each issue has its histogram.
  for (const now of [START, START + 5 * HOUR]) {
    for (let serial = 0; serial < size; serial++) store.ingest(eventOf(serial), { now });
  }
  const { issues, memoryBytes, sampleBytes } = store.stats();
  if (issues !== size) throw new Error(`expected ${size} issues, not ${issues}`);
  const newTimes = /** @type {number[]} */ ([]);
  return { store, size, mebibytes: (memoryBytes - sampleBytes) / MEBIBYTE, newTimes };
}

/**
 * @param {string} what
 * @param {number} value
 * @param {string} detail
 * @param {number} [ceiling]
 */
function print(what, value, detail, ceiling) {
  const verdict = ceiling ? ` (at most ${ceiling}${value > ceiling ? ": SHORT" : ""})` : "";
  console.log(`  ${what.padEnd(34)} ${value.toFixed(2).padStart(6)}  ${detail}${verdict}`);
}

/** @param {(serial: number) => string} eventOf */
async function measure(eventOf) {
  const stores = [];
  for (const size of SIZES) stores.push(await fill(eventOf, size));

  for (const { store, size, mebibytes } of stores) {
    // Spread over the whole store, so that look-ups miss the cache.
    const known = Array.from({ length: SIZES[0] }, (_, i) => eventOf((i * 7919) % size));
    const { ingest, fingerprint } = race(known, {
      ingest: (event) => store.ingest(event, { now: START + 6 * HOUR }).hash,
      fingerprint: (event) => store.engine.fingerprint(event).hash,
    });
    const times = `${ingest.toFixed(1)} µs against ${fingerprint.toFixed(1)} µs`;
    print(`known hash, ${size} issues`, ingest / fingerprint, `x fingerprint(): ${times}`, 1.5);
    print(`memory, ${size} issues`, mebibytes, "MiB, without sample events", 64);
  }

  for (let round = 0; round < NEW_EVENT_ROUNDS; round++) {
    for (const { store, size, newTimes } of stores) {
      const first = size + round * NEW_EVENTS_PER_ROUND;
      const events = Array.from({ length: NEW_EVENTS_PER_ROUND }, (_, i) => eventOf(first + i));
      const start = performance.now();
      for (const event of events) store.ingest(event, { now: START });
      newTimes.push(((performance.now() - start) * 1000) / events.length);
    }
  }
  const [small, large] = stores.map(({ newTimes }) => median(newTimes));
  const times = `${large.toFixed(1)} µs against ${small.toFixed(1)} µs`;
  print(`new event, ${SIZES[1]} issues`, large / small, `x that at ${SIZES[0]}: ${times}`, 3);
}

for (const [kind, eventOf] of Object.entries(KINDS)) {
  console.log(`Issues from ${kind}`);
  await measure(eventOf);
}
