// `faultprint hash` on a large file of JSON Lines, as a whole process, against a plain Node script.
import { spawnSync } from "node:child_process";
import { appendFileSync, closeSync, mkdtempSync, openSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { sentryEvents } from "./lib/inputs.js";
import { median, report } from "./lib/measure.js";

const MEGABYTES = 200;
const ROUNDS = 5;
const BIN = fileURLToPath(new URL("../js/cli/main.js", import.meta.url));
const BASELINE = fileURLToPath(new URL("lib/hash-lines.js", import.meta.url));

const folder = mkdtempSync(join(tmpdir(), "faultprint-bench-"));
const [input, output] = [join(folder, "events.jsonl"), join(folder, "hashes.txt")];

/** @returns {number} How many events it wrote. */
function writeInput() {
  const lines = sentryEvents().map((event) => `${JSON.stringify(event)}\n`);
  const block = Buffer.from(lines.join(""));
  const copies = Math.ceil((MEGABYTES * 1e6) / block.length);
  for (let i = 0; i < copies; i++) appendFileSync(input, block);
  return copies * lines.length;
}

/**
 * @param {string[]} words
 * @param {number} events
 * @returns {number} Milliseconds.
 */
function time(words, events) {
  const descriptor = openSync(output, "w");
  const start = performance.now();
  spawnSync(process.execPath, words, { stdio: ["ignore", descriptor, "inherit"] });
  const elapsed = performance.now() - start;
  closeSync(descriptor);
  const lines = readFileSync(output, "utf8").split("\n").length - 1;
  if (lines !== events) throw new Error(`${words[0]} hashed ${lines} of ${events} events`);
  return elapsed;
}

try {
  const events = writeInput();
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ours: time([BIN, "hash", input], events),
    theirs: time([BASELINE, input], events),
  }));
  report(`faultprint hash, ${MEGABYTES} MB`, {
    ours: median(rounds.map(({ ours }) => ours)),
    theirs: median(rounds.map(({ theirs }) => theirs)),
    baseline: "a script: readline, JSON.parse, SHA-1",
    floor: 2.5,
    unit: "ms",
  });
} finally {
  rmSync(folder, { recursive: true });
}
