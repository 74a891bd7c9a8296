// What is merely odd gets a hash, not an error.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { errorLike, everyCarrier, frames } from "../support/events.js";
import { assertApart, assertTogether, engine, hashOf } from "../support/grouping.js";

function assertHashed(input) {
  const { hash } = engine.fingerprint(input);
  assert.match(hash, /^[0-9a-f]{32}$/);
  assert.equal(engine.explain(input).hash, hash);
  assert.ok(Array.isArray(engine.parse(input).exceptions));
}

function* withEachValueReplaced(value, replacement) {
  yield replacement;
  if (typeof value !== "object" || value === null) return;
  for (const key of Object.keys(value)) {
    for (const changed of withEachValueReplaced(value[key], replacement)) {
      yield Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [key]: changed });
    }
  }
}

test("any field may be null or of the wrong type, and reads alike from an object and from JSON", () => {
  const carriers = everyCarrier([
    { type: "Error", message: "no seat", stack: frames("book /srv/seats.js") },
  ]);
  for (const carrier of Object.values(carriers).filter((input) => input.constructor === Object)) {
    for (const wrong of [null, 7, -1.5, true, "text", [], [null], {}, { message: {} }]) {
      for (const input of [...withEachValueReplaced(carrier, wrong)].slice(1)) {
        assertHashed(input);
        assertTogether(input, JSON.stringify(input));
      }
    }
  }
});

test("any JavaScript value", () => {
  const everything = {
    withBigInt: true,
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
  };
  fc.assert(
    fc.property(fc.anything(everything), (value) => assertHashed([value])),
    { seed: 1, numRuns: 1000 },
  );
});

test("a cyclic cause ends the chain", () => {
  const cyclic = errorLike("Error", "no seat", "book /srv/seats.js");
  const plain = { ...cyclic };
  cyclic.cause = cyclic;
  assertTogether(plain, cyclic);
});

test("a chain of 10,000 causes is cut", () => {
  let error = new Error("root");
  for (let i = 0; i < 10_000; i++) error = new Error("wrapped", { cause: error });
  assertHashed(error);
});

test("getters and proxies that throw count as absent", () => {
  const fail = () => assert.fail("from a getter");
  const error = errorLike("Error", "no seat", "book /srv/seats.js");
  assertTogether(
    error,
    Object.defineProperty({ ...error }, "cause", { get: fail, enumerable: true }),
  );
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (const hostile of [
    proxy,
    new Proxy({}, { ownKeys: fail, get: fail, getPrototypeOf: fail }),
  ]) {
    assertHashed(hostile);
    assertHashed({ ...error, cause: hostile });
  }
});

test("a getter may use the engine", () => {
  const reentrant = {
    name: "Error",
    get message() {
      return `no seat ${hashOf("another event")}`;
    },
  };
  assertTogether(reentrant, { name: "Error", message: "no seat 1" });
});

test("half a surrogate pair reads alike raw and escaped", () => {
  for (const message of ["cut at \ud83d", "\ude00 cut", "a\ud83db"]) {
    const event = { message, level: "\ude00" };
    assertTogether(
      event,
      JSON.stringify(event),
      JSON.stringify(event).replace(/\\ud\w{3}/g, (escape) => JSON.parse(`"${escape}"`)),
    );
  }
  assert.equal(engine.fingerprint({ level: "é😀", message: "whole 😀" }).title, "whole 😀");
});

test("invalid UTF-8 reads as TextDecoder reads it", () => {
  const bytes = fc.uint8Array({ min: 0x7e, maxLength: 12 });
  fc.assert(
    fc.property(bytes, fc.boolean(), (odd, isJson) => {
      const input = Buffer.concat([
        Buffer.from(isJson ? '{"message":"bad ' : "bad "),
        odd,
        Buffer.from(isJson ? '"}' : ""),
      ]);
      assert.deepEqual(engine.explain(input), engine.explain(new TextDecoder().decode(input)));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("20,000 frames are cut to the innermost", () => {
  const deep = (top) =>
    everyCarrier([
      {
        type: "Error",
        message: "no seat",
        stack: frames(`${top} /a.js`, ...Array.from({ length: 20_000 }, (_, i) => `f${i} /b.js`)),
      },
    ]);
  const { error, text, sentry, rollbar, bugsnag } = deep("book");
  assertTogether(error, text, sentry, JSON.stringify(sentry), rollbar, bugsnag);
  assertApart(error, deep("cancel").error);
});

test("a token of 1 MB, wherever it stands", () => {
  for (const unit of ["a", "9", "'", "é", "(", "a.", "\n", "#<", "a/"]) {
    const huge = unit.repeat(1_000_000 / Buffer.byteLength(unit));
    assertHashed(`x${huge}`);
    assertHashed(new TypeError(huge));
    for (const platform of ["node", "java", "native", "go", "csharp", "ruby", "php"]) {
      assertHashed({
        platform,
        exception: {
          type: huge.slice(0, 9),
          stacktrace: { frames: [{ function: huge, filename: huge }] },
        },
      });
    }
  }
});
