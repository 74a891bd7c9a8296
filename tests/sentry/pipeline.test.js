import assert from "node:assert/strict";
import { test } from "node:test";
import { createFingerprinter } from "../../js/index.js";
import { createFingerprinter as createLite } from "../../js/lite.js";
import { componentsOf } from "../support/events.js";
import { exception, exceptionEvent, md5, named, stackEvent, versions } from "../support/sentry.js";

const { v24, v26, both } = await versions();

const checkout = {
  platform: "node",
  ...exceptionEvent(
    exception("TypeError", "order 81 has no lines", [
      { filename: "/srv/node_modules/koa/App.js", function: "App.run", in_app: true },
      { filename: "/srv/lib/Order.js", function: "Order.sum", in_app: true },
    ]),
  ),
};

test("an exception gives the app hash and then the system hash", () => {
  v24.hashes(checkout, "order.jssumTypeError", "app.jsrunorder.jssumTypeError");
  v26.hashes(checkout, "TypeErrororder.jssum", "TypeErrorapp.jsrunorder.jssum");
});

test("the hash is MD5, at every length around a block's end", () => {
  for (let length = 1; length < 200; length++) {
    v26.hashes({ fingerprint: ["é" + "x".repeat(length)] }, "é" + "x".repeat(length));
  }
});

test("half a surrogate pair is hashed as a question mark", () => {
  both.hashes({ message: "cut \ud83d here" }, "cut ? here");
  both.hashes(String.raw`{"message":"cut \ud83d here"}`, "cut ? here");
});

test("the first source that counts is the only one used", () => {
  const sources = [
    [{ exception: [{ type: "A" }, { type: "B" }] }, "AB"],
    [{ threads: [{ stacktrace: { frames: named("work") } }] }, "work"],
    [{ stacktrace: { frames: named("main") } }, "main"],
    [{ template: { filename: "a/B.html", context_line: " {{ x }} " } }, "a/B.html {{ x }} "],
    [{ csp: { effective_directive: "img-src", blocked_uri: "self" } }, "img-src'self'"],
    [{ hpkp: { hostname: "a.test" } }, "hpkpa.test"],
    [{ expectstaple: { hostname: "b.test" } }, "expect-stapleb.test"],
    [{ expectct: { hostname: "c.test" } }, "expect-ctc.test"],
    [{ message: "plain" }, "plain"],
  ];
  sources.forEach(([, tokens], index) => {
    both.hashes(Object.assign({}, ...sources.slice(index).map(([part]) => part)), tokens);
  });
});

test("a source that does not count gives way to the next", () => {
  both.hashes({ ...stackEvent("java", { function: "lambda$run$0" }), message: "next" }, "next");
});

test("an event with nothing in it hashes no bytes", () => {
  for (const event of [{}, { platform: "python" }, { exception: [{}], logentry: {} }]) {
    both.hashes(event, "");
  }
});

test("of two equal variants, 2024 keeps system and 2026 keeps app", () => {
  const counting = ({ engine }) =>
    engine
      .explain(stackEvent("go", ...named("+main")))
      .variants.filter(({ hash }) => hash)
      .map(({ name }) => name);
  assert.deepEqual(counting(v24), ["system"]);
  assert.deepEqual(counting(v26), ["app"]);
});

test("a variant without a stack is dropped when the other has one", () => {
  const event = exceptionEvent(exception("E", "text", named("lib")));
  v24.hashes(event, "libE");
  v26.hashes(event, "Elib");
});

test("a thread is chosen by crashed, then current, then by being the only one", () => {
  const thread = (name, flags) => ({ ...flags, stacktrace: { frames: named(name) } });
  const threads = (...values) => ({ threads: { values }, message: "none" });
  both.hashes(threads(thread("a", { current: true }), thread("b", { crashed: true })), "b");
  both.hashes(
    threads(thread("a", { crashed: true }), thread("b", { crashed: true, current: true })),
    "b",
  );
  both.hashes(threads(null, thread("a")), "a");
  both.hashes(threads(thread("a"), thread("b")), "none");
  both.hashes(threads(thread("a"), { crashed: true }), "none");
});

test("a CSP report is known by its directive and what was blocked", () => {
  const tokens = {
    "": "'self'",
    "'self'": "'self'",
    inline: "inline:",
    file: "file://",
    "HTTPS://me@Cdn.Test:8443/a.js?b": "me@Cdn.Test:8443",
    "WSS://live.test/feed": "wss://live.test",
    "chrome-extension://abc/x.js": "chrome-extension://abc",
    "data:image/png;base64,AA": "data:",
    "file:///tmp/a": "file://",
  };
  for (const [uri, token] of Object.entries(tokens)) {
    both.hashes({ csp: { effective_directive: "img-src", blocked_uri: uri } }, `img-src${token}`);
  }
});

test("a page's own blocked script is known by the unsafe keyword", () => {
  const report = (effective_directive, violated_directive) => ({
    csp: { effective_directive, violated_directive, blocked_uri: "" },
  });
  both.hashes(report("script-src", "'unsafe-eval' 'unsafe-inline'"), "script-src'unsafe-inline'");
  both.hashes(report("script-src", "script-src 'unsafe-eval'"), "script-src'unsafe-eval'");
  both.hashes(report("style-src", "style-src 'unsafe-inline'"), "style-src'self'");
});

test("an explanation names the rule behind a frame, and lists what does not count", () => {
  const { variants, culprit } = v26.engine.explain({ ...checkout, message: "try 3" });
  assert.equal(culprit, "Order.sum (Order.js)");
  assert.deepEqual(
    variants.map(({ name, hash }) => [name, hash !== null]),
    [
      ["app", true],
      ["system", true],
      ["default", false],
    ],
  );
  const [library] = componentsOf(variants[0].tree, "frame");
  assert.equal(library.used, false);
  assert.match(library.inAppRule.text, /node_modules/);
  const [value] = componentsOf(variants[0].tree, "message");
  assert.equal(value.reason, "the stack is used instead");
  assert.deepEqual(value.segments[1], { text: "81", mask: "int" });
});

test("the previous algorithm's hashes follow, from the event as it was sent", async () => {
  const engine = await createFingerprinter({
    algorithm: "sentry:2026",
    previousAlgorithm: "sentry:2024",
  });
  const event = exceptionEvent({}, exception(undefined, "Oops: bad", named("+f")));
  assert.deepEqual(engine.fingerprint(event).hashes, [md5("Oopsf"), md5("fOops")]);
});

test("the lite module refuses both ids", async () => {
  for (const algorithm of ["sentry:2024", "sentry:2026"]) {
    await assert.rejects(createLite({ algorithm }), { code: "UNSUPPORTED" });
  }
});
