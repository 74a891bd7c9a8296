import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { needsSharedData, SHARED } from "./shared-data.js";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** Adds a test that each suite of labelled data meets its floors. */
export function testFloors(...suites) {
  for (const suite of suites) {
    test(`the ${suite} suite meets its floors`, needsSharedData, (t) => {
      const scorer = [`${SHARED}tools/score.mjs`, suite];
      const { status, stdout, stderr } = spawnSync(process.execPath, scorer, {
        cwd: ROOT,
        encoding: "utf8",
      });
      stdout
        .trim()
        .split("\n")
        .forEach((line) => t.diagnostic(line));
      assert.equal(status, 0, stdout + stderr);
    });
  }
}
