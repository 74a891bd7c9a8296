// From loading the module to the first hash, each time in a new process, page or isolate.
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

import { ROOT } from "../scripts/lib/run.js";
import { BROWSER_TOOLS, installTools } from "../scripts/lib/setup.js";
import { bundleWorker, startWorker } from "../scripts/lib/workerd.js";
import { launchChromium, serveFolder } from "../tests/support/browser.js";
import { median } from "./lib/measure.js";

const ROUNDS = 7;
const WARM_UP_REQUESTS = 3;
const ENTRIES = { faultprint: "index.js", "faultprint/lite": "lite.js" };

/**
 * @param {string} name
 * @param {() => Promise<number>} measure
 */
async function print(name, measure) {
  const times = [];
  for (let round = 0; round < ROUNDS; round++) times.push(await measure());
  console.log(`${name.padEnd(30)} ${median(times).toFixed(1).padStart(6)} ms`);
}

/** @param {string} entry */
const timingCode = (entry) => `(async () => {
  const { createFingerprinter } = await import("./js/${entry}");
  const { timeFirstHash } = await import("./bench/lib/first-hash.js");
  return timeFirstHash(createFingerprinter);
})()`;

async function inNode() {
  for (const [name, entry] of Object.entries(ENTRIES)) {
    const words = [
      "--input-type=module",
      "--eval",
      `console.log(String(await ${timingCode(entry)}))`,
    ];
    await print(`Node, ${name}`, async () =>
      Number(execFileSync(process.execPath, words, { cwd: ROOT })),
    );
  }
}

async function inChromium() {
  const [browser, server] = await Promise.all([launchChromium(), serveFolder(ROOT)]);
  for (const [name, entry] of Object.entries(ENTRIES)) {
    await print(`Chromium, ${name}`, async () => {
      const page = await browser.newPage();
      await page.goto(`${server.origin}/package.json`);
      const milliseconds = await page.evaluate(timingCode(entry));
      await page.close();
      return Number(milliseconds);
    });
  }
  await Promise.all([browser.close(), server.close()]);
}

/** @param {string} url */
async function timeRequest(url) {
  const start = performance.now();
  await (await fetch(url)).text();
  return performance.now() - start;
}

async function inWorkerd() {
  const bundle = await bundleWorker(
    fileURLToPath(new URL("lib/first-hash-worker.js", import.meta.url)),
  );
  await print("workerd, faultprint", async () => {
    const { miniflare, origin } = await startWorker({ ...bundle, durableObjects: {} });
    const idle = [];
    for (let i = 0; i < WARM_UP_REQUESTS; i++) idle.push(await timeRequest(origin));
    const first = await timeRequest(`${origin}/hash`);
    await miniflare.dispose();
    return first - Math.min(...idle);
  });
}

installTools(BROWSER_TOOLS);
console.log("Load to first hash");
await inNode();
await inChromium();
await inWorkerd();
