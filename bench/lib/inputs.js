// The benchmarks' inputs: the labelled corpus where it is beside the repository, else the sample.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

const CORPUS = new URL("../../../shared/data/corpus/", import.meta.url);
const LOGS = new URL("../../../shared/data/messages/", import.meta.url);
const SAMPLE = new URL("../../examples/errors/", import.meta.url);
const BREADCRUMBS = 50;
const LOG_STRIDE = 20;

export const source = existsSync(CORPUS) ? "the corpus" : "the bundled sample";

/**
 * @param {string} family The start of a label, such as "node".
 * @returns {any[]}
 */
export function inputsOf(family) {
  const folder = existsSync(CORPUS) ? CORPUS : SAMPLE;
  return readdirSync(folder)
    .filter((name) => name.endsWith(".jsonl"))
    .flatMap((name) => readFileSync(new URL(name, folder), "utf8").trim().split("\n"))
    .map((line) => JSON.parse(line))
    .filter(({ label }) => label.startsWith(`${family}/`))
    .map(({ input }) => input);
}

/** @param {number} index */
function breadcrumb(index) {
  const timestamp = 1797750000 + index * 0.137;
  const url = `https://shop.example.com/api/products/${1000 + index * 37}`;
  if (index % 2 === 0) {
    return {
      timestamp,
      type: "http",
      category: "fetch",
      data: { method: "GET", url, status_code: 200 },
    };
  }
  return {
    timestamp,
    category: "ui.click",
    message: `main > ul.products > li:nth-child(${index}) > button.add`,
  };
}

/** Sentry events with 50 breadcrumbs each, about 10 KB as JSON. */
export function sentryEvents() {
  const breadcrumbs = Array.from({ length: BREADCRUMBS }, (_, index) => breadcrumb(index));
  return inputsOf("sentry-sdk").map((event) =>
    JSON.parse(JSON.stringify({ ...event, breadcrumbs })),
  );
}

/** The messages of the Sentry events, as plain text. */
export function exceptionMessages() {
  return inputsOf("sentry-sdk").map((event) => String(event.exception.values.at(-1).value));
}

/** Every twentieth line of each system's log, as plain text. */
export function logMessages() {
  const files = existsSync(LOGS) ? readdirSync(LOGS).filter((name) => name.endsWith(".gz")) : [];
  return files
    .flatMap((name) =>
      gunzipSync(readFileSync(new URL(name, LOGS)))
        .toString()
        .trim()
        .split("\n"),
    )
    .filter((_, index) => index % LOG_STRIDE === 0)
    .map((line) => String(JSON.parse(line).input.message));
}
