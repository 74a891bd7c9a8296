import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { engine, hashOf } from "../support/grouping.js";

const EVENT = JSON.stringify({
  exception: {
    values: [
      {
        type: "Error",
        value: 'no "seat"',
        stacktrace: { frames: [{ function: "book", lineno: 3 }] },
      },
    ],
  },
  extra: { list: [1.5e3, -0, true, null, {}, []], text: "}" },
});
const expected = hashOf(EVENT);

function assertRefused(input, code, message) {
  assert.throws(
    () => engine.fingerprint(input),
    { name: "FaultprintError", code, ...(message && { message }) },
    input.slice(0, 80),
  );
  assert.equal(hashOf(EVENT), expected, "the engine must stay usable");
}

test("JSON cut off at any byte is an error, never a message", () => {
  for (let length = 1; length < EVENT.length; length++)
    assertRefused(EVENT.slice(0, length), "INVALID_JSON");
  assertRefused('{"message": "no se', "INVALID_JSON", /cut off/);
});

test("a mistake is found in fields that are read and in those that are skipped", () => {
  const mistakes = [
    "nope",
    "tru",
    "truex",
    "01",
    "1.",
    "-",
    "1e",
    "+1",
    "[1,]",
    "[1 2]",
    "[}",
    '{"a"}',
    '{"a":1,}',
    "{a:1}",
    '{"a":1]',
    '"a" "b"',
    "'a'",
    "",
    "\0",
  ];
  for (const key of ["message", "extra"]) {
    for (const mistake of mistakes)
      assertRefused(`{"${key}": ${mistake}, "level": "error"}`, "INVALID_JSON");
  }
  assertRefused(`${EVENT} trailing`, "INVALID_JSON", /near: trailing/);
  assertRefused(`${EVENT}\n${EVENT}`, "INVALID_JSON");
});

test("it accepts exactly what JSON.parse accepts", () => {
  const tokens = fc.constantFrom(
    "{",
    "}",
    "[",
    "]",
    ",",
    ":",
    '"a"',
    '"values"',
    "1",
    "-2.5e3",
    "null",
    "true",
    " ",
  );
  const value = fc.oneof(
    fc.json(),
    fc.array(tokens, { maxLength: 7 }).map((parts) => parts.join("")),
  );
  const succeeds = (work) => {
    try {
      return work() !== undefined;
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(fc.constantFrom("exception", "extra"), value, (key, text) => {
      const json = `{"${key}":${text}}`;
      assert.equal(
        succeeds(() => hashOf(json)),
        succeeds(() => JSON.parse(json)),
      );
    }),
    { seed: 1, numRuns: 5000 },
  );
});

test("nesting is limited to 256 levels, in skipped fields too", () => {
  const nested = (key, depth) =>
    `{"level":"error","platform":"node","${key}":${"[".repeat(depth - 1)}${"]".repeat(depth - 1)}}`;
  for (const key of ["exception", "extra"]) {
    assert.match(hashOf(nested(key, 256)), /^[0-9a-f]{32}$/);
    assertRefused(nested(key, 257), "TOO_DEEP", /256/);
    assertRefused(nested(key, 500_000), "TOO_DEEP");
  }
});

test("an event is limited to 2 MiB in every form", () => {
  const limit = 2 * 1024 * 1024;
  assert.equal(hashOf("x".repeat(limit)), hashOf(Buffer.alloc(limit, "x")));
  for (const input of [
    "x".repeat(limit + 1),
    "é".repeat(limit / 2 + 1),
    Buffer.alloc(limit + 1, "x"),
  ])
    assertRefused(input, "TOO_LARGE", /2 MiB/);
  assert.throws(() => hashOf({ message: "x".repeat(limit + 1) }), { code: "TOO_LARGE" });
});

test("text that only starts with a bracket is a message", () => {
  for (const message of [
    "{id} is missing",
    "[ERROR] no seat",
    "[1] exited",
    "{ not json }",
    "[object Object]",
  ]) {
    assert.equal(engine.fingerprint(message).title, message);
  }
});

test("escaped and duplicate keys read as JSON.parse reads them", () => {
  for (const json of [
    '{"m\\u0065ssage": "no seat"}',
    '{"message": "first", "message": "no seat"}',
  ]) {
    assert.equal(hashOf(json), hashOf({ message: "no seat" }));
  }
});
