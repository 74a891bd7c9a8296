// Builds app/ with esbuild, runs the bundles, and groups what they throw.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { createFingerprinter } from "../../js/index.js";
import { SourceMaps } from "../../js/source-maps.js";
import { faultprint, file, jsonLines, parseLines, scratch } from "../cli/support.js";
import { testFloors } from "../support/accuracy.js";
import { everyCarrier } from "../support/events.js";
import { ALGORITHMS } from "../support/rules.js";

const MAIN = fileURLToPath(new URL("app/main.js", import.meta.url));

const run = (script) => JSON.parse(execFileSync(process.execPath, [script], { encoding: "utf8" }));

function release(name, settings) {
  const script = join(scratch, "dist", name, `${name}.mjs`);
  const common = { bundle: true, minify: true, sourcemap: "external", format: "esm" };
  buildSync({ entryPoints: [MAIN], outfile: script, ...common, ...settings });
  return { script, map: readFileSync(`${script}.map`, "utf8"), errors: run(script) };
}

const unminified = run(MAIN);
const first = release("first");
const second = release("second", {
  lineLimit: 40,
  banner: { js: "// the second release" },
  inject: [join(scratch, file("more.js", "globalThis.zoo = (z) => [z, 'zzzzzzzz xxxxxx qqqq'];"))],
});
const sourceMaps = new SourceMaps().add(first.script, first.map).add(second.script, second.map);
const engine = await createFingerprinter({ sourceMaps });

const hashesOf = (errors, by = engine) => errors.map((error) => by.fingerprint(error).hash);

testFloors("source-maps");

test("each release's errors get the hashes of the unminified program", async () => {
  const plain = await createFingerprinter();
  const expected = hashesOf(unminified, plain);
  assert.equal(new Set(expected).size, unminified.length);
  assert.notDeepEqual(hashesOf(first.errors, plain), hashesOf(second.errors, plain));
  assert.deepEqual(hashesOf(first.errors), expected);
  assert.deepEqual(hashesOf(second.errors), expected);
});

test("a frame gets its original file, function and code", () => {
  const { exceptions } = engine.parse(first.errors[6]);
  assert.equal(exceptions[0].type, "SeatError");
  assert.deepEqual(exceptions[0].frames.at(-1), {
    function: "swap",
    path: fileURLToPath(new URL("app/pages/booking.js", import.meta.url)),
    line: 28,
    column: 9,
    contextLine: '  throw new SeatError("the seat is taken");',
    inApp: true,
    originalInApp: true,
    sourceMapped: true,
  });
});

for (const algorithm of ALGORITHMS) {
  test(`under ${algorithm}, releases agree and bugs stay apart`, async () => {
    const other = await createFingerprinter({ algorithm, sourceMaps });
    const hashes = hashesOf(first.errors, other);
    assert.deepEqual(hashesOf(second.errors, other), hashes);
    assert.equal(new Set(hashes).size, hashes.length);
  });
}

async function carriersOf({ name: type, message, stack: text }) {
  const { frames } = (await createFingerprinter()).parse(text).exceptions[0];
  const stack = frames
    .filter(({ line }) => line)
    .map(({ function: name, path, line, column }) => ({ name, file: path, line, column }));
  return everyCarrier([{ type, message, stack: stack.reverse() }]);
}

test("every carrier is mapped, with rollbar.js's columns from 0 on Node", async () => {
  const error = first.errors[4];
  const carriers = await carriersOf(error);
  const node = { ...structuredClone(carriers.rollbar), framework: "node-js" };
  for (const frame of node.body.trace_chain[0].frames) frame.colno--;
  const placesIn = (input) =>
    engine
      .parse(input)
      .exceptions[0].frames.filter((frame) => frame.sourceMapped)
      .map(({ line, column }) => [line, column]);
  for (const [name, input] of Object.entries({ ...carriers, node })) {
    assert.deepEqual(placesIn(input), placesIn(error), name);
    assert.equal(engine.fingerprint(input).hash, engine.fingerprint(unminified[4]).hash, name);
  }
});

test("all three kinds of rule see the original frames", async () => {
  const { rollbar } = await carriersOf(first.errors[3]);
  const condition = { path: "body.trace_chain.0.frames.-1.method", eq: "refund" };
  for (const rules of [
    { rollbarRules: [{ condition, fingerprint: "hit" }] },
    {
      stackTraceRules: "path:**/pages/* -app",
      fingerprintRules: "function:refund app:no -> hit",
    },
  ]) {
    const ruled = await createFingerprinter({ sourceMaps, ...rules });
    assert.deepEqual(ruled.parse(rollbar).fingerprint, ["hit"]);
  }
});

test("without the sources' text, releases still agree", async () => {
  const bare = new SourceMaps();
  for (const { script, map } of [first, second]) {
    bare.add(script, { ...JSON.parse(map), sourcesContent: undefined });
  }
  const other = await createFingerprinter({ sourceMaps: bare });
  assert.deepEqual(hashesOf(second.errors, other), hashesOf(first.errors, other));
  const [note] = other.explain(first.errors[0]).sourceMaps;
  assert.equal(note.mapped, true);
  assert.match(note.reason, /lacks this file's text/);
});

test("the command line takes a directory of maps", () => {
  const input = jsonLines([...first.errors, ...second.errors]);
  for (const directory of ["dist", "."]) {
    const { stdout } = faultprint(["hash", "--json", "--source-maps", directory], { input });
    const hashes = parseLines(stdout).map(({ hash }) => hash);
    assert.deepEqual(hashes, hashesOf([...unminified, ...unminified]));
  }
  const explained = faultprint(["explain", "--source-maps", "dist/first"], {
    input,
    env: { COLUMNS: "400" },
  });
  assert.match(explained.stdout, /second\.mjs: there is no source map/);
  const missing = faultprint(["hash", "--source-maps", "nowhere"], { input });
  assert.equal(missing.status, 2);
  assert.match(missing.stderr, /nowhere: no such file/);
});
