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
  parentsOf,
  sentryEvent,
  text,
} from "../support/traces.js";

const HEADING = "System.InvalidOperationException: no price";
const trace = (...calls) => text(HEADING, ...calls.map((call) => `   at ${call}`));
const END_OF_INNER = "   --- End of inner exception stack trace ---";

test("Mono's second copy of a crash is not read", () => {
  assertRead(captured("dotnet-mono-async"), [HEADING], ["Pay Cart.cs:6", "Main Cart.cs:8"]);
});

test("Mono and CoreCLR print one AggregateException alike", () => {
  const mono = captured("dotnet-mono-aggregate");
  const coreClr = text(
    "Unhandled exception. System.AggregateException: One or more errors occurred. (carrier is slow) (no stock)",
    " ---> System.TimeoutException: carrier is slow",
    "   at Shop.Cart.<>c.<Main>b__4_1() in /src/Cart.cs:line 9",
    "--- End of stack trace from previous location ---",
    "   at System.Threading.Tasks.Task.ExecuteWithThreadLocal(Task& currentTaskSlot)",
    END_OF_INNER,
    "   at Shop.Cart.Main(String[] a) in /src/Cart.cs:line 9",
    " ---> (Inner Exception #1) System.ApplicationException: no stock",
    ` ---> ${HEADING}`,
    "   at Shop.Cart.Reserve() in /src/Cart.cs:line 4",
    END_OF_INNER,
    "   at Shop.Cart.Reserve() in /src/Cart.cs:line 4",
    "   at Shop.Cart.<>c.<Main>b__4_0() in /src/Cart.cs:line 9<---",
  );
  assert.deepEqual(headingsOf(mono).slice(1), [
    "System.ApplicationException: no stock",
    HEADING,
    "System.TimeoutException: carrier is slow",
  ]);
  assert.deepEqual(parentsOf(mono), [null, 0, 1, 0]);
  assert.deepEqual(parentsOf(coreClr), [null, 0, 0, 2]);
  assertTogether(mono, coreClr);
});

test("async methods are the same on each runtime", () => {
  assertTogether(
    captured("dotnet-mono-async"),
    trace("Shop.Cart.Pay() in /src/Cart.cs:line 6", "Shop.Cart.Main(String[] a)"),
    text(
      trace("Shop.Cart.<Pay>d__3.MoveNext()"),
      "--- End of stack trace from previous location where exception was thrown ---",
      "   at System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw()",
      "   at Shop.Cart.Main(String[] a)",
    ),
  );
});

for (const [at, source, end] of [
  ["bei", "in C:\\shop\\Cart.cs:Zeile 9.", "Ende der internen Ausnahmestapelüberwachung"],
  ["à", "dans C:\\shop\\Cart.cs:ligne 9", "Fin de la trace de la pile d'exception interne"],
  ["в", "в C:\\shop\\Cart.cs:строка 9", "Конец трассировки внутреннего стека исключений"],
  ["場所", "場所 C:\\shop\\Cart.cs:行 9", "内部例外スタック トレースの終わり"],
]) {
  test(`frames that start with "${at}"`, () => {
    const translated = text(
      `System.Exception: failed ---> ${HEADING}`,
      `   ${at} Shop.Cart.Price(Int32 grams)`,
      `   --- ${end} ---`,
      `   ${at} Shop.Cart..ctor() ${source}`,
    );
    assertRead(translated, ["System.Exception: failed", HEADING], [".ctor Cart.cs:9"]);
    assert.deepEqual(framesOf(translated, 1), ["Price"]);
  });
}

test("a logger's lines and an error code are not the heading", () => {
  const logged = text(
    "fail: Microsoft.AspNetCore.Server.Kestrel[13]",
    "      An unhandled exception was thrown by the application.",
    "      Npgsql.PostgresException (0x80004005): a ---> b",
    "         at Shop.Store`1.Save[T](T row) in /src/Store.cs:line 3",
  );
  assertRead(logged, ["Npgsql.PostgresException: a ---> b"], ["Save Store.cs:3"]);
  assert.equal(exceptionsOf(logged)[0].frames[0].module, "Shop.Store`1");
});

test("a stack overflow has no heading of its own", () => {
  const rule = "--------------------------------";
  assertRead(
    text(
      "Stack overflow.",
      "Repeat 9 times:",
      rule,
      "   at Shop.Tree.Walk(System.String)",
      rule,
      "   at Shop.Tree.Main()",
    ),
    ["System.StackOverflowException"],
    ["Walk", "Main"],
  );
});

test("generated names lose their numbers, but not their method", () => {
  assertTogether(
    trace("Shop.Cart.<>c__DisplayClass2_0.<.ctor>b__0()"),
    trace("Shop.Cart.<>c.<.ctor>b__5_1()"),
  );
  assertTogether(
    trace("Program.<<Main>$>g__Retry|0_0()"),
    trace("Program.<<Main>$>g__Retry|0_3()"),
  );
  assertApart(
    trace("Program.<<Main>$>g__Retry|0_0()"),
    trace("Program.<<Main>$>g__Send|0_0()"),
    trace("Shop.Cart.<Pay>d__3.MoveNext()"),
    trace("Shop.Cart.<Ship>d__3.MoveNext()"),
  );
});

test("text, OTLP without a heading and Sentry agree", () => {
  const heading = HEADING.split(": ");
  assertTogether(
    trace("Shop.Cart.Price(Int32 grams)"),
    otlpRecord(...heading, "   at Shop.Cart.Price(Int32 grams)"),
    sentryEvent("csharp", [...heading, [{ module: "Shop.Cart", function: "Price" }]]),
  );
});
