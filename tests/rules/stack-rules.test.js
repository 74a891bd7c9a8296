import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createFingerprinter } from "../../js/index.js";
import { componentsOf } from "../support/events.js";
import { ALGORITHMS, assertMistakes, hashWith, pythonEvent, withEngine } from "../support/rules.js";

const FRAMES = [
  { function: "main", module: "shop.cli", abs_path: "/srv/shop/cli.py", in_app: true },
  { function: "route", module: "web.core", abs_path: "C:\\Py\\Web\\core.py", in_app: false },
  { function: "decode", package: "/usr/lib/libz.so", platform: "native", in_app: false },
  { module: "shop.seats", filename: "seats.py", in_app: true, data: { category: "sent" } },
  { function: "book", module: "shop.seats", filename: "seats.py", in_app: true },
];
const EVENT = pythonEvent(FRAMES, { value: "no seat\nin row F", mechanism: { type: "wsgi" } });

// A matcher, and for each frame whether it matches.
const MATCHERS = [
  ["function:main", "10000"],
  ["function:MAIN", "00000"],
  ["stack.function:{main,book}", "10001"],
  ["function:<unknown>", "00010"],
  ["function:*o*e", "01100"],
  ['function:"\\x6dain"', "10000"],
  ["function:[ma", "00000"],
  ["!function:[ma", "11111"],
  ["module:shop.*", "10011"],
  ["!stack.module:*", "00100"],
  ["path:**/web/*.PY", "01000"],
  ["path:*.py", "00011"],
  ["stack.abs_path:/seats.py", "00011"],
  ["package:**/libz.*", "00100"],
  ["stack.package:/usr/*", "00000"],
  ["category:se*", "00010"],
  ["family:native", "00100"],
  ["family:javascript,other", "11011"],
  ["family:all", "11111"],
  ["app:Yes", "10011"],
  ["app:0", "01100"],
  ["!app:true", "01100"],
  ["type:Key*", "11111"],
  ["error.type:keyerror", "00000"],
  ["value:no*", "00000"],
  ['error.value:"no*\\n*"', "11111"],
  ["mechanism:wsgi function:book", "00001"],
  ["!error.mechanism:wsgi", "00000"],
  ["[ function:main ] | function:*", "01000"],
  ["[ !function:main ] | function:*", "00111"],
  ["function:* | [ !function:book ]", "11100"],
  ["[ app:no ] | app:no | [ module:shop.* ]", "00100"],
  ["[ type:KeyError ] | function:main", "10000"],
];

const digits = (frames, test) => frames.map((frame) => Number(test(frame))).join("");

for (const algorithm of ALGORITHMS) {
  const options = (stackTraceRules) => ({ algorithm, stackTraceRules, builtinRules: false });
  const framesAfter = (rules, event = EVENT) =>
    withEngine(options(rules), (engine) => engine.parse(event).exceptions[0].frames);
  const inApp = async (rules, event) => digits(await framesAfter(rules, event), (f) => f.inApp);
  const hashOf = (rules, ...names) =>
    hashWith(options(`function:* +app\n${rules}`), pythonEvent(names));

  describe(`stack trace rules under ${algorithm}`, () => {
    test("each matcher picks its frames", async () => {
      for (const [matcher, expected] of MATCHERS) {
        const frames = await framesAfter(`${matcher} category=hit`);
        assert.equal(
          digits(frames, (frame) => frame.category === "hit"),
          expected,
          matcher,
        );
      }
    });

    test("a stack that no exception owns has an unknown type", async () => {
      const event = { platform: "python", stacktrace: { frames: FRAMES } };
      const { frames } = await withEngine(options("type:<unknown> -app"), (e) => e.parse(event));
      assert.equal(
        digits(frames, (frame) => frame.inApp),
        "00000",
      );
    });

    test("later rules win, and see what earlier ones did but not their own changes", async () => {
      assert.equal(await inApp("function:* -app\nmodule:web.* +app # mine"), "01000");
      assert.equal(await inApp("function:main category=top\ncategory:top -app"), "00011");
      assert.equal(await inApp("[ app:yes ] | app:no +app"), "11011");
    });

    test("ranges act as if each match wrote all of its range in turn", async () => {
      const actions = ["+app", "-app", "^+app", "^-app", "v+app", "v-app"];
      for (const names of ["abaab", "babba", "bbabb"].map((letters) => [...letters])) {
        for (const pair of actions.flatMap((first) => actions.map((second) => [first, second]))) {
          const expected = names.map((name, index) => index % 2);
          const event = pythonEvent(
            names.map((name, i) => ({ function: name, in_app: i % 2 > 0 })),
          );
          for (const at of [...names.keys()].filter((index) => names[index] === "a")) {
            for (const action of pair) {
              const range = { "^": [at + 1], v: [0, at] }[action[0]] ?? [at, at + 1];
              expected.fill(Number(action.includes("+")), ...range);
            }
          }
          const rule = `function:a ${pair.join(" ")}`;
          assert.equal(await inApp(rule, event), expected.join(""), `${rule} on ${names}`);
        }
      }
    });

    test("-group, -app and ranges take frames out of the hash, and +group puts them back", async () => {
      const plain = await hashOf("", "main", "book");
      assert.notEqual(await hashOf("", "main", "retry", "book"), plain);
      assert.equal(await hashOf("function:retry -group", "main", "retry", "book"), plain);
      assert.equal(await hashOf("function:main v-group", "run", "main", "book"), plain);
      assert.equal(await hashOf("function:book ^-group", "main", "book", "log"), plain);
      assert.equal(
        await hashOf("function:* -group\nfunction:{main,book} +group", "main", "x", "book"),
        plain,
      );
      assert.equal(
        await hashOf("category:c -group\nfunction:x category=c", "main", "x", "book"),
        plain,
      );
      const asLibrary = (name) => hashOf("function:lib* -app", "main", name, "book");
      assert.equal(await asLibrary("lib_a"), await asLibrary("lib_b"));
    });

    test("max-frames keeps the innermost frames, and the last setting wins", async () => {
      const rule = "function:book max-frames=2";
      assert.equal(await hashOf(rule, "a", "pay", "book"), await hashOf("", "pay", "book"));
      assert.equal(
        await hashOf(`${rule}\nfunction:a max-frames=0`, "a", "pay", "book"),
        await hashOf("", "a", "pay", "book"),
      );
    });

    test("min-frames drops a stack that is too short", async () => {
      const rule = "function:* min-frames=2";
      assert.equal(await hashOf(rule, "pay"), await hashOf(rule, "book"));
      assert.notEqual(await hashOf(rule, "a", "pay"), await hashOf(rule, "a", "book"));
    });

    test("explain() names the rule behind each decision", async () => {
      const rules = "# ours\nfunction:route +app\n\nfunction:main -group";
      const { variants } = await withEngine(options(rules), (engine) => engine.explain(EVENT));
      const frames = componentsOf(variants.find(({ hash }) => hash).tree, "frame");
      const named = (name) => frames.find(({ frame }) => frame.function === name);
      assert.deepEqual(named("main").rule, {
        text: "function:main -group",
        line: 4,
        builtin: false,
      });
      assert.equal(named("main").used, false);
      assert.equal(named("route").inAppRule.line, 2);
    });

    test("an event that rules have changed is regrouped from its original in_app", async () => {
      const changed = await framesAfter("function:* -app");
      assert.equal(
        digits(changed, (frame) => frame.originalInApp),
        "10011",
      );
      const stored = FRAMES.map((frame) => ({
        ...frame,
        in_app: false,
        data: { orig_in_app: Number(frame.in_app) },
      }));
      assert.equal(await inApp("function:route +app", pythonEvent(stored)), "11011");
    });
  });
}

