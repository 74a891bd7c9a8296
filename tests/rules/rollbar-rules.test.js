import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { createFingerprinter } from "../../js/index.js";
import { createFingerprinter as createLite } from "../../js/lite.js";
import { everyCarrier, frames } from "../support/events.js";
import { ALGORITHMS, assertMistakes, hashWith, rollbarItem, withEngine } from "../support/rules.js";

const ITEM = rollbarItem(
  "Timeout",
  "gave up after 30 s",
  ["web.py route", "billing/pay.py charge"],
  {
    context: "checkout",
    custom: { status: 503, ratio: 0.5, count: "12", paid: false, list: ["a", 2], map: { é: null } },
  },
);
const CLASS = "body.trace.exception.class";
const YES = { path: CLASS, eq: "Timeout" };
const NO = { path: CLASS, eq: "Other" };

const LEAVES = [
  [CLASS, "eq", "timeout", false],
  [CLASS, "neq", "Other", true],
  ["custom.status", "eq", 503, true],
  ["custom.status", "eq", "503", false],
  ["custom.paid", "eq", false, true],
  ["custom.list", "eq", ["a", 2], true],
  [CLASS, "in", ["A", "Timeout"], true],
  [CLASS, "in", "ReadTimeoutError", true],
  ["custom.status", "nin", [502, 503], false],
  [CLASS, "contains", "meo", true],
  ["custom.list", "contains", 2, true],
  ["custom.list", "contains", "2", false],
  ["custom.map", "contains", "é", true],
  ["custom.status", "contains", "5", false],
  ["custom.status", "ncontains", "5", true],
  [CLASS, "ncontains", "Time", false],
  ["custom.status", "gt", 503, false],
  ["custom.status", "gte", 503, true],
  ["custom.ratio", "lt", 0.51, true],
  ["custom.ratio", "lte", 1e-7, false],
  ["custom.count", "gt", 9, true],
  ["body.trace.exception.message", "lte", 0, true],
  ["context", "gt", -1.5, true],
  ["body.trace.exception.message", "regex_match", "after \\d{1,2} (?!ms)", true],
  ["body.trace.exception.message", "regex_match", "^after", false],
  ["custom.status", "regex_match", "^5\\d\\d$", true],
  ["custom.absent", "regex_match", "", false],
  ["custom.absent", "eq", null, true],
  ["custom.absent.deeper", "neq", "x", true],
  ["custom.absent.*", "neq", "x", false],
  ["body.trace.frames.0.method", "eq", "route", true],
  ["body.trace.frames.-1.method", "eq", "charge", true],
  ["body.trace.frames.-2.lineno", "eq", 1, true],
  ["body.trace.frames.-3", "eq", null, true],
  ["body.trace.frames.2", "eq", null, true],
  ["body.trace.frames.*.filename", "contains", "billing/", true],
  ["body.trace.frames.*.method", "neq", "route", true],
  ["*.*", "eq", 0.5, true],
  ["body.trace_chain.0.exception.class", "eq", "Timeout", false],
];

const matches = (condition, input) =>
  withEngine(
    { rollbarRules: [{ condition, fingerprint: "hit" }] },
    (engine) => "fingerprintRule" in engine.explain(input),
  );

test("each operator and path, on an item in each of its forms", async () => {
  for (const input of [ITEM, { data: ITEM }, JSON.stringify({ access_token: "t", data: ITEM })]) {
    for (const [path, operator, operand, expected] of LEAVES) {
      const leaf = { path, [operator]: operand };
      assert.equal(await matches(leaf, input), expected, JSON.stringify(leaf));
    }
  }
});

test("numbers are equal by value, and long ids by every digit", async () => {
  const item = (id) => `{"body":{"message":{"body":"x"}},"id":${id}}`;
  const rollbarRules =
    '[{"condition":{"path":"id","in":[1.50,9007199254740993]},"fingerprint":"a"}]';
  await withEngine({ rollbarRules }, (engine) => {
    const hits = ["15e-1", "9007199254740993", "9007199254740992"].map(
      (id) => "fingerprintRule" in engine.explain(item(id)),
    );
    assert.deepEqual(hits, [true, true, false]);
  });
});

