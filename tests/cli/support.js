import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(ROOT, "js/cli/main.js");
export const SAMPLE = join(ROOT, "examples/errors/sample.jsonl");

/** The directory in which commands run. */
export const scratch = mkdtempSync(join(tmpdir(), "faultprint-"));
after(() => rmSync(scratch, { recursive: true }));

/** Writes a file there, and gives its name. */
export function file(name, content) {
  writeFileSync(join(scratch, name), content);
  return name;
}

export function faultprint(words, { input = "", env } = {}) {
  return spawnSync(process.execPath, [BIN, ...words], {
    cwd: scratch,
    input,
    env: { ...process.env, COLUMNS: "", ...env },
    encoding: "utf8",
    maxBuffer: Infinity,
  });
}

export const jsonLines = (values) => values.map((value) => `${JSON.stringify(value)}\n`).join("");

export const parseLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** An error thrown in the first of the functions, each of which has a file of its own. */
export function thrown(message, ...functions) {
  const frames = functions.map((name) => `\n    at ${name} (/app/${name}.js:1:1)`);
  return { name: "TypeError", message, stack: `TypeError: ${message}${frames.join("")}` };
}
