// Helpers for the tests of stack trace text.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { engine } from "./grouping.js";

const FIXTURES = new URL("../fixtures/stacks/", import.meta.url);

/** What a real runtime printed, with its paths rewritten. */
export const captured = (name) => readFileSync(new URL(`${name}.txt`, FIXTURES), "utf8");

export const capturedNames = readdirSync(FIXTURES).map((file) => file.replace(".txt", ""));

export const text = (...lines) => lines.join("\n");

/** The exceptions, the captured one first. */
export const exceptionsOf = (input) => engine.parse(input).exceptions.toReversed();

/** "Type: value" of each exception, the captured one first. */
export function headingsOf(input) {
  return exceptionsOf(input).map(({ type, value }) => [type, value].filter(Boolean).join(": "));
}

/** "function file:line" of each frame, innermost first, without the file's folder. */
export function framesOf(input, exception = 0) {
  const { frames } = exceptionsOf(input)[exception];
  return frames.toReversed().map((frame) => {
    const file = (frame.path ?? frame.package)?.split(/[\\/]/).at(-1);
    const place = [file, frame.line].filter(Boolean).join(":");
    return [frame.function, place].filter(Boolean).join(" ");
  });
}

/** Each exception's parent, by position in `exceptionsOf`. */
export const parentsOf = (input) => exceptionsOf(input).map(({ parentId }) => parentId ?? null);

export function assertRead(input, headings, frames) {
  assert.deepEqual(headingsOf(input), headings);
  assert.deepEqual(framesOf(input), frames);
}

/** A Sentry event. Each exception is `[type, value, frames]`, the root cause and oldest frame first. */
export function sentryEvent(platform, ...exceptions) {
  const values = exceptions.map(([type, value, frames]) => ({
    type,
    value,
    stacktrace: { frames },
  }));
  return { platform, exception: { values } };
}

export function otlpRecord(type, message, stacktrace) {
  const attributes = Object.entries({ type, message, stacktrace }).map(([key, stringValue]) => ({
    key: `exception.${key}`,
    value: { stringValue },
  }));
  return { severityNumber: 17, attributes };
}
