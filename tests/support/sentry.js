// Builders and assertions for the tests of sentry:2024 and sentry:2026.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { createFingerprinter } from "../../js/index.js";

export const md5 = (text) => createHash("md5").update(text).digest("hex");

async function version(algorithm, options) {
  const engine = await createFingerprinter({ algorithm, serverJavaScript: false, ...options });
  return {
    engine,
    /** Asserts that the event's hashes are those of these texts, in order, with or without explaining. */
    hashes(event, ...texts) {
      const explanation = engine.explain(event);
      const actual = explanation.variants.filter(({ hash }) => hash).map(({ tree }) => bytes(tree));
      const message = `${algorithm} hashed ${JSON.stringify(actual)}, not ${JSON.stringify(texts)}`;
      assert.deepEqual(engine.fingerprint(event).hashes, texts.map(md5), message);
      assert.deepEqual(explanation.hashes, texts.map(md5), message);
    },
  };
}

function bytes({ used, value = "", children }) {
  return used ? value + children.map(bytes).join("") : "";
}

/** Each version under these options, and `both`, which asserts the same of the two. */
export async function versions(options) {
  const v24 = await version("sentry:2024", options);
  const v26 = await version("sentry:2026", options);
  const both = {
    hashes(...args) {
      v24.hashes(...args);
      v26.hashes(...args);
    },
  };
  return { v24, v26, both };
}

/** Frames with nothing but a function name. A leading "+" puts one in the application. */
export function named(...names) {
  return names.map((name) => ({ function: name.replace(/^\+/, ""), in_app: name.startsWith("+") }));
}

export const stackEvent = (platform, ...frames) => ({ platform, stacktrace: { frames } });

export function exception(type, value, frames, mechanism) {
  return { type, value, mechanism, stacktrace: frames && { frames } };
}

export const exceptionEvent = (...values) => ({ exception: { values } });
