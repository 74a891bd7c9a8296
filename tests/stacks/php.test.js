import assert from "node:assert/strict";
import { test } from "node:test";
import { assertApart, assertTogether } from "../support/grouping.js";
import {
  assertRead,
  captured,
  framesOf,
  headingsOf,
  otlpRecord,
  sentryEvent,
  text,
} from "../support/traces.js";

test("each function gets its own file, and the previous exception is the cause", () => {
  const trace = captured("php-previous");
  assertRead(
    trace,
    [
      "Shop\\StockException: no stock record\nfor this warehouse",
      "OutOfRangeException: no price in this zone",
    ],
    ["Shop\\Cart::reserve cart.php:6", "cart.php:10"],
  );
  assert.deepEqual(framesOf(trace, 1).slice(0, 3), [
    "Shop\\Cart::price cart.php:5",
    "Shop\\Cart::Shop\\{closure} cart.php:6",
    "array_map [internal]",
  ]);
});

test("a type error's message is what getMessage() gives", () => {
  assert.match(headingsOf(captured("php-argument"))[0], /^TypeError: Shop.*cart\.php on line 12$/);
});

test("a fatal error has a place but no trace", () => {
  assert.match(
    headingsOf(captured("php-memory"))[0],
    /^Fatal error: Allowed memory size .* bytes\)$/,
  );
  assert.deepEqual(framesOf(captured("php-memory")), ["cart.php:7"]);
});

test("PHP 8.4's closures agree with earlier ones", () => {
  const trace = captured("php-previous");
  const recent = trace.replaceAll("Shop\\{closure}", "{closure:Shop\\Cart::reserve():6}");
  assert.equal(framesOf(recent, 1)[1], "Shop\\Cart::{closure:Shop\\Cart::reserve():6} cart.php:6");
  assertTogether(trace, recent);
});

test("Laravel's log has the cause last, and JSON's escapes", () => {
  const trace = text(
    String.raw`[2026-03-01 10:00:00] production.ERROR: no stock {"exception":"[object] (Shop\\StockException(code: 0): no \"mug\" at hand at /srv/Cart.php:6)`,
    "[stacktrace]",
    String.raw`#0 /srv/index.php(10): Shop\\Cart->reserve()`,
    "#1 {main}",
    "",
    "[previous exception] [object] (PDOException(code: 2002): refused at /srv/Db.php:3)",
    "[stacktrace]",
    String.raw`#0 /srv/Cart.php(5): Shop\\Db::open()`,
    "#1 {main}",
    '"} ',
  );
  assertRead(
    trace,
    ['Shop\\StockException: no "mug" at hand', "PDOException: refused"],
    ["Shop\\Cart::reserve Cart.php:6", "index.php:10"],
  );
  assert.deepEqual(framesOf(trace, 1), ["Shop\\Db::open Db.php:3", "Cart.php:5"]);
});

test("an exception as a string, uncaught, in OTLP and from Sentry agree", () => {
  const trace = captured("php-string");
  const heading = ["OutOfRangeException", "no price in this zone"];
  const frames = [
    { filename: "/cart.php" },
    { filename: "/cart.php", function: "Shop\\Cart::price" },
  ];
  assertTogether(
    trace,
    `[01-Mar-2026 10:00:00 UTC] PHP Fatal error:  Uncaught ${trace}  thrown in /srv/cart.php on line 5`,
    otlpRecord(...heading, captured("php-bare")),
    sentryEvent("php", [...heading, frames]),
  );
  assertApart(trace, trace.replace("->price", "->weigh"), captured("php-bare"));
});
