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

const HEADING = "java.lang.IllegalStateException: cart is closed";
const trace = (...calls) => text(HEADING, ...calls.map((call) => `\tat ${call}`));
const ADD = "com.shop.Cart.add(Cart.java:9)";
const POST = "com.shop.Api.post(Api.java:4)";

test("causes get back the frames they share, and suppressed exceptions are left out", () => {
  const causes = captured("jvm-causes");
  assert.deepEqual(headingsOf(causes), [
    "RuntimeException: checkout failed",
    "IllegalArgumentException: no prices",
    "IOException: disk full\nwhile reading prices",
  ]);
  assert.deepEqual(framesOf(causes, 2), [
    "read Cart.java:5",
    "load Cart.java:6",
    "checkout Cart.java:7",
    "main Cart.java:10",
  ]);
  assert.equal(exceptionsOf(causes)[2].module, "java.io");
  assert.equal(exceptionsOf(causes)[2].frames[0].module, "com.example.shop.Cart");
});

test("a logger's lines are not the heading", () => {
  assert.deepEqual(headingsOf(captured("jvm-logged")), ["UnsupportedOperationException"]);
  assertTogether(
    trace(ADD),
    text("com.shop.Api: request failed", trace(ADD)),
    text("java.io.IOException: earlier", "2026-03-01 10:00:00 ERROR request failed", trace(ADD)),
    `10:00:00.123 [main] ERROR c.s.Api - failed ${trace(ADD)}`,
  );
});

test("only the first of two traces is read", () => {
  const second = text(
    "java.lang.Error: other",
    `\tat ${POST}`,
    "Caused by: java.io.IOException",
    `\tat ${ADD}`,
  );
  assertTogether(trace(ADD), text(trace(ADD), second));
});

test("Logback and Log4j agree with printStackTrace", () => {
  const cause = ["java.io.IOException: reset", "\tat com.shop.Db.read(Db.java:2)"];
  const plain = text(trace(ADD, POST), `Caused by: ${text(...cause)}`, "\t... 1 more");
  assertTogether(
    plain,
    text(
      trace(`${ADD} ~[shop.jar:1.2]`, `app//${POST} [shop.jar:?]`),
      `Caused by: ${text(...cause)}`,
      "\t... 1 common frames omitted",
    ),
    text(...cause, "\t... 1 common frames omitted", `Wrapped by: ${trace(ADD, POST)}`),
    text(trace(ADD, POST), `Caused by: ${text(...cause)}`, `\tat ${POST}`),
  );
  assertApart(plain, plain.replace("Db.read", "Db.write"), trace(ADD, POST));
});

test("Android's log tags are taken off", () => {
  const crash = text(
    "FATAL EXCEPTION: main",
    "Process: com.shop, PID: 812",
    trace(ADD, "android.os.Looper.loop(Unknown Source:8)"),
  );
  const tagged = crash.replace(/^/gm, "03-01 10:00:00.123   812   812 E AndroidRuntime: ");
  assertRead(tagged, ["IllegalStateException: cart is closed"], ["add Cart.java:9", "loop 8"]);
  assertTogether(tagged, trace(ADD));
});

for (const [name, ...calls] of [
  ["lambdas", "com.shop.Cart.lambda$add$0", "com.shop.Cart.lambda$add$7", "com.shop.Cart.add"],
  ["Kotlin's lambdas", "com.shop.CartKt.add$lambda$1", "com.shop.CartKt.add$lambda-4"],
  ["coroutines", "com.shop.Cart$add$1.invokeSuspend", "com.shop.Cart$add$2.invokeSuspend"],
  ["Scala's lambdas", "shop.Cart$$anonfun$add$1.apply", "shop.Cart$$anonfun$add$3.apply"],
  ["Clojure's functions", "shop.cart$add$fn__120.invoke", "shop.cart$add$fn__977.invoke"],
  ["constructors' lambdas", "com.shop.Cart.lambda$new$0", "com.shop.Cart.<init>"],
]) {
  test(`generated names of ${name} are one name`, () => {
    const traces = calls.map((call) => trace(`${call}(Cart.kt:9)`));
    assertTogether(...traces);
    assertApart(traces[0], traces[0].replace(/add|new/, "remove"));
  });
}

test("proxies, reflection and hidden classes do not count", () => {
  assertTogether(
    trace(ADD, POST),
    trace(
      ADD,
      "java.base/jdk.internal.reflect.DirectMethodHandleAccessor.invoke(DirectMethodHandleAccessor.java:103)",
      "com.shop.Cart$$SpringCGLIB$$0.add(<generated>)",
      "com.shop.Api$$Lambda/0x00007f1c.run(Unknown Source)",
      POST,
    ),
  );
});

test("text, OTLP without a heading and Sentry agree", () => {
  const frames = [
    { module: "com.shop.Api", function: "post", filename: "Api.java" },
    { module: "com.shop.Cart", function: "add", filename: "Cart.java" },
  ];
  assertTogether(
    trace(ADD, POST),
    otlpRecord("java.lang.IllegalStateException", "cart is closed", `\tat ${ADD}\n\tat ${POST}`),
    sentryEvent("java", ["IllegalStateException", "cart is closed", frames]),
  );
});
