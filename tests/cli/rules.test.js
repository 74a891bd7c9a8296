import assert from "node:assert/strict";
import { test } from "node:test";
import { createFingerprinter } from "faultprint";
import { faultprint, file, jsonLines, parseLines, thrown } from "./support.js";

const EVENTS = [
  thrown("no cart", "total", "wrap"),
  thrown("no cart", "total", "retry"),
  thrown("no cart", "total", "retry"),
  thrown("no card", "pay"),
];
const events = file("events.jsonl", jsonLines(EVENTS));

const STACK =
  "# wrappers\n[ function:main ] | function:x +app\nfunction:wrap -group\nfunction:retry -group\n";
const FINGERPRINT = "type:TypeError -> type-errors\n";
const ROLLBAR = JSON.stringify(
  [{ condition: { path: "body.trace.exception.class", eq: "TypeError" }, fingerprint: "types" }],
  null,
  2,
);
const stack = file("stack.rules", STACK);
const fingerprint = file("fingerprint.rules", FINGERPRINT);
const rollbar = file("rollbar.json", ROLLBAR);

test("each flag reaches the engine", async () => {
  const item = {
    body: {
      trace: {
        exception: { class: "TypeError" },
        frames: [
          { filename: "/srv/shop/node_modules/a/a.js", method: "a" },
          { filename: "/srv/shop/pay.js", method: "pay" },
        ],
      },
    },
  };
  const inputs = [...EVENTS, item];
  const run = (words) =>
    parseLines(faultprint(["hash", "--json", ...words], { input: jsonLines(inputs) }).stdout);
  const cases = [
    [["--algorithm", "sentry:2026"], { algorithm: "sentry:2026" }],
    [["--previous-algorithm=sentry:2024"], { previousAlgorithm: "sentry:2024" }],
    [["--stack-rules", stack], { stackTraceRules: STACK }],
    [["--fingerprint-rules", fingerprint], { fingerprintRules: FINGERPRINT }],
    [["--rollbar-rules", rollbar], { rollbarRules: ROLLBAR }],
    [["--no-builtin-rules"], { builtinRules: false }],
  ];
  const plain = run([]);
  for (const [words, options] of cases) {
    const engine = await createFingerprinter(options);
    const results = run(words);
    assert.deepEqual(
      results,
      inputs.map((input) => engine.fingerprint(input)),
    );
    assert.notDeepEqual(results, plain, words[0]);
  }
  const recipe = ["--algorithm", "rollbar:1"];
  assert.notDeepEqual(run([...recipe, "--root", "/srv/shop"]), run(recipe));
});

test("a rule file saved on Windows gives the same hashes", () => {
  const saved = file(
    "saved.rules",
    Buffer.from(`\ufeff${STACK.replaceAll("\n", "\r\n")}`, "utf16le"),
  );
  const [clean, other] = [stack, saved].map((name) =>
    faultprint(["hash", "--stack-rules", name, events]),
  );
  assert.deepEqual([other.stdout, other.status], [clean.stdout, 0]);
});

test("check-rules tells the languages apart", () => {
  const { status, stdout } = faultprint(["check-rules", stack, fingerprint, rollbar]);
  assert.deepEqual(stdout.trim().split("\n"), [
    "stack.rules: 3 stack trace rules, no mistakes",
    "fingerprint.rules: 1 fingerprint rule, no mistakes",
    "rollbar.json: 1 Rollbar rule, no mistakes",
  ]);
  assert.equal(status, 0);
  assert.equal(faultprint(["check-rules", "--stack-rules", fingerprint]).status, 1);
});

test("a mistake is shown with its line, column and text", () => {
  const bad = file("bad.rules", "function:a -app\npath:注文/é functon:wrap -group\n");
  const checked = faultprint(["check-rules", bad, stack]);
  assert.deepEqual(checked.stderr.split("\n"), [
    'bad.rules:2:11: unknown matcher "functon"; did you mean "function"?',
    "  2 | path:注文/é functon:wrap -group",
    "    |             ^",
    "",
  ]);
  assert.match(checked.stdout, /^stack\.rules: 3/);
  assert.equal(checked.status, 1);

  const used = faultprint([
    "group",
    "--fingerprint-rules",
    fingerprint,
    "--stack-rules",
    bad,
    events,
  ]);
  assert.deepEqual(
    [used.status, used.stdout, used.stderr],
    [2, "", `faultprint: ${checked.stderr}`],
  );
});

test("mistakes in the other two languages have their place too", () => {
  const stderr = (name, text) => faultprint(["check-rules", file(name, text)]).stderr;
  assert.match(stderr("a.rules", "\ntpye:Error -> a\n"), /^a\.rules:2:1: .*"type"/);
  assert.match(stderr("a.json", ROLLBAR.replace('"eq"', '"eqq"')), /^a\.json:5:7: .*\n.*"eqq"/);
  assert.match(stderr("b.rules", "PK\x03\x04"), /^b\.rules: the file is a ZIP/);
});

test("compare shows what a rule file would merge", () => {
  const { status, stdout } = faultprint(["compare", "--stack-rules", stack, events]);
  assert.match(stdout, /^Merges.*\n.*\n +3 {2}TypeError: no cart.*\n +2 {2}├ .*\n +1 {2}└ /);
  assert.match(
    stdout,
    /Before: 3 issues with faultprint:1\nAfter: {2}2 issues with .*stack\.rules/,
  );
  assert.match(stdout, /1 merge and 0 splits in 4 events\./);
  assert.equal(status, 0);
});

test("compare shows splits, from one set of options to another", () => {
  const empty = file("empty.rules", "");
  const words = ["--fingerprint-rules", fingerprint, "--to-fingerprint-rules", empty];
  const { issues, merges, splits } = JSON.parse(
    faultprint(["compare", "--json", ...words, events]).stdout,
  );
  assert.deepEqual([issues, merges], [{ before: 1, after: 3 }, []]);
  assert.deepEqual(
    splits.map(({ count, parts }) => [count, parts.map((part) => part.count)]),
    [[4, [2, 1, 1]]],
  );
});
