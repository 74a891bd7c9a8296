import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { createFingerprinter as createLite } from "../../js/lite.js";
import { everyCarrier, geckoStack } from "../support/events.js";
import { assertApart, assertTogether, engine } from "../support/grouping.js";

const check = (...parts) => fc.assert(fc.property(...parts), { seed: 2026, numRuns: 400 });

const word = fc
  .stringMatching(/^[g-z][a-z]{3,9}$/)
  .filter((name) => !name.endsWith("code") && name !== "anonymous");
const position = fc.record({
  line: fc.integer({ min: 1, max: 9999 }),
  column: fc.integer({ min: 1, max: 99_999 }),
});

// What makes the bug.
const bug = fc.record({
  type: fc.constantFrom("Error", "RangeError", "BookingError"),
  sentence: fc.constantFrom("order {} was not paid", "no seat for {}", "{} is locked"),
  calls: fc.uniqueArray(fc.record({ name: word, file: word }), {
    minLength: 1,
    maxLength: 6,
    selector: ({ name }) => name,
  }),
});

// What varies from one occurrence to the next.
const occurrence = fc.record({
  host: fc.domain(),
  folder: fc.constantFrom("assets", "static/4.11.0/js", "releases/2026-03-11", "9f3c2ab/dist"),
  buildHash: fc.oneof(
    fc.stringMatching(/^-[\w-]{7}[A-Z0-9]$/),
    fc.stringMatching(/^\.[0-9a-f]{8,20}$/),
    fc.constant(""),
  ),
  id: fc.oneof(
    fc.uuid(),
    fc.nat().map(String),
    fc.emailAddress().filter((address) => /^\w[\w.]*\w@/.test(address) && !address.includes("..")),
    fc.ipV4(),
  ),
  positions: fc.array(position, { minLength: 6, maxLength: 6 }),
});

function errorOf({ type, sentence, calls }, { host, folder, buildHash, id, positions }) {
  const stack = calls.map(({ name, file }, i) => ({
    name,
    file: `https://${host}/${folder}/${file}${buildHash}.js`,
    ...positions[i],
  }));
  return { type, message: sentence.replace("{}", id), stack };
}

const asError = (error) => everyCarrier([error]).error;

test("line numbers, hosts, build hashes and ids never change the hash", () => {
  check(bug, occurrence, occurrence, (same, first, second) =>
    assertTogether(asError(errorOf(same, first)), asError(errorOf(same, second))),
  );
});

test("another throwing function always does", () => {
  check(bug, occurrence, word, (original, where, name) => {
    fc.pre(original.calls.every((call) => call.name !== name));
    const changed = { ...original, calls: original.calls.with(0, { ...original.calls[0], name }) };
    assertApart(asError(errorOf(original, where)), asError(errorOf(changed, where)));
  });
});

test("one error has one hash in every carrier and every engine's layout", () => {
  check(fc.array(bug, { minLength: 1, maxLength: 3 }), occurrence, (bugs, where) => {
    const chain = bugs.map((link) => errorOf(link, where));
    assertTogether(...Object.values(everyCarrier(chain)));
    const [{ type, message, stack }] = chain;
    assertTogether(asError(chain[0]), { name: type, message, stack: geckoStack(stack) });
  });
});

test("lite gives what the full module gives", async () => {
  const lite = await createLite();
  check(fc.array(bug, { minLength: 1, maxLength: 3 }), occurrence, (bugs, where) => {
    for (const input of Object.values(everyCarrier(bugs.map((link) => errorOf(link, where))))) {
      assert.deepEqual(lite.explain(input), engine.explain(input));
    }
  });
  check(fc.string({ unit: "grapheme" }), (message) =>
    assert.deepEqual(lite.explain({ message }), engine.explain({ message })),
  );
});
