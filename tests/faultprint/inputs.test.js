import assert from "node:assert/strict";
import { test } from "node:test";
import { inspect } from "node:util";
import { runInNewContext } from "node:vm";
import { errorLike, everyCarrier, frames, sentryException } from "../support/events.js";
import { assertApart, assertTogether, engine } from "../support/grouping.js";

const captured = {
  type: "PaymentError",
  message: "order 4411 was not paid",
  stack: frames("pay https://shop.test/js/pay.js", "- https://shop.test/js/main.js"),
};
const cause = {
  type: "TypeError",
  message: "Cannot read properties of undefined (reading 'slice')",
  stack: frames("tokenize https://shop.test/js/card.js", "pay https://shop.test/js/pay.js"),
};

for (const [name, chain] of Object.entries({
  "one error": [captured],
  "a chain": [captured, cause],
})) {
  test(`${name} has the same hashes in every carrier, as an object, JSON text and bytes`, () => {
    const carriers = everyCarrier(chain);
    const expected = engine.fingerprint(carriers.error);
    assert.match(expected.hash, /^[0-9a-f]{32}$/);
    assert.equal(expected.title, "PaymentError: order 4411 was not paid");
    assert.equal(expected.culprit, "pay (pay.js)");
    for (const [carrier, input] of Object.entries(carriers)) {
      assert.deepEqual(engine.fingerprint(input), expected, carrier);
      if (input instanceof Error) continue;
      const text = typeof input === "string" ? input : JSON.stringify(input, null, 1);
      assert.deepEqual(engine.fingerprint(text), expected, `${carrier} as text`);
      assert.deepEqual(engine.fingerprint(Buffer.from(text)), expected, `${carrier} as bytes`);
    }
  });
}

test("parse() tells the format, and lists the root cause and the oldest call first", () => {
  const carriers = everyCarrier([captured, cause]);
  for (const format of ["error", "text", "sentry", "rollbar", "bugsnag", "posthog"]) {
    const event = engine.parse(carriers[format]);
    assert.equal(event.format, format);
    assert.deepEqual(
      event.exceptions.map(({ type }) => type),
      ["TypeError", "PaymentError"],
    );
    assert.deepEqual(
      event.exceptions[0].frames.map((frame) => frame.function),
      ["pay", "tokenize"],
    );
  }
});

function failedTwice(...messages) {
  const members = messages.map(
    (message) => new RangeError(message, { cause: new Error("no stock") }),
  );
  return new AggregateError(members, "every warehouse failed");
}

test("an Error and what Node prints for it agree, with causes, elided frames and members", () => {
  const inner = () => new TypeError("line one\nline two");
  const outer = () => Object.assign(new Error("wrapped", { cause: inner() }), { code: "E_WRAP" });
  const deep = (depth) => (depth === 0 ? outer() : [deep(depth - 1)][0]);
  const nodeError = (() => {
    try {
      return Buffer.alloc("x");
    } catch (error) {
      return error;
    }
  })();
  assert.match(inspect(deep(3)), /lines matching cause stack trace/);
  for (const error of [outer(), deep(3), failedTwice("north is shut", "no courier"), nodeError]) {
    assert.deepEqual(
      engine.fingerprint(inspect(error, { depth: 9 })).hashes,
      engine.fingerprint(error).hashes,
    );
  }
});

test("the members of a group count as a set", () => {
  const [first, reordered, repeated, other] = [
    ["shop is shut", "no courier"],
    ["no courier", "shop is shut"],
    ["shop is shut", "no courier", "no courier"],
    ["shop is shut", "no address"],
  ].map((messages) => failedTwice(...messages));
  assertTogether(first, reordered, repeated);
  assertApart(first, other);
});

test("a message that quotes another trace adds no frames", () => {
  const message = "worker failed:\nError: inner\n    at other (/srv/other.js:1:1)";
  const event = engine.parse(errorLike("Error", message, "run /srv/pool.js"));
  assert.deepEqual(
    event.exceptions[0].frames.map((frame) => frame.function),
    ["run"],
  );
});

test("noise around a printed trace changes nothing", () => {
  const { stack } = errorLike(
    "TypeError",
    "no rate",
    "rate /srv/src/tax.js",
    "total /srv/src/cart.js",
  );
  assertTogether(
    stack,
    `/srv/node_modules/.pnpm/a@1.2.3/a.js:3\n  throw error;\n  ^\n\n${stack}\n\nNode.js v20.1.0\n`,
    `Uncaught (in promise) ${stack}`,
    `2026-03-01T10:00:00Z request failed ${stack}`,
    `\ufeff${stack.replaceAll("\n", "\r\n")}`,
    stack.replace(/^/gm, "\t\t"),
    stack.replace(/at .*/g, "\x1b[90m$&\x1b[39m"),
  );
});

test("a structured log's line is its error, or else its message", () => {
  const { name, ...error } = errorLike("TypeError", "no rate", "rate /srv/src/tax.js");
  assertTogether(
    { name, ...error },
    { level: 50, msg: "failed", err: { type: name, ...error } },
    JSON.stringify({ message: "failed", error }),
  );
  assertTogether("disk is full", { level: 50, pid: 7, msg: "disk is full" });
});

test("colours in a message do not count", () => {
  const coloured = { name: "Error", message: "\x1b[31mno\x1b[39m rate" };
  assertTogether(coloured, { name: "Error", message: "no rate" });
  assert.equal(engine.fingerprint(coloured).title, "Error: no rate");
});

