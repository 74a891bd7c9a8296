import { test } from "node:test";
import { exception, exceptionEvent, named, stackEvent, versions } from "../support/sentry.js";

const { v24, v26, both } = await versions();

const resolving = (variable, event) => ({ ...event, fingerprint: [`{{ ${variable} }}`] });

test("exceptions may be wrapped, bare or alone", () => {
  for (const shape of [{ values: [{ type: "E" }] }, [null, { type: "E" }], { type: "E" }]) {
    both.hashes({ exception: shape }, "E");
  }
});

test("the level defaults to error, and its other spellings are understood", () => {
  for (const [level, normal] of [[], ["critical", "fatal"], ["log", "info"], ["debug", "debug"]]) {
    both.hashes(resolving("level", { level }), normal ?? "error");
  }
});

test("a message's parameters fill its slots, but its template is what is hashed", () => {
  const logged = (message, params) => ({ logentry: { message, params } });
  both.hashes(logged("no %s for %s", ["tea", "ann"]), "no %s for %s");
  both.hashes(resolving("message", logged("no %s, %% sure", ["tea"])), "no tea, % sure");
  both.hashes(resolving("message", logged("no %(what)s", { what: "tea" })), "no tea");
  both.hashes(resolving("message", logged("{{no}} {}", ["tea"])), "{no} tea");
});

test("a fingerprint's numbers lose their fractions, and its containers are dropped", () => {
  both.hashes({ fingerprint: [7, -2.9, true, false, null, ["x"], { y: 1 }, "z"] }, "7-2TrueFalsez");
  both.hashes(`{"fingerprint":[1.25e1," ",3E+2," ",1e-7," ",0.05e2," ",250e-1]}`, "12 300 0 5 25");
  both.hashes({ fingerprint: [null], message: "plain" }, "plain");
});

test("a top-level stack replaces that of the only exception", () => {
  const stack = stackEvent("go", ...named("top"));
  v26.hashes({ ...stack, ...exceptionEvent(exception("E", "", named("own"))) }, "Etop");
  v26.hashes({ ...stack, ...exceptionEvent(exception("A"), exception("B")) }, "AB");
});

test("an exception without a type takes one from a value of one line", () => {
  const untyped = (value) => exceptionEvent(exception(undefined, value));
  both.hashes(untyped("Größe_2:\u00a0 too big "), "Größe_2too big");
  both.hashes(untyped("Size: too\nbig"), "Size: too\nbig");
  both.hashes(untyped("The size: too big"), "The size: too big");
});

test("an exception with neither type nor value is dropped with its stack", () => {
  both.hashes({ ...exceptionEvent(exception("", "", named("f"))), message: "left" }, "left");
});

test("empty strings and a function of ? are missing", () => {
  const frame = { function: "?", module: "", abs_path: "", filename: "A.go", platform: "" };
  both.hashes(stackEvent("go", frame), "a.go");
});

test("a URL's file name is its path as the URL standard parses it", () => {
  const urls = [
    "https://shop.test/a/b.js?v=1#top",
    "https://me:pw@shop.test:8443/a/./b/../c.js",
    "https://shop.test/a/%2E%2e/b/.",
    'https://shop.test/../../a b/ü"<>`{}.js',
    "http:shop.test\\a\\b.js",
    "http://///shop.test//a\t/b\n.js  ",
    "http://[::1]:80/a.js",
    "file:///C|/app/../../main.js",
    "file://C:/app/main.js",
    "file://server/share/Größe.js",
    "file:main.js",
    "applewebdata://1234-ab/x/../y.js",
    "applewebdata:opaque path",
  ];
  for (const url of urls) {
    const event = resolving("stack.filename", stackEvent("go", { filename: url }));
    both.hashes(event, new URL(url).pathname);
  }
});

test("a URL that does not parse, or has no path, is its own file name", () => {
  const urls = [
    "https://shop.test",
    "https://shop.test/?page=a",
    "https://shop.test:99999/a.js",
    "https://shop.test:port/a.js",
    "https://bad host/a.js",
    "https://",
    "webpack:///src/a.js",
  ];
  for (const url of urls) {
    both.hashes(resolving("stack.filename", stackEvent("go", { abs_path: url })), url);
  }
});

test("only the last 250 frames of a stack are kept", () => {
  const names = Array.from({ length: 300 }, (_, index) => `f${index}`);
  both.hashes(stackEvent("go", ...named(...names)), names.slice(50).join(""));
});

test("long text is cut to its cap, in characters, once it is past the allowance", () => {
  const limits = [
    [256, 20, (text) => stackEvent("go", { function: text })],
    [256, 40, (text) => stackEvent("go", { filename: text })],
    [256, 20, (text) => exceptionEvent(exception(text))],
    [8192, 200, (text) => exceptionEvent(exception(undefined, text))],
    [8192, 200, (text) => ({ message: text })],
  ];
  for (const [cap, allowance, eventWith] of limits) {
    const longest = "é".repeat(cap + allowance);
    both.hashes(eventWith(longest), longest);
    both.hashes(eventWith(`${longest}é`), `${"é".repeat(cap - 3)}...`);
  }
});

test("orig_in_app undoes what an earlier grouping did to in_app", () => {
  const frame = (name, in_app, orig_in_app) => ({ function: name, in_app, data: { orig_in_app } });
  const event = stackEvent("go", frame("a", true, 0), frame("b", false, 1), frame("c", true, -1));
  both.hashes(event, "b", "abc");
});

test("2026 takes the query out of a browser frame's file name", () => {
  const event = (platform, filename) => stackEvent(platform, { filename, function: "f" });
  v24.hashes(event("javascript", "a.js?v=2#x"), "a.js?v=2#xf");
  v26.hashes(event("javascript", "a.js?v=2#x"), "a.js#xf");
  for (const kept of ["a.js?", "a.js#x?v=2"]) v26.hashes(event("javascript", kept), `${kept}f`);
  v26.hashes(event("node", "a.js?v=2"), "a.js?v=2f");
});

test("2026 masks the descriptors in the command line of a Python worker", () => {
  const call = "from multiprocessing.spawn import spawn_main; spawn_main";
  const event = (context_line, filename = "<string>") =>
    stackEvent("python", { module: "__main__", filename, function: "<module>", context_line });
  const line = `${call}(tracker_fd=11, pipe_handle=27)`;
  v24.hashes(event(line), `__main__<module>${line}`);
  v26.hashes(event(line), `__main__<module>${call}(tracker_fd=<int>, pipe_handle=<int>)`);
  v26.hashes(event(line, "run.py"), `__main__<module>${line}`);
  v26.hashes(event(`x=1; ${line}`), `__main__<module>x=1; ${line}`);
});
