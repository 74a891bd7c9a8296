import assert from "node:assert/strict";
import { test } from "node:test";
import { assertApart, assertTogether } from "../support/grouping.js";
import {
  assertRead,
  captured,
  framesOf,
  headingsOf,
  sentryEvent,
  text,
} from "../support/traces.js";

const BACKTRACE = [
  "app/cart.rb:5:in `fetch'",
  "app/cart.rb:5:in `price'",
  "app/cart.rb:23:in `<main>'",
];

test("a cause follows its exception", () => {
  assertRead(
    captured("ruby-cause"),
    ["StockError: no stock record\nfor this warehouse", "KeyError: key not found: :mug"],
    ["rescue in reserve cart.rb:12", "reserve cart.rb:7", "<main> cart.rb:19"],
  );
  assert.equal(framesOf(captured("ruby-cause"), 1)[1], "price cart.rb:5");
});

test("excerpts of source code are not the message", () => {
  assert.deepEqual(headingsOf(captured("ruby-typo")), [
    'NoMethodError: undefined method `upcse\' for "mug":String',
  ]);
});

test("either order, and the headings of Logger, Rails and Sidekiq, read alike", () => {
  for (const trace of [
    captured("ruby-top"),
    captured("ruby-bottom"),
    captured("ruby-logger"),
    text(
      "Completed 500 Internal Server Error",
      "KeyError (key not found: :mug):",
      "",
      ...BACKTRACE,
    ),
    text("2026-03-01T10:00:00Z pid=4 WARN: KeyError: key not found: :mug", ...BACKTRACE),
  ]) {
    assertRead(
      trace,
      ["KeyError: key not found: :mug"],
      ["fetch cart.rb:5", "price cart.rb:5", "<main> cart.rb:23"],
    );
  }
});

test("in the reversed order a cause comes first", () => {
  const trace = text(
    "Traceback (most recent call last):",
    "\t1: from cart.rb:9:in `reserve'",
    "cart.rb:5:in `price': no key (KeyError)",
    "\t1: from cart.rb:7:in `reserve'",
    "cart.rb:12:in `rescue in reserve': no stock (StockError)",
  );
  assert.deepEqual(headingsOf(trace), ["StockError: no stock", "KeyError: no key"]);
  assert.deepEqual(framesOf(trace, 1), ["price cart.rb:5", "reserve cart.rb:9"]);
});

test("Rake names a cause", () => {
  const trace = text(
    "rake aborted!",
    "Shop::Empty: no stock",
    BACKTRACE[2],
    "",
    "Caused by:",
    "KeyError: no key",
    BACKTRACE[1],
  );
  assert.deepEqual(headingsOf(trace), ["Shop::Empty: no stock", "KeyError: no key"]);
});

test("Ruby 3.4's quotes, classes and wording agree with earlier ones", () => {
  const recent = text(
    "/app/cart.rb:17:in 'block in Cart#typo': undefined method 'upcse' for an instance of String (NoMethodError)",
    "\tfrom <internal:numeric>:238:in 'Integer#times'",
    "\tfrom /app/cart.rb:16:in 'Array#map'",
    "\tfrom /app/cart.rb:16:in 'Cart#typo'",
    "\tfrom /app/cart.rb:22:in '<main>'",
  );
  assertTogether(captured("ruby-typo"), recent);
  assertApart(recent, recent.replace("upcse", "dwncase"), recent.replaceAll("typo", "label"));
});

test("one line is enough", () => {
  assertRead(
    "run.rb:1:in `<main>': divided by 0 (ZeroDivisionError)",
    ["ZeroDivisionError: divided by 0"],
    ["<main> run.rb:1"],
  );
});

test("text and Sentry agree, also where the message is Ruby 3.2's detailed one", () => {
  const frames = [
    ["<main>", 23],
    ["price", 5],
    ["fetch", 5],
  ].map(([name, lineno]) => ({ filename: "cart.rb", function: name, lineno }));
  const event = (message) => sentryEvent("ruby", ["KeyError", message, frames]);
  assertTogether(
    captured("ruby-top"),
    event("key not found: :mug"),
    event("key not found: :mug (KeyError)"),
  );
});
