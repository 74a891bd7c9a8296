import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { ALGORITHMS, hashWith } from "../support/rules.js";

const OPTIONS = {
  stack: "stackTraceRules",
  fingerprint: "fingerprintRules",
  rollbar: "rollbarRules",
};
const EXAMPLE = /^### (.*)[^]*?```(\w+)-rules\n([^]*?)```\n\n```(merges|splits)\n([^]*?)```/gm;

const page = readFileSync(new URL("../../docs/rules.md", import.meta.url), "utf8");
const examples = [...page.matchAll(EXAMPLE)];

test("every example in docs/rules.md is found", () => {
  assert.ok(examples.length > 0);
  assert.equal(examples.length, page.match(/^### /gm).length);
});

for (const [, heading, language, rules, effect, traces] of examples) {
  test(`the example "${heading}" ${effect} its errors`, async () => {
    const [first, second] = traces.split("\n\n");
    const areTogether = async (options) =>
      (await hashWith(options, first)) === (await hashWith(options, second));
    for (const algorithm of ALGORITHMS) {
      assert.equal(await areTogether({ algorithm }), effect === "splits", algorithm);
      const ruled = { algorithm, [OPTIONS[language]]: rules };
      assert.equal(await areTogether(ruled), effect === "merges", algorithm);
    }
  });
}
