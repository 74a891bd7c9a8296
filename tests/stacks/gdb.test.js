import assert from "node:assert/strict";
import { test } from "node:test";
import { assertApart, assertTogether } from "../support/grouping.js";
import {
  assertRead,
  captured,
  exceptionsOf,
  framesOf,
  headingsOf,
  sentryEvent,
  text,
} from "../support/traces.js";

const SEGFAULT = "SIGSEGV: Segmentation fault";
const INNERMOST = [
  "shop::Shelf::operator<< shop.cpp:7",
  "shop::total shop.cpp:8",
  "shop::worker shop.cpp:10",
];
const backtrace = (...names) =>
  text(...names.map((name, i) => `#${i}  0x000055d0 in ${name} () at cart.cpp:9`));

for (const name of ["plain", "wrapped", "full", "threads", "core"]) {
  test(`the crashed thread's frames in gdb-${name}`, () => {
    const trace = captured(`gdb-${name}`);
    assert.deepEqual(headingsOf(trace), [SEGFAULT]);
    assert.deepEqual(framesOf(trace).slice(0, 3), INNERMOST);
    assert.equal(framesOf(trace).length, 11);
    assertTogether(trace, captured("gdb-no-debug-info"));
  });
}

test("a frame without a symbol keeps its library", () => {
  const frame = exceptionsOf(captured("gdb-plain"))[0].frames[2];
  assert.deepEqual(
    [frame.function, frame.package],
    [undefined, "/lib/x86_64-linux-gnu/libstdc++.so.6"],
  );
});

test("a stripped program groups by its addresses, wherever it was loaded", () => {
  const trace = captured("gdb-stripped");
  assertTogether(trace, captured("gdb-stripped-again"));
  assertApart(trace, trace.replaceAll("441 in", "7c2 in"));
});

test("the program's last words are the heading", () => {
  assert.deepEqual(headingsOf(captured("gdb-throw")), ["std::out_of_range: count is negative"]);
  assert.deepEqual(headingsOf(captured("gdb-assert")), ["SIGABRT: assertion failed: count > 0"]);
  assertApart(
    captured("gdb-assert"),
    captured("gdb-assert").replace("count > 0", "owner != nullptr"),
  );
  assertRead(
    text(
      "libc++abi: terminating due to uncaught exception of type shop::Empty: no lines",
      backtrace("main"),
    ),
    ["shop::Empty: no lines"],
    ["main cart.cpp:9"],
  );
  assert.deepEqual(
    headingsOf(text("Program terminated with signal 11, Segmentation fault.", backtrace("main"))),
    [SEGFAULT],
  );
});

test("AddressSanitizer's report has the same frames", () => {
  assert.deepEqual(headingsOf(captured("gdb-sanitizer")), ["SEGV"]);
  assert.deepEqual(framesOf(captured("gdb-sanitizer")).slice(0, 3), INNERMOST);
});

for (const [symbol, name] of [
  ["std::vector<int> shop::lines<int>(std::function<void ()>) const", "shop::lines"],
  ["shop::(anonymous namespace)::slug[abi:cxx11](int)", "shop::slug"],
  ["decltype(auto) shop::visit<shop::Line>(shop::Line&)", "shop::visit"],
  ["non-virtual thunk to shop::Cart::~Cart()", "shop::Cart::~Cart"],
  ["shop::Price::operator< <int>(int)", "shop::Price::operator<"],
  ["shop::total(int)::$_0::operator()(int) const", "<lambda>"],
  ["reserve [clone .cold]", "reserve"],
  ["reserve.isra.0", "reserve"],
  ["<shop::Parcel as core::fmt::Display>::fmt::h7819dc357df9d618", "shop::Parcel::fmt"],
]) {
  test(`${symbol} is ${name}`, () => {
    assert.deepEqual(framesOf(backtrace(symbol)), [`${name} cart.cpp:9`]);
  });
}

test("an optimised function with a standard header's file is still the application's", () => {
  const trace = backtrace("shop::reserve", "main");
  assertTogether(trace, trace.replace("cart.cpp", "/usr/include/c++/12/bits/new_allocator.h"));
});

test("text and Sentry agree", () => {
  const frames = [
    "shop::worker()",
    "shop::total(shop::Line const*)",
    "shop::Shelf<T>::operator<<(T*)",
  ];
  const event = sentryEvent("native", [
    "SIGSEGV",
    "Segfault",
    frames.map((name) => ({ function: name })),
  ]);
  assertTogether(captured("gdb-plain"), event);
});
