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

const MESSAGE = "assertion `left == right` failed: stock left over\n  left: 1\n right: 0";

test("short and full backtraces of debug and release builds agree", () => {
  assert.deepEqual(headingsOf(captured("rust-short")), [`panic: ${MESSAGE}`]);
  assert.ok(framesOf(captured("rust-short")).includes("shop::reserve shop.rs:1"));
  assertTogether(...["short", "full", "release"].map((name) => captured(`rust-${name}`)));
  assertApart(
    captured("rust-short"),
    captured("rust-short").replace("shop::reserve", "shop::release"),
  );
});

test("without a backtrace or symbols, the heading gives the one frame", () => {
  assertRead(captured("rust-none"), [`panic: ${MESSAGE}`], ["shop.rs:1"]);
  assertTogether(captured("rust-none"), captured("rust-stripped"));
  assertApart(captured("rust-none"), captured("rust-none").replace("shop.rs", "depot.rs"));
});

test("the heading before Rust 1.73 has the message first", () => {
  assertTogether(captured("rust-none"), `thread 'main' panicked at '${MESSAGE}', src/shop.rs:4:9`);
  assertRead(
    "thread 'pool-2' panicked at 'it's gone', src/cart.rs:4:9",
    ["panic: it's gone"],
    ["cart.rs:4"],
  );
});

test("the panic of the thread that joined is not read", () => {
  assert.match(headingsOf(captured("rust-thread")).join(), /^panic: assertion[^]*right: 0$/);
  assert.ok(!framesOf(captured("rust-thread")).some((frame) => frame.includes("unwrap")));
});

test("a stack overflow has no frames", () => {
  assertRead(captured("rust-overflow"), ["fatal runtime error: stack overflow"], []);
});

test("anyhow's report has causes", () => {
  const report = text(
    ...[
      "Error: cannot load prices",
      "",
      "Caused by:",
      "    0: cannot open the file",
      "    1: not found",
      "",
    ],
    ...[
      "Stack backtrace:",
      "   0: shop::load",
      "             at ./src/main.rs:4:5",
      "   1: shop::main",
    ],
  );
  assertRead(
    report,
    ["Error: cannot load prices", "Error: cannot open the file", "Error: not found"],
    ["shop::load main.rs:4", "shop::main"],
  );
});

test("text and Sentry agree", () => {
  const frames = ["shop::main", "shop::reserve", "core::panicking::assert_failed"].map((name) => ({
    function: name,
  }));
  assertTogether(captured("rust-short"), sentryEvent("native", ["panic", MESSAGE, frames]));
});
