import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { test } from "node:test";
import { createFingerprinter } from "../../js/index.js";
import { componentsOf, everyCarrier, frames } from "../support/events.js";
import { hashWith, rollbarItem } from "../support/rules.js";

const algorithm = "rollbar:1";
const engine = await createFingerprinter({ algorithm });
const hashOf = (input) => engine.fingerprint(input).hash;
const sha1 = (text) => createHash("sha1").update(text).digest("hex");
const message = (body, rest) => ({ data: { body: { message: { body } }, ...rest } });
const valueOf = (input, kind) =>
  componentsOf(engine.explain(input).variants[0].tree, kind)[0].value;

test("messages get the hashes that Rollbar's public webhook examples show", () => {
  assert.equal(hashOf(message("testing aobg98wrwe")), "c595b2ae0af9b397bb6bdafd57104ac4d5f6b382");
  assert.equal(hashOf(message("An Error")), "31cd6a4aee99a094c09f3724bf2bc2288bcd0c9d");
  assert.equal(hashOf(message("All set.")), "4be154a9fc129b2f1901b52ba5ef262b8b0e406c");
  assert.equal(hashOf(message("new again again")), "1685f5ca9f20bd77803b170f4d8be78f7f3c6a63");
});

test("SHA-1 is right on both sides of each block's end", () => {
  for (let length = 1; length < 200; length++) {
    const text = `é${"z".repeat(length)}`;
    assert.equal(hashOf(message(text)), sha1(text));
  }
});

test("an exception is a line for each frame, then its class", () => {
  const one = rollbarItem("Exception", "oops", ["/www/index.php <main>"]);
  assert.equal(hashOf(one), sha1("/www/index.php|<main>\nException"));
  const two = rollbarItem("KeyError", "'a'", ["web.py route", "pay.py"]);
  assert.deepEqual(engine.fingerprint(two), {
    hash: sha1("web.py|route\npay.py|\nKeyError"),
    hashes: [sha1("web.py|route\npay.py|\nKeyError")],
    algorithm,
    title: "KeyError: 'a'",
    culprit: "pay.py",
  });
});

test("every member of a chain counts, and a chain of one is a trace", () => {
  const [outer, cause] = ["A", "B"].map((type) => rollbarItem(type, "x", ["a.py f"]).body.trace);
  assert.equal(hashOf({ body: { trace_chain: [outer] } }), hashOf({ body: { trace: outer } }));
  assert.equal(hashOf({ body: { trace_chain: [outer, cause] } }), sha1("a.py|f\nA\na.py|f\nB"));
});

test("the root is replaced, whether the item or the option names it", async () => {
  const item = (root, server) => rollbarItem("E", "x", [`${root}/a.py f`], { server });
  const expected = sha1("<root>/a.py|f\nE");
  assert.equal(hashOf(item("/srv/blue", { root: "/srv/blue" })), expected);
  assert.equal(await hashWith({ algorithm, root: "/opt/app/" }, item("/opt/app")), expected);
  assert.equal(hashOf(item("/srv/blue2", { root: "/srv/blue" })), sha1("/srv/blue2/a.py|f\nE"));
});

test("paths lose dates and SHAs, and methods runs of digits", () => {
  for (const [path, expected] of [
    ["/releases/20240131093000/a.rb", "/releases//a.rb"],
    ["/r/2024-01-31/a.rb", "/r//a.rb"],
    ["/r/app-2024-01-31_09-30-00/a.rb", "/r/app-/a.rb"],
    ["/r/2024/01/31/a.rb", "/r//a.rb"],
    [`/r/${sha1("x")}/main.3fa9c01d.js`, "/r//main..js"],
    ["/python3.11/oauth2/base64/defaced.py", "/python3.11/oauth2/base64/defaced.py"],
  ]) {
    assert.equal(valueOf(rollbarItem("E", "x", [`${path} f`]), "file"), expected);
  }
  assert.equal(valueOf(rollbarItem("E", "x", ["a _view2__4821_77"]), "function"), "_view2___");
});

test("messages lose their data", () => {
  for (const [text, expected] of [
    ["retry 3 of 10 took 1.5 s", "retry 3 of  took  s"],
    ["at 2024-01-31T09:30:00.123+01:00.", "at ."],
    ["at 2024-01-31 9:30:00Z", "at  "],
    ["on 1/5/2024 or 5.1.2024", "on  or "],
    ["Mon, 5 Feb 2024 09:30:00 GMT", "   GMT"],
    ["Tue Mar 12 2024, May be late", " , May be late"],
    ["job 550e8400-abcd-41d4-a716-446655440000", "job ----"],
    ["at 0x7ffe12ab: deadlock", "at 0x: deadlock"],
    ["code404 code42 1500bytes", "code code bytes"],
    ["from 10.0.0.7 for ann.lee@mail.test.", "from  for ."],
    ["größe 42 überschritten", "größe  überschritten"],
  ]) {
    assert.equal(
      hashOf(message(text)),
      sha1(expected),
      `${text}: ${valueOf(message(text), "message")}`,
    );
  }
});

test("a known JavaScript message counts, in one wording, and others do not", () => {
  const hash = (text, type = "TypeError") => hashOf(rollbarItem(type, text, ["app.js f"]));
  const chrome = hash("Cannot read properties of undefined (reading 'total')");
  assert.equal(hash(`can't access property "total", cart is undefined`), chrome);
  assert.equal(hash("undefined is not an object (evaluating 'cart.total')"), chrome);
  assert.notEqual(hash("Cannot read properties of undefined (reading 'price')"), chrome);
  assert.equal(
    hash("too much recursion", "InternalError"),
    hash("Maximum call stack size exceeded", "RangeError"),
  );
  assert.equal(hash("the cart is empty"), sha1("app.js|f\nTypeError"));
});

test("an exception without frames is told apart by its message", () => {
  assert.equal(hashOf(rollbarItem("Error", "order 1234 lost", [])), sha1("Error\norder  lost"));
});

test("a custom fingerprint is used as it is up to 40 characters, and hashed past that", () => {
  const custom = (fingerprint) => hashOf(message("x", { fingerprint }));
  assert.equal(custom("é".repeat(40)), "é".repeat(40));
  assert.equal(custom("é".repeat(41)), sha1("é".repeat(41)));
  assert.equal(custom(""), sha1("x"));
  assert.equal(hashOf({ message: "x", fingerprint: ["ab", "c"] }), "ab|c");
  assert.equal(hashOf({ message: "x", fingerprint: ["{{ default }}"] }), sha1("x"));
});

test("an error has one hash in every carrier", () => {
  const stack = frames("charge https://shop.test/pay.js", "- https://shop.test/main.js");
  const expected =
    "https://shop.test/main.js|[anonymous]\nhttps://shop.test/pay.js|charge\nPayError";
  for (const [name, input] of Object.entries(
    everyCarrier([{ type: "PayError", message: "no", stack }]),
  )) {
    assert.equal(hashOf(input), sha1(expected), name);
  }
});
