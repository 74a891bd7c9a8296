// One event at a time, including the cost of crossing into WebAssembly. Nothing is cached.
import { defaultStackParser } from "@sentry/node";
import { parseStack } from "error-stack-parser-es/lite";
import { parse as parseStacktrace } from "stacktrace-parser";
import { createFingerprinter } from "../js/index.js";
import { hashJsonBytes, hashMessage, sha1 } from "./lib/baselines.js";
import { inputsOf, messages, sentryEvents, source } from "./lib/inputs.js";
import { race, report } from "./lib/measure.js";

const engine = await createFingerprinter();
const ours = (/** @type {unknown} */ input) => engine.fingerprint(input).hash;
const events = sentryEvents();

function jsonBytes() {
  const inputs = events.map((event) => Buffer.from(JSON.stringify(event)));
  const times = race(inputs, { ours, theirs: hashJsonBytes });
  const kilobytes = Buffer.concat(inputs).length / inputs.length / 1000;
  const baseline = "decode, JSON.parse, SHA-1";
  report(`JSON bytes (${kilobytes.toFixed(1)} KB)`, {
    ours: times.ours,
    theirs: times.theirs,
    baseline,
    floor: 3,
  });
}

function stackText() {
  /** @type {Record<string, (text: string) => string[]>} */
  const parsers = {
    "Sentry's defaultStackParser": (text) =>
      defaultStackParser(text).map((frame) => `${frame.filename}|${frame.function}`),
    "stacktrace-parser": (text) =>
      parseStacktrace(text).map((frame) => `${frame.file}|${frame.methodName}`),
    "error-stack-parser-es": (text) =>
      parseStack(text).map((frame) => `${frame.file}|${frame.function}`),
  };
  const sides = Object.entries(parsers).map(([name, parse]) => [
    name,
    (/** @type {string} */ text) => sha1(parse(text).join("\n")),
  ]);
  const times = race(inputsOf("node"), { ours, ...Object.fromEntries(sides) });
  for (const name of Object.keys(parsers)) {
    const floor = name.startsWith("Sentry") ? 5 : undefined;
    report("Stack text", {
      ours: times.ours,
      theirs: times[name],
      baseline: `${name}, SHA-1`,
      floor,
    });
  }
}

function message() {
  const times = race(messages(), { ours, theirs: hashMessage });
  report("Message", {
    ours: times.ours,
    theirs: times.theirs,
    baseline: "9 masking regexes, SHA-1",
    floor: 2,
  });
}

function eventObject() {
  const times = race(events, { ours, theirs: (event) => JSON.stringify(event) });
  report("SDK event object", {
    ours: times.ours,
    theirs: times.theirs,
    baseline: "JSON.stringify",
    floor: 1,
  });
}

console.log(`Speed, on ${source}`);
jsonBytes();
stackText();
message();
eventObject();
