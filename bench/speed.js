// One event at a time, including the cost of crossing into WebAssembly. Nothing is cached.
import { defaultStackParser as browserParser } from "@sentry/browser";
import { defaultStackParser as nodeParser } from "@sentry/node";
import { parseStack } from "error-stack-parser-es/lite";
import { parse as parseStacktrace } from "stacktrace-parser";
import { createFingerprinter } from "../js/index.js";
import { hashJsonBytes, hashMessage, sha1 } from "./lib/baselines.js";
import { exceptionMessages, inputsOf, logMessages, sentryEvents, source } from "./lib/inputs.js";
import { race, report } from "./lib/measure.js";

const USER_RULES = 300;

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

/** @param {{ filename?: string, function?: string }} frame */
const sentryKey = (frame) => `${frame.filename}|${frame.function}`;

function stackText() {
  /** @type {Record<string, (text: string) => string[]>} */
  const parsers = {
    "Sentry's browser parser": (text) => browserParser(text).map(sentryKey),
    "Sentry's Node parser": (text) => nodeParser(text).map(sentryKey),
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

/**
 * @param {string} work
 * @param {string[]} inputs
 */
function message(work, inputs) {
  if (inputs.length === 0) return console.log(`${work}: skipped, as ../shared is absent`);
  const times = race(inputs, { ours, theirs: hashMessage });
  const baseline = "9 masking regexes, SHA-1";
  report(work, { ours: times.ours, theirs: times.theirs, baseline, floor: 2 });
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

// Half of the rules are about other platforms, as in a file that has grown over the years.
async function userRules() {
  const shapes = [
    "path:**/vendor-#/** -app",
    "function:helper#* -group",
    "module:com.acme.part#.* -app",
    "family:native package:/usr/lib/lib#* -app ^-group",
  ];
  const stackTraceRules = Array.from({ length: USER_RULES }, (_, index) =>
    shapes[index % shapes.length].replace("#", String(index)),
  ).join("\n");
  const ruled = await createFingerprinter({ stackTraceRules });
  const times = race(inputsOf("node"), {
    ours: (text) => ruled.fingerprint(text).hash,
    theirs: ours,
  });
  report(`With ${USER_RULES} user rules`, {
    ours: times.ours,
    theirs: times.theirs,
    baseline: "the same stack text without them",
  });
}

console.log(`Speed, on ${source}`);
jsonBytes();
stackText();
message("Log message", logMessages());
message("Exception's message", exceptionMessages());
eventObject();
await userRules();
