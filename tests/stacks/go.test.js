import assert from "node:assert/strict";
import { test } from "node:test";
import { assertApart, assertTogether } from "../support/grouping.js";
import {
  assertRead,
  captured,
  exceptionsOf,
  framesOf,
  headingsOf,
  otlpRecord,
  sentryEvent,
  text,
} from "../support/traces.js";

const OUT_OF_RANGE = "runtime error: index out of range [3] with length 0";
const calls = (...names) => names.flatMap((name) => [name, "\t/srv/shop/cart.go:9 +0x1d"]);
const panic = (...names) =>
  text("panic: no rate", "", "goroutine 7 [running]:", ...calls(...names));

test("a panic has its package apart from its function", () => {
  assertRead(
    captured("go-plain"),
    [`panic: ${OUT_OF_RANGE}`],
    ["(*Cart[...]).At main.go:4", "price main.go:5", "main main.go:17"],
  );
  const [frame] = exceptionsOf(panic("example.com/shop/cart.(*Cart).Add.func1({0x1, 0x2})"))[0]
    .frames;
  assert.deepEqual([frame.module, frame.function], ["example.com/shop/cart", "(*Cart).Add.func1"]);
});

test("only the running goroutine counts", () => {
  assertRead(
    captured("go-all"),
    ["panic: no rate: zone unknown\ntry another"],
    ["main main.go:18"],
  );
});

test("a panic is the same when net/http reports it, or a deferred function throws it again", () => {
  const plain = captured("go-plain");
  const repanicked = plain.replace(OUT_OF_RANGE, "$& [recovered, repanicked]");
  assertTogether(plain, captured("go-http"), captured("go-rethrown"), repanicked);
});

test("a panic during another has that one as its cause", () => {
  const trace = panic("main.commit()").replace(
    "no rate",
    "closed [recovered]\n\tpanic: no rollback",
  );
  assert.deepEqual(headingsOf(trace), ["panic: no rollback", "panic: closed"]);
});

test("debug.Stack() has the line before it as its message", () => {
  const trace = captured("go-recovered");
  assert.match(headingsOf(trace)[0], /recovered: runtime error/);
  assertTogether(trace, trace.replace(/\d\d:\d\d:\d\d/, "23:59:01"));
  assertApart(trace, trace.replace("main.price", "main.weight"));
});

test("fatal errors", () => {
  assertRead(
    captured("go-deadlock"),
    ["fatal error: all goroutines are asleep - deadlock!"],
    ["wait main.go:3", "main main.go:4"],
  );
  const overflow = captured("go-overflow");
  assert.deepEqual(headingsOf(overflow), ["fatal error: stack overflow"]);
  assert.match(framesOf(overflow)[0], /^p[io]ng /);
  assertTogether(overflow, overflow.replace(/main\.p[io]ng\(.*\n.*\n/, ""));
});

test("versions of Go agree", () => {
  const old = text(
    panic("example.com/shop.Add.func1()"),
    ...calls("created by example.com/shop.Serve"),
  );
  const recent = text(
    panic("example.com/shop/v2.Add.func3.1()", "example.com/shop/v2.Add.gowrap1()"),
    ...calls("created by example.com/shop/v2.Serve in goroutine 1"),
  ).replace("7 [running]", "7 gp=0xc000002380 m=0 mp=0x5a1b20 [running, locked to thread]");
  assertTogether(old, recent);
});

test("a module that starts like a standard package is the application's", () => {
  const trace = (name) => panic(`mathlab/sum.${name}()`, "main.main()");
  assertApart(trace("Add"), trace("Divide"));
  assertTogether(panic("math/big.Add()", "main.main()"), panic("math/big.add()", "main.main()"));
});

test("text, OTLP and Sentry agree, though text has no type", () => {
  const frames = ["main", "price", "(*Cart[...]).At"].map((name) => ({
    module: "main",
    function: name,
  }));
  const symbols = frames.map((frame) => ({ function: `main.${frame.function}` }));
  assertTogether(
    captured("go-plain"),
    otlpRecord("runtime.boundsError", OUT_OF_RANGE, captured("go-plain").split("[running]:\n")[1]),
    sentryEvent("go", ["runtime.boundsError", OUT_OF_RANGE, frames]),
    sentryEvent("go", ["runtime.boundsError", OUT_OF_RANGE, symbols]),
  );
});