test("previousAlgorithm appends what that algorithm gives by itself, under the same rules", async () => {
  const rules = {
    stackTraceRules: "[ app:yes ] | app:no +app\nfunction:main -group",
    fingerprintRules: "type:KeyError -> {{ default }} {{ function }}",
  };
  const resultOf = (options) => withEngine({ ...rules, ...options }, (e) => e.fingerprint(EVENT));
  for (const algorithm of ALGORITHMS) {
    for (const previousAlgorithm of ALGORITHMS) {
      const now = await resultOf({ algorithm });
      const before = await resultOf({ algorithm: previousAlgorithm });
      assert.deepEqual(await resultOf({ algorithm, previousAlgorithm }), {
        ...now,
        hashes: [...new Set([...now.hashes, ...before.hashes])],
      });
    }
  }
});

test("what Sentry accepts and ignores is accepted, with Windows line ends", async () => {
  const stackTraceRules =
    "\uFEFFfunction:a +sentinel -prefix\r\nfunction:b invert-stacktrace=1\r\n";
  assert.equal(await hashWith({ stackTraceRules }, EVENT), await hashWith({}, EVENT));
});

test("a mistake says where it is, what is there and what was expected", () =>
  assertMistakes("stackTraceRules", [
    ["# ok\n\nfuncton:a -app", 1, /unknown matcher "functon"; did you mean "function"/],
    ["stack.modul:a -app", 1, /did you mean "stack.module"/],
    ["-app", 1, /expected a matcher such as function:name, found "-app"/],
    ["!function -app", 10, /expected a colon/],
    ["function: -app", 10, /expected a pattern after the colon/],
    ['function:"a -app', 10, /expected a closing quote/],
    ["app:maybe -group", 5, /expected yes or no, found "maybe"/],
    ["function:é", 11, /expected an action .* found the end of the line/],
    ["function:a -grop", 13, /unknown action "grop"; did you mean "group"/],
    ["function:a app", 12, /expected an action .* found "app"/],
    ["function:a max-frame=3", 12, /did you mean "max-frames"/],
    ["function:a max-frames=-1", 23, /expected a number of frames, found "-1"/],
    ["function:a category=", 21, /expected a value after =/],
    ["[ function:a] | app:no -app", 15, /expected a space and \]/],
    ["[ function:a ] app:no -app", 16, /expected \| after the caller/],
    ["app:no | function:a -app", 10, /expected \[ and the callee/],
  ]));

test("rule text past the limit is refused", async () => {
  const comment = "#".repeat(256 * 1024 + 1);
  for (const option of ["stackTraceRules", "fingerprintRules", "rollbarRules"]) {
    await assert.rejects(createFingerprinter({ [option]: comment }), { code: "TOO_LARGE" });
  }
});
