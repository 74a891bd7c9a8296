import assert from "node:assert/strict";
import { createFingerprinter } from "../../js/index.js";

export const ALGORITHMS = ["faultprint:1", "sentry:2026", "sentry:2024", "rollbar:1"];

/** Runs `use` on an engine that lives just as long. */
export async function withEngine(options, use) {
  const engine = await createFingerprinter(options);
  try {
    return use(engine);
  } finally {
    engine.dispose();
  }
}

export const hashWith = (options, input) =>
  withEngine(options, (engine) => engine.fingerprint(input).hash);

/** A Sentry event. Each frame, oldest first, is an object or a function's name. */
export function pythonEvent(frames, exception = {}, rest = {}) {
  const full = frames.map((frame) =>
    typeof frame === "string" ? { function: frame, filename: `shop/${frame}.py` } : frame,
  );
  const values = [
    { type: "KeyError", value: "no seat", ...exception, stacktrace: { frames: full } },
  ];
  return { platform: "python", exception: { values }, ...rest };
}

/** A Rollbar item. Each frame, oldest first, is "filename method". */
export function rollbarItem(type, message, frames, rest = {}) {
  const full = frames.map((frame, index) => {
    const [filename, method] = frame.split(" ");
    return { filename, method, lineno: index + 1 };
  });
  return { body: { trace: { frames: full, exception: { class: type, message } } }, ...rest };
}

/** Each case is `[rules, column, message]`, with the mistake on the rules' last line. */
export async function assertMistakes(option, cases) {
  for (const [rules, column, message] of cases) {
    const line = rules.split("\n").length;
    await assert.rejects(createFingerprinter({ [option]: rules }), (error) => {
      assert.deepEqual(
        [error.code, error.line, error.column],
        ["INVALID_RULES", line, column],
        `${rules}: ${error.message}`,
      );
      assert.ok(error.message.includes(`line ${line}, column ${column}`), error.message);
      assert.match(error.message, message);
      return true;
    });
  }
}
