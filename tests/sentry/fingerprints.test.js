import assert from "node:assert/strict";
import { test } from "node:test";
import { exception, exceptionEvent, md5, named, stackEvent, versions } from "../support/sentry.js";

const { v24, v26, both } = await versions();

const stack = stackEvent("go", ...named("lib", "+own"));

test("a checksum overrides everything", () => {
  const hashes = ({ engine }, checksum) =>
    engine.fingerprint({ ...stack, fingerprint: ["x"], checksum }).hashes;
  const hash = md5("any");
  for (const version of [v24, v26]) {
    assert.deepEqual(hashes(version, hash), [hash]);
    assert.deepEqual(hashes(version, `${hash}0`), [md5(`${hash}0`)]);
  }
  for (const irregular of ["short", hash.toUpperCase(), "é".repeat(32)]) {
    assert.deepEqual(hashes(v24, irregular), [md5(irregular), irregular]);
    assert.deepEqual(hashes(v26, irregular), [md5(irregular)]);
  }
});

test("a custom fingerprint's entries are joined with nothing between", () => {
  both.hashes({ ...stack, fingerprint: ["ab", "c"] }, "abc");
  both.hashes(
    { ...stack, fingerprint: ["a {{ default }}", " {{type}}"] },
    "a {{ default }} {{type}}",
  );
});

test("{{ default }} stands for each variant's tokens", () => {
  both.hashes({ ...stack, fingerprint: ["{{default}}"] }, "own", "libown");
  const fingerprint = ["<", "{{\u00a0default\t}}", "|", "{{ default }}"];
  both.hashes({ ...stack, fingerprint }, "<own|own", "<libown|libown");
});

test("a hybrid fingerprint is lost if nothing else counts", () => {
  both.hashes({ fingerprint: ["{{ default }}", "extra"] }, "");
});

test("variables give the event's fields, or say that they are missing", () => {
  const frames = [
    { function: "F", module: "M", filename: "N", abs_path: "/P", package: "a\\K", in_app: true },
    { function: "library" },
  ];
  const event = {
    ...exceptionEvent(exception("First"), exception("T", "V", frames)),
    ...{ transaction: "R", logger: "L", tags: { zone: "Z" } },
  };
  const variables = [
    ["transaction", "R", "<no-transaction>"],
    ["logger", "L", "<no-logger>"],
    ["message", "V", "<no-message>"],
    ["type error.type", "T", "<no-type>"],
    ["value error.value", "V", "<no-value>"],
    ["function stack.function", "F", "<no-function>"],
    ["module stack.module", "M", "<no-module>"],
    ["path stack.abs_path", "/P", "<no-abs-path>"],
    ["stack.filename", "N", "<no-filename>"],
    ["package stack.package", "K", "<no-package>"],
    ["tags.zone", "Z", "<no-value-for-tag-zone>"],
  ];
  for (const [names, value, missing] of variables) {
    for (const name of names.split(" ")) {
      both.hashes({ ...event, fingerprint: [`{{ ${name} }}`] }, value);
      both.hashes({ fingerprint: [`{{ ${name} }}`] }, missing);
    }
  }
});

test("2026 marks an unknown variable", () => {
  v24.hashes({ fingerprint: ["{{ colour }}"] }, "{{ colour }}");
  v26.hashes({ fingerprint: ["{{ colour }}"] }, "<unrecognized-variable-colour>");
  both.hashes({ fingerprint: ["{{ two words }}", "{{ }}"] }, "{{ two words }}{{ }}");
});

test("2026 puts placeholders into messages in a fingerprint, without cutting them", () => {
  const event = { message: "a\nb\nlog 1", ...exceptionEvent(exception("E", "value 2")) };
  const entries = [
    ["{{ message }}", "a\nb\nlog 1", "a\nb\nlog <int>"],
    ["a\nb\nlog 1", "a\nb\nlog 1", "a\nb\nlog <int>"],
    ["{{ error.value }}", "value 2", "value <int>"],
    ["value 2", "value 2", "value <int>"],
    ["other 3", "other 3", "other 3"],
    ["{{ raw_message }}", "{{ raw_message }}", "a\nb\nlog 1"],
    ["{{ raw_value }}", "{{ raw_value }}", "value 2"],
    ["{{ error.raw_value }}", "{{ error.raw_value }}", "value 2"],
  ];
  for (const [entry, in2024, in2026] of entries) {
    v24.hashes({ ...event, fingerprint: [entry] }, in2024);
    v26.hashes({ ...event, fingerprint: [entry] }, in2026);
  }
});

const chunkError = { platform: "javascript", ...exceptionEvent(exception("ChunkLoadError", "7")) };

test("JavaScript's chunk errors are one issue, whatever the client's fingerprint", () => {
  both.hashes({ ...chunkError, fingerprint: ["own"] }, "chunkloaderror");
  const byValue = exceptionEvent(exception("Error", "chunkloadERROR: 7\nfailed"));
  both.hashes({ platform: "node", ...byValue }, "chunkloaderror");
  both.hashes({ ...chunkError, platform: "python" }, "ChunkLoadError<int>");
  assert.equal(v26.engine.explain(chunkError).variants[0].name, "built-in-fingerprint");
});

test("React's hydration errors are one issue for each transaction", () => {
  const messages = [
    "Hydration failed because the initial UI does not match what was rendered on the server.",
    "text content does not match server-rendered HTML.",
    "The server could not finish this Suspense boundary, likely due to an error during server rendering. Switched to client rendering.",
    "There was an error while hydrating this Suspense boundary. Switched to client rendering.",
    "There was an error while hydrating. Because the error happened outside of a Suspense boundary, the entire root will switch to client rendering.",
  ];
  for (const message of messages) {
    const event = { platform: "javascript", message };
    both.hashes({ ...event, tags: { transaction: "/cart" } }, "hydrationerror/cart");
    both.hashes(event, message);
  }
});

test("the user's fingerprint rules come before the built-in ones", async () => {
  const ruled = await versions({ fingerprintRules: "type:Chunk* -> chunk, {{ default }}" });
  ruled.both.hashes(chunkError, "chunkChunkLoadError<int>");
});

test("in 2026 fingerprint rules match trimmed values", async () => {
  const ruled = await versions({ fingerprintRules: "message:late -> ruled" });
  ruled.v24.hashes({ message: "\u00a0late " }, "\u00a0late ");
  ruled.v26.hashes({ message: "\u00a0late " }, "ruled");
});
