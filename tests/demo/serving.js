import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { test } from "node:test";
import { listen } from "../support/loopback.js";
import {
  button,
  DEMO_SCRIPT,
  headline,
  pageTest,
  runScript,
  scratchFolder,
  shows,
  withPage,
} from "./harness.js";

async function printedUrl(child) {
  for await (const line of createInterface({ input: child.stdout })) {
    const url = line.match(/http:\S+/)?.[0];
    if (url) return url;
  }
  throw new Error("the script ended without printing a URL");
}

export function serving() {
  test("the script serves the demo on loopback and prints its URL", async () => {
    const child = spawn(process.execPath, [DEMO_SCRIPT, "--out", join(scratchFolder(), "served")], {
      env: { ...process.env, PORT: "0" },
      stdio: ["ignore", "pipe", "inherit"],
    });
    const ended = once(child, "exit");
    try {
      const url = await printedUrl(child);
      assert.match(url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
      await withPage({ url }, (page) => headline(page, /\d+ events, \d+ issues/));
    } finally {
      child.kill();
      await ended;
    }
  });

  test("the script uses PORT and no other, and refuses bad settings", async () => {
    const taken = await listen(() => {});
    const { port } = new URL(taken.origin);
    const attempt = runScript(["--out", join(scratchFolder(), "refused")], { PORT: port });
    await assert.rejects(attempt, new RegExp(`${port} is already in use`)).finally(taken.close);
    await assert.rejects(runScript([], { PORT: "eighty" }), /PORT must be a number/);
    await assert.rejects(runScript(["--build", "--out", scratchFolder()]), /is not empty/);
  });

  for (const [what, pattern] of Object.entries({
    "a sample": /\.jsonl$/,
    "the module": /\.wasm$/,
  })) {
    pageTest(
      `the page says when ${what} does not load, and tries again`,
      async (page) => {
        await shows(page.getByRole("alert"), "status 503");
        await page.context().unroute(pattern);
        await button(page, "Try again").click();
        await headline(page, /\d+ events/);
        assert.equal(await page.getByRole("alert").count(), 0);
      },
      {
        prepare: (page) => page.context().route(pattern, (route) => route.fulfill({ status: 503 })),
        expected: /status of 503/,
      },
    );
  }
}