test("errors from another realm, and DOMExceptions, are errors", () => {
  const foreign = runInNewContext("new RangeError('too far', { cause: new Error('no map') })");
  assert.deepEqual(
    engine.parse(foreign).exceptions.map(({ value }) => value),
    ["no map", "too far"],
  );
  assert.equal(
    engine.fingerprint(new DOMException("gone", "NotFoundError")).title,
    "NotFoundError: gone",
  );
});

test("Sentry's other shapes are read", () => {
  const exception = sentryException("Error", "no seat", frames("book /srv/seats.js"));
  const { stacktrace, ...bare } = exception;
  assertTogether(
    { exception: { values: [exception] } },
    { exception },
    { exception: [null, exception] },
    { exception: [bare], stacktrace },
    { exception: [bare], threads: [{ id: 1 }, { id: 2, crashed: true, stacktrace }] },
    {
      exception: [{ ...bare, thread_id: 7 }],
      threads: { values: [{ id: 6 }, { id: 7, stacktrace }] },
    },
  );
  assertTogether(
    "disk is full",
    { message: "disk is full" },
    { logentry: { formatted: "disk is full" } },
    { body: { message: { body: "disk is full" } } },
    { body: { stringValue: "disk is full" } },
  );
  assert.deepEqual(
    engine.parse({
      message: "m",
      tags: [
        ["a", 1],
        ["b", true],
        ["c", null],
      ],
    }).tags,
    [
      ["a", "1"],
      ["b", "True"],
    ],
  );
});

test("the unformatted message is what groups, and the formatted one is the title", () => {
  const logged = (name) => ({ logentry: { message: "no room called %s", params: [name] } });
  assertTogether(logged("attic"), logged("cellar"));
  assert.equal(engine.fingerprint(logged("attic")).title, "no room called attic");
  const named = { message: { message: "{who} left", params: { who: "Ann" } } };
  assert.equal(engine.fingerprint(named).title, "Ann left");
});

test("a stack wins over a template, and a template over a message", () => {
  const template = { filename: "cart.html", context_line: "{{ total }}" };
  const exception = { type: "Error", value: "no total" };
  assertTogether({ exception }, { exception, template, message: "first" });
  assertTogether({ template }, { template, message: "second" });
  const thread = (name) => ({
    message: "stalled",
    threads: [{ crashed: true, ...sentryException("", "", frames(`${name} /srv/a.js`)) }],
  });
  assertApart(thread("load"), thread("save"), { message: "stalled" });
});

test("different kinds of event never share a hash", () => {
  assertApart(
    { message: "boom" },
    { exception: { value: "boom" } },
    { exception: { type: "boom" } },
    { template: { filename: "boom" } },
    { fingerprint: ["boom"] },
    { csp: { effective_directive: "boom" } },
    { stacktrace: { frames: [{ function: "boom" }] } },
  );
  assertApart({ fingerprint: ["ab", "c"] }, { fingerprint: ["a", "bc"] }, { fingerprint: ["abc"] });
});

test("any thrown value has a sensible fingerprint", () => {
  assertTogether(null, undefined);
  assertTogether(41, 42);
  assertTogether({ user: 1, cart: 2 }, { cart: 9, user: 8 }, '{"user": 3, "cart": 4}');
  assertApart(
    null,
    42,
    true,
    [],
    {},
    { user: 1 },
    { code: "E_LOCKED" },
    { code: "E_GONE" },
    { status: 404 },
    { status: 503 },
    { error: { message: "no seat" } },
    { error: { message: "no flight" } },
  );
  assert.equal(
    engine.fingerprint({ code: "E_LOCKED", at: 3 }).title,
    "Thrown value: { at, code=E_LOCKED }",
  );
  for (const value of [Symbol("s"), () => {}, 1n, NaN, ""])
    assert.match(engine.fingerprint(value).hash, /^[0-9a-f]{32}$/);
});

test("an event's own fingerprint wins, and {{ default }} subdivides", () => {
  const event = (value, fingerprint, transaction) => ({
    exception: { type: "Error", value },
    fingerprint,
    transaction,
  });
  assertTogether(event("no seat", "billing"), event("no flight", ["billing"]), {
    body: { message: { body: "x" } },
    fingerprint: "billing",
  });
  assertTogether(event("no seat"), event("no seat", ["{{ default }}"]), event("no seat", []));
  assertApart(
    event("no seat"),
    event("no seat", ["{{default}}", "eu"]),
    event("no seat", ["{{default}}", "us"]),
    event("no flight", ["{{default}}", "eu"]),
  );
  assertApart(
    event("x", ["{{ transaction }}"], "/cart"),
    event("x", ["{{ transaction }}"], "/pay"),
  );
});

test("a hash that an SDK hook set as the fingerprint stays the hash", () => {
  const { hash } = engine.fingerprint("disk is full");
  assert.equal(engine.fingerprint({ message: "disk is full", fingerprint: [hash] }).hash, hash);
});

test("a Node error keeps its hash when an SDK cuts the project's folder off its paths", () => {
  const under = (folder) =>
    frames(..."parse load find serve".split(" ").map((name) => `${name} ${folder}${name}.js`));
  const chainOf = (folder) => [
    { type: "RangeError", message: "no such page", stack: under(folder) },
  ];
  const { bugsnag } = everyCarrier(chainOf(""));
  bugsnag.errors[0].type = "nodejs";
  assertTogether(everyCarrier(chainOf("/srv/shop/")).error, bugsnag);
});