test("any, all and none nest, and may be empty", async () => {
  const evaluate = ({ any, all, none, eq }) => {
    if (eq) return eq === YES.eq;
    return all ? all.every(evaluate) : (any ?? none).some(evaluate) === Boolean(any);
  };
  const branches = (lists) =>
    ["any", "all", "none"].flatMap((kind) => lists.map((list) => ({ [kind]: list })));
  const inner = branches([[], [YES], [NO], [YES, NO], [NO, YES]]);
  const outer = branches(inner.flatMap((c) => [[c], [c, YES], [c, NO], [NO, c], [YES, c]]));
  for (const condition of [...inner, ...outer]) {
    assert.equal(await matches(condition, ITEM), evaluate(condition), JSON.stringify(condition));
  }
});

test("other inputs look as rollbar.js would send them", async () => {
  const stack = frames("charge https://shop.test/pay.js?v=2 7:3", "- https://shop.test/main.js");
  const carriers = everyCarrier([
    { type: "PayError", message: "declined", stack },
    { type: "Timeout", message: "slow", stack },
  ]);
  const all = [
    { path: CLASS, eq: "PayError" },
    { path: "body.trace.exception.message", eq: "declined" },
    { path: "body.trace.frames.-1.filename", eq: "https://shop.test/pay.js" },
    { path: "body.trace.frames.-1.lineno", eq: 7 },
    { path: "body.trace.frames.0.method", eq: "[anonymous]" },
    { path: "body.trace_chain.1.exception.class", eq: "Timeout" },
  ];
  for (const [name, input] of Object.entries(carriers)) {
    assert.equal(await matches({ all }, input), !name.startsWith("rollbar"), name);
  }
  assert.ok(await matches({ path: "body.message.body", eq: "disk is full" }, "disk is full"));
  const sentry = { message: "x", transaction: "/pay", extra: { plan: "gold" } };
  assert.ok(await matches({ path: "context", eq: "/pay" }, sentry));
  assert.ok(await matches({ path: "extra.plan", eq: "gold" }, sentry));
});

test("what no rule names is left unread, however large", async () => {
  const event = { message: "x", extra: { plan: "gold" }, sdkState: { a: "x".repeat(3e6) } };
  assert.ok(await matches({ path: "extra.plan", eq: "gold" }, event));
});

test("engines that share a module keep their own patterns", async () => {
  const [first, second] = await Promise.all(
    ["^a", "^b"].map((regex_match) =>
      createFingerprinter({
        algorithm: "rollbar:1",
        rollbarRules: [
          { condition: { path: "body.message.body", regex_match }, fingerprint: "hit" },
        ],
      }),
    ),
  );
  const hits = [first, second, first].map((engine) => engine.fingerprint("a").hash === "hit");
  assert.deepEqual(hits, [true, false, true]);
});

test("templates take values from the payload", async () => {
  const hashOf = (fingerprint, item = ITEM) =>
    hashWith({ algorithm: "rollbar:1", rollbarRules: [{ condition: YES, fingerprint }] }, item);
  const plain = await hashWith({ algorithm: "rollbar:1" }, ITEM);
  assert.equal(await hashOf("{{context}}-{{ custom.status }}-{{ absent }}"), "checkout-503-");
  assert.equal(await hashOf("{{ custom.list }} {{ body.trace.frames.*.method }}"), '["a",2] route');
  assert.equal(await hashOf("{{ absent }}"), plain);
  assert.equal(await hashOf("a{{ default_fingerprint }}b"), await hashOf(`a${plain}b`));
  assert.notEqual(await hashOf("{{ context }}", { ...ITEM, context: "{{ default }}" }), plain);
});

