// Builds the demo, serves it under a path that is not the root, and opens pages on it.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { promisify } from "node:util";
import { ROOT } from "../../scripts/lib/run.js";
import { launchChromium, openPage, sendFile } from "../support/browser.js";
import { listen } from "../support/loopback.js";

export const DEMO_SCRIPT = join(ROOT, "scripts/demo.js");
const BASE_PATH = "/some/base/";

let folder, server, browser;

export const scratchFolder = () => folder;

export const runScript = (args, env) =>
  promisify(execFile)(process.execPath, [DEMO_SCRIPT, ...args], {
    env: { ...process.env, ...env },
  });

export async function startDemo() {
  folder = await mkdtemp(join(tmpdir(), "faultprint-demo-"));
  await runScript(["--build", "--out", join(folder, BASE_PATH)]);
  server = await listen((request, response) => sendFile(folder, request, response));
  browser = await launchChromium();
}

export async function stopDemo() {
  await browser?.close();
  await server?.close();
  await rm(folder, { recursive: true, force: true });
}

/**
 * Runs `body` on a fresh page. It fails on a console error, and on any request but a GET under the
 * page's own path. `prepare` runs before the page loads; `expected` matches errors that it causes.
 */
export async function withPage(options, body) {
  const { url = server.origin + BASE_PATH, prepare, expected, ...contextOptions } = options;
  const { page, problems } = await openPage(browser, contextOptions);
  const requests = [];
  page.context().on("request", (request) => requests.push(`${request.method()} ${request.url()}`));
  try {
    await prepare?.(page);
    await page.goto(url);
    if (!prepare) await rows(page).first().waitFor();
    await body(page);
  } finally {
    await page.context().close();
  }
  const unexpected = problems.filter((problem) => !expected?.test(problem));
  assert.deepEqual(unexpected, []);
  assert.ok(requests.some((request) => request.endsWith(".wasm")));
  const strays = requests.filter((request) => !request.startsWith(`GET ${url}`));
  assert.deepEqual(strays, []);
}

export function pageTest(name, body, options = {}) {
  test(name, () => withPage(options, body));
}

export const rows = (page) => page.locator("[data-issue-id]");
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const region = (page, name) => page.getByRole("region", { name, exact: true });

/** Waits until one of the locator's elements holds the text. */
export const shows = (locator, hasText) => locator.filter({ hasText }).first().waitFor();

export const headline = (page, text) => shows(page.locator("h1"), text);

export async function goTo(page, name) {
  const link = page.getByRole("navigation").getByRole("link", { name });
  await link.click();
  await link.and(page.locator("[aria-current]")).waitFor();
}

/** Waits until the locator has exactly so many elements. */
export async function hasCount(locator, count) {
  if (count > 0) await locator.nth(count - 1).waitFor();
  await locator.nth(count).waitFor({ state: "detached" });
}

/** The number under a label such as "Received". */
export async function figure(scope, label) {
  const text = await scope.locator(`dt:text-is("${label}") + dd`).textContent();
  return Number(text.replaceAll(",", ""));
}

export async function chooseFiles(page, files) {
  await goTo(page, "Your data");
  const payloads = Object.entries(files).map(([name, content]) => {
    return { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
  });
  await page.locator("input[type=file]").setInputFiles(payloads);
}

/** Groups the records, as a JSON Lines file, in place of the sample, and opens the issue list. */
export async function useRecords(page, records) {
  await chooseFiles(page, { "errors.jsonl": records.map((r) => JSON.stringify(r)).join("\n") });
  await page.getByRole("link", { name: "See the issues" }).click();
  await headline(page, `${records.length.toLocaleString("en-US")} events`);
  await rows(page).first().waitFor();
}

/** Chooses an event in the picker that a button opens, by words that only it has. */
export async function pickEvent(page, opener, words) {
  await button(page, opener).click();
  await page.getByLabel("Search events").fill(words);
  const choices = page.locator(".event-list button");
  await hasCount(choices, 1);
  await choices.click();
}

export async function typeRules(page, language, text) {
  await page.getByRole("group", { name: "Rule language" }).getByText(language).click();
  await page.getByRole("textbox", { name: `${language} rules` }).fill(text);
}
