import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { errorLike } from "../support/events.js";
import { ALGORITHMS, assertMistakes, hashWith, pythonEvent, withEngine } from "../support/rules.js";

const EVENT = pythonEvent(
  [
    { function: "route", module: "web.core", abs_path: "/py/web/core.py", in_app: false },
    { function: "book", module: "shop.seats", package: "/opt/Shop.so", in_app: true },
  ],
  { value: "No seat\nin row F" },
  {
    message: "Booking failed",
    logger: "shop.api",
    level: "warning",
    release: "shop@1.4",
    transaction: "/book",
    tags: { region: "eu west", "a:b": "c" },
    sdk: { name: "sentry.python.django" },
  },
);
EVENT.exception.values.unshift({ type: "Timeout", value: "too slow" });

const MATCHING = [
  "type:KeyError",
  "error.type:Time*",
  "!type:KeyError",
  'value:"no seat*f"',
  "type:Timeout error.value:TOO*",
  "message:booking*",
  "message:too*",
  "function:book app:yes",
  "stack.function:route stack.module:web.* app:no type:Timeout",
  "path:**/WEB/*.py",
  "!stack.abs_path:** module:shop.*",
  "package:/opt/shop.*",
  "stack.package:**/*.so",
  "logger:shop.* level:WARNING",
  'tags.region:"eu *" !tags.tier:*',
  '"tags.a:b":c',
  "tags.transaction:/book tags.level:warning",
  "release:SHOP@1.*",
  "family:native,other",
  "sdk:sentry.go,sentry.python",
  "sdk:all family:all",
];
const NOT_MATCHING = [
  "type:keyerror",
  "type:KeyError value:too*",
  "message:booking* message:too*",
  "function:book app:no",
  "function:route module:shop.*",
  "path:*.py",
  "logger:SHOP.*",
  "tags.region:eu",
  "tags.tier:*",
  "family:javascript",
  "sdk:sentry.python.django",
  "type:[Key",
];

const matches = (matchers, event, algorithm) =>
  withEngine(
    { algorithm, fingerprintRules: `${matchers} -> hit`, builtinRules: false },
    (engine) => engine.explain(event).fingerprintRule?.builtin === false,
  );

