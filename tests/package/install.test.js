import assert from "node:assert/strict";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { npmBin, ROOT } from "../../scripts/lib/run.js";
import { hashOf } from "../support/grouping.js";
import { EXPECTED, gitUrl, install, output, packTarball } from "./installation.js";

const tarball = await packTarball();

const { exports } = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8"));

const ENTRIES = Object.keys(exports)
  .filter((entry) => entry !== "./package.json")
  .map((entry) => entry.replace(".", "faultprint"));

for (const [name, source] of Object.entries({
  "the tarball": () => tarball,
  "a git URL": gitUrl,
})) {
  test(`${name} installs without Emscripten, and its API and command work`, async () => {
    const folder = await install(await source());
    assert.deepEqual(JSON.parse(await output(folder, "node", ["print.js"])), EXPECTED);

    const imports = ENTRIES.map((entry) => `import "${entry}";`).join("\n");
    await output(folder, "node", ["--input-type=module", "--eval", imports]);

    const error = { name: "RangeError", message: "the till is empty" };
    writeFileSync(join(folder, "errors.jsonl"), JSON.stringify(error));
    const command = join(folder, "node_modules/.bin/faultprint");
    const printed = await output(folder, command, ["hash", "--json", "errors.jsonl"]);
    assert.equal(JSON.parse(printed).hash, hashOf(error));

    for (const file of ["LICENSE", "THIRD-PARTY-NOTICES.md", "types/index.d.ts"]) {
      assert.ok(existsSync(join(folder, "node_modules/faultprint", file)), file);
    }
  });
}

test("publint finds nothing", async () => {
  assert.match(await output(ROOT, npmBin("publint"), ["run", tarball, "--strict"]), /All good/);
});

test("arethetypeswrong finds nothing for a package of ES modules", async () => {
  const options = ["--profile=esm-only", "--no-definitely-typed", "--no-color"];
  const printed = await output(ROOT, npmBin("attw"), [tarball, ...options]);
  assert.match(printed, /faultprint\/sentry/);
});

for (const project of ["node", "bundler"]) {
  test(`a TypeScript project for ${project} passes tsc --strict`, async () => {
    const config = `tests/package/consumer/tsconfig.${project}.json`;
    assert.equal(await output(ROOT, npmBin("tsc"), ["--strict", "--project", config]), "");
  });
}