for (const algorithm of ALGORITHMS) {
  describe(`Rollbar rules under ${algorithm}`, () => {
    const other = rollbarItem("Timeout", "slow", ["mail.py send"], { context: "checkout" });

    test("a rule merges, splits or only retitles", async () => {
      const result = (fingerprint, item, title) =>
        withEngine(
          { algorithm, rollbarRules: [{ condition: YES, fingerprint, title }] },
          (engine) => engine.fingerprint(item),
        );
      const isOneGroup = async (fingerprint, item) =>
        (await result(fingerprint, ITEM)).hash === (await result(fingerprint, item)).hash;
      assert.ok(await isOneGroup("slow-{{ context }}", other));
      assert.ok(!(await isOneGroup("{{ default_fingerprint }}{{ context }}", other)));
      assert.ok(
        !(await isOneGroup("{{ default_fingerprint }}{{ context }}", { ...ITEM, context: "a" })),
      );

      const plain = await hashWith({ algorithm }, ITEM);
      const title = "{{ context }}: {{ default_title }} {{ default_fingerprint }}";
      const retitled = await result("{{ default_fingerprint }}", ITEM, title);
      assert.equal(retitled.hash, plain);
      assert.equal(retitled.title, `checkout: Timeout: gave up after 30 s ${plain}`);
    });

    test("fingerprint rules come first, then Rollbar's in order, then the event's own", async () => {
      const item = { ...ITEM, fingerprint: "own" };
      const rule = (condition, fingerprint) => ({ condition, fingerprint });
      const rollbarRules = [rule(NO, "a"), rule(YES, "b"), rule(YES, "c")];
      const used = (options) =>
        withEngine({ algorithm, ...options }, (e) => e.parse(item).fingerprint);
      assert.deepEqual(await used({ rollbarRules, fingerprintRules: "type:* -> d" }), ["d"]);
      assert.deepEqual(await used({ rollbarRules, fingerprintRules: "type:X -> d" }), ["b"]);
      assert.deepEqual(await used({ rollbarRules: [rule(NO, "a")] }), ["own"]);
    });
  });
}

test("explain() names a rule by its line, or by its position in an array", async () => {
  const rules = [NO, YES].map((condition) => ({ condition, fingerprint: "a" }));
  const named = (rollbarRules) =>
    withEngine({ rollbarRules }, (e) => e.explain(ITEM).fingerprintRule);
  const text = JSON.stringify(rules[1]);
  assert.deepEqual(await named(rules), { text, line: 2, builtin: false });
  assert.deepEqual(await named(JSON.stringify(rules, null, 2)), { text, line: 9, builtin: false });
});

test("a mistake in text gives its line and column", () => {
  const rule = (condition) => `[{"fingerprint": "\\"é", "condition":\n${condition}}]`;
  return assertMistakes("rollbarRules", [
    [rule('{"path": "é", "contians": "x"}'), 15, /unknown key "contians"; did you mean "contains"/],
    [rule('{"any": [{"al": []}]}'), 11, /at \[0\].condition.any\[0\].al: .* did you mean "all"/],
    [rule('{"path": "a", "regex_match": "("}'), 30, /Invalid regular expression/],
    [rule('{"path": "a", "gt": "5"}'), 21, /expected a number, found "5"/],
    [rule('{"path": "a", "in": 5}'), 21, /expected an array or a string/],
    [rule('{"path": 1, "eq": 5}'), 10, /expected a path/],
    [rule('{"path": "a", "gt": 1, "lt": 2}'), 1, /expected "path" and one operator/],
    [rule('{"eq": 1}'), 1, /expected "path" and one operator/],
    [rule('{"all": {}}'), 9, /expected an array of conditions/],
    [rule('{"all": [],}'), 12, /expected JSON, found "}}]"/],
    [rule('{"all: []}'), 2, /string is not closed/],
    ['[\n{"a": 1}', 9, /found the end of the text/],
    ["[]\n x", 2, /expected JSON, found "x"/],
    [" {}", 2, /expected an array of rules/],
    ["[7]", 2, /expected an object, found 7/],
    ['[{"fingerprint": "a"}]', 2, /expected a rule with "condition"/],
    ['[{"condition": {"all": []}, "fingerprint": "a", "title": ""}]', 58, /1 to 255/],
  ]);
});

test("a mistake in an array gives the path to it", () =>
  assert.rejects(
    createFingerprinter({
      rollbarRules: [
        { condition: YES, fingerprint: "a" },
        { condition: { none: [YES, { path: "a", regex: "b" }] }, fingerprint: "b" },
      ],
    }),
    {
      code: "INVALID_RULES",
      message:
        'Rollbar rules, at [1].condition.none[1].regex: unknown key "regex"; did you mean "regex_match"?',
    },
  ));

test("the lite module refuses by name what it leaves out", async () => {
  for (const [options, message] of [
    [{ fingerprintRules: "type:A -> a" }, /fingerprintRules/],
    [{ rollbarRules: [{ condition: YES, fingerprint: "a" }] }, /rollbarRules/],
    [{ algorithm: "rollbar:1" }, /rollbar:1/],
    [{ previousAlgorithm: "rollbar:1" }, /rollbar:1/],
  ]) {
    await assert.rejects(createLite(options), { code: "UNSUPPORTED", message });
  }
});