for (const algorithm of ALGORITHMS) {
  const hashOf = (fingerprintRules, event) => hashWith({ algorithm, fingerprintRules }, event);

  describe(`fingerprint rules under ${algorithm}`, () => {
    test("one record of each scope must satisfy all of that scope's matchers", async () => {
      for (const rule of MATCHING) assert.ok(await matches(rule, EVENT, algorithm), rule);
      for (const rule of NOT_MATCHING) assert.ok(!(await matches(rule, EVENT, algorithm)), rule);
    });

    test("a scope with no records fails, even negated", async () => {
      assert.ok(!(await matches("!type:X", "disk is full", algorithm)));
      assert.ok(!(await matches("!function:x", "disk is full", algorithm)));
      assert.ok(await matches("!message:x !tags.a:b !release:c", "disk is full", algorithm));
    });

    test("without an exception's frames, those of the crashed thread are matched", async () => {
      const thread = (name, crashed) => ({ crashed, stacktrace: { frames: [{ function: name }] } });
      const event = { threads: [thread("idle", false), thread("draw", true)] };
      assert.ok(await matches("function:draw", event, algorithm));
      assert.ok(!(await matches("function:idle", event, algorithm)));
    });

    test("only sentry:2024 neither trims values nor tries the file name", async () => {
      const frame = { abs_path: "/srv/a.py", filename: "shop/a.py" };
      const event = pythonEvent([frame], {}, { tags: { region: " eu " } });
      for (const rule of ["tags.region:eu", "path:shop/*"]) {
        assert.equal(await matches(rule, event, algorithm), algorithm !== "sentry:2024", rule);
      }
    });

    test("the first match replaces the event's own fingerprint", async () => {
      const rules = "type:None -> a\ntype:KeyError -> b {{ function }}\ntype:* -> c";
      assert.equal(
        await hashOf(rules, { ...EVENT, fingerprint: ["own"] }),
        await hashOf("", { ...EVENT, fingerprint: ["b", "book"] }),
      );
    });

    test("{{ default }} splits a group further and merges none", async () => {
      const rules = "type:* -> {{ default }}, {{ transaction }}";
      const hash = (name, transaction) => hashOf(rules, pythonEvent([name], {}, { transaction }));
      assert.equal(await hash("book", "/a"), await hash("book", "/a"));
      assert.notEqual(await hash("book", "/a"), await hash("book", "/b"));
      assert.notEqual(await hash("book", "/a"), await hash("pay", "/a"));
    });

    test("a title has variables, and leaves the hash alone", async () => {
      const rule = 'type:* -> title="{{type}} in {{ function }} {{ tags.tier }} {{ x }} {"';
      const result = await withEngine({ algorithm, fingerprintRules: `\n${rule}` }, (engine) =>
        engine.explain(EVENT),
      );
      assert.equal(result.title, "KeyError in book <no-value-for-tag-tier> {{ x }} {");
      assert.equal(result.hash, await hashOf("", EVENT));
      assert.deepEqual(result.fingerprintRule, { text: rule, line: 2, builtin: false });
    });

    test("they see an Error too, after the stack trace rules", async () => {
      const options = {
        algorithm,
        stackTraceRules: "function:query -app\nfunction:list* +app",
        fingerprintRules: "family:javascript function:query app:no -> database",
      };
      const error = (caller) =>
        errorLike("Error", "down", "query /srv/db.js", `${caller} /srv/a.js`);
      assert.equal(
        await hashWith(options, error("listA")),
        await hashWith(options, error("listB")),
      );
    });
  });
}

test("items are separated by spaces or commas, and may be quoted", async () => {
  const fingerprintRules = String.raw`type:"KeyError"->a,b  , "c, d\t\u00e9\101\*" {{type}},e=f #g,`;
  const { fingerprint } = await withEngine({ fingerprintRules }, (engine) => engine.parse(EVENT));
  assert.deepEqual(fingerprint, ["a", "b", "c, d\téA\\*", "{{type}}", "e=f", "#g"]);
});

test("sdk: matches the canonical name", async () => {
  for (const [name, canonical] of [
    ["sentry-laravel", "sentry.php"],
    ["sentry.electron", "sentry.javascript.electron"],
    ["sentry.javascript.react-native.expo", "sentry.javascript.react.native"],
    ["sentry.javascript.react.other", "other"],
    ["sentry.native.android.flutter", "sentry.native.android"],
    ["sentry.native", "other"],
    ["sentry.java.spring-boot", "sentry.java"],
    ["raven-js", "other"],
  ]) {
    assert.ok(await matches(`sdk:${canonical}`, { ...EVENT, sdk: { name } }), name);
  }
});

test("a mistake says where it is, what is there and what was expected", () =>
  assertMistakes("fingerprintRules", [
    ["type:A -> a\nmesage:B -> b", 1, /unknown matcher "mesage"; did you mean "message"/],
    ["tag.region:eu -> a", 1, /did you mean "tags.NAME"/],
    ["-> a", 1, /expected a matcher such as type:TypeError, found "->"/],
    ["type:A-> a", 10, /expected another matcher, or a space and ->, found "a"/],
    ["type:A ->", 10, /expected a word, .* found the end of the line/],
    ["type:A -> a,,b", 13, /expected a word/],
    ["type:A -> {{ a b }}", 11, /expected a variable/],
    ['type:A -> a titel="x"', 13, /unknown attribute "titel"; did you mean "title"/],
    ['type:A -> "a', 11, /expected a closing quote/],
    ['"tags.a b":c -> a', 8, /expected a quote after the key/],
    ["app:nein -> a", 5, /expected yes or no/],
  ]));
