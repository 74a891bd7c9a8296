import assert from "node:assert/strict";
import { test } from "node:test";
import { componentsOf, errorLike } from "../support/events.js";
import { engine } from "../support/grouping.js";

const error = errorLike(
  "RangeError",
  "seat 14 is taken by ann@shop.test",
  "insert /srv/node_modules/db/rows.js",
  "Seats.book /srv/releases/2026-03-11/src/seats.js",
  "listOnTimeout node:internal/timers",
);

test("explain() agrees with fingerprint(), and has a variant for each hash", () => {
  const { variants, ...summary } = engine.explain(error);
  assert.deepEqual(summary, engine.fingerprint(error));
  assert.deepEqual(
    variants.map(({ name, hash }) => [name, hash]),
    [
      ["app", summary.hashes[0]],
      ["all-frames", summary.hashes[1]],
    ],
  );
});

test("each frame says whether it is used, as what, why, and by which rule", () => {
  const [library, own, runtime] = componentsOf(engine.explain(error).variants[0].tree, "frame");
  assert.deepEqual([library.used, library.reason], [false, "library code"]);
  assert.match(library.inAppRule.text, /node_modules.* -app/);
  assert.deepEqual([own.used, own.frame.function], [true, "Seats.book"]);
  assert.deepEqual(
    own.children.map(({ kind, value }) => [kind, value]),
    [
      ["file", "seats"],
      ["function", "book"],
    ],
  );
  assert.deepEqual([runtime.used, runtime.rule.builtin], [false, true]);
});

test("a message shows its template and what was masked", () => {
  const [message] = componentsOf(engine.explain(error).variants[0].tree, "message");
  assert.equal(message.value, "seat <*> is taken by <*>");
  assert.deepEqual(message.segments, [
    { text: "seat " },
    { text: "14", mask: "number" },
    { text: " is taken by " },
    { text: "ann@shop.test", mask: "email" },
  ]);
});

test("what a custom fingerprint replaces is shown as unused", () => {
  const [custom, replaced] = engine.explain({
    message: "no seat",
    fingerprint: ["seats"],
  }).variants;
  assert.equal(custom.tree.children[0].value, "seats");
  assert.deepEqual(
    [replaced.hash, replaced.tree.used, replaced.tree.children[0].used],
    [null, false, false],
  );
});

test("the culprit reads the same from each engine", () => {
  for (const name of ["total", "Module.total", "total/amounts<"]) {
    assert.equal(
      engine.fingerprint(errorLike("Error", "x", `${name} https://a.test/cart.js?v=1`)).culprit,
      "total (cart.js)",
    );
  }
});

test("title and culprit are one short line each", () => {
  assert.equal(engine.fingerprint(error).culprit, "Seats.book (seats.js)");
  assert.equal(
    engine.fingerprint({ name: "Error", message: "\nfirst\nsecond" }).title,
    "Error: first",
  );
  assert.equal(engine.fingerprint("é".repeat(500)).title, `${"é".repeat(100)}…`);
  assert.equal(engine.fingerprint({ event_id: "1" }).title, "<no message>");
});
