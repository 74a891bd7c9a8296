import assert from "node:assert/strict";
import { test } from "node:test";
import { testFloors } from "../support/accuracy.js";
import { componentsOf } from "../support/events.js";
import { stackEvent, versions } from "../support/sentry.js";
import { needsSharedData, sharedRows } from "../support/shared-data.js";

const { v24 } = await versions({ builtinRules: false });

const vectors = (wanted) =>
  sharedRows("sentry/unit-vectors.jsonl").filter(({ kind }) => kind === wanted);

testFloors("sentry");

test("Sentry's function names are shortened as it shortens them", needsSharedData, () => {
  const names = vectors("function_name");
  assert.ok(names.length > 0);
  for (const { platform, input, output } of names) {
    const { variants } = v24.engine.explain(stackEvent(platform, { function: input }));
    assert.equal(componentsOf(variants[0].tree, "frame")[0].frame.function, output, input);
  }
});

test("Sentry's messages get its placeholders", needsSharedData, () => {
  const messages = vectors("message");
  assert.ok(messages.length > 0);
  for (const { input, output } of messages) v24.hashes({ message: input }, output);
});
