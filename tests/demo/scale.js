import assert from "node:assert/strict";
import {
  button,
  chooseFiles,
  goTo,
  hasCount,
  headline,
  pageTest,
  pickEvent,
  region,
  rows,
  shows,
  typeRules,
} from "./harness.js";

const EVENTS = 100_000;
const MOST_ELEMENTS = 3000;

/** Holds back a sample's file until the function that it gives is called. */
async function holdBack(page, pattern) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  // The request may have been abandoned by then.
  const pass = (route) => released.then(() => route.continue()).catch(() => {});
  await page.context().route(pattern, pass);
  return release;
}

function recordProgress() {
  window.fractions = [];
  const record = () => window.fractions.push(document.querySelector("progress")?.value);
  new MutationObserver(record).observe(document.body, { subtree: true, attributes: true });
}

export function scale() {
  pageTest(
    "are grouped off the page's thread, with progress, under the latest rules",
    async (page) => {
      await rows(page).first().waitFor();
      await page.evaluate(recordProgress);
      await page.getByLabel("Sample").selectOption("A flood");
      await headline(page, "100,000 events");
      await hasCount(page.getByRole("progressbar"), 0);
      const fractions = await page.evaluate(() => window.fractions);
      assert.ok(fractions.some((fraction) => fraction > 0 && fraction < 1));

      await goTo(page, "Rules");
      await typeRules(page, "Fingerprint", "error.type:TypeError -> stale");
      await typeRules(page, "Fingerprint", "error.type:* -> latest");
      await shows(region(page, "What changed"), /→ 1Merges.*100,000 events/);
      await goTo(page, "Algorithms");
      await shows(region(page, "faultprint:1"), "Wrong splits");
    },
    // The page works without WebAssembly of its own, so it cannot be the one that groups.
    { prepare: (page) => page.addInitScript(() => delete window.WebAssembly) },
  );

  pageTest("from a file, in thousands of issues, are shown a page at a time", async (page) => {
    const issueCount = 5000;
    const lines = Array.from({ length: EVENTS }, (_, index) =>
      JSON.stringify({
        message: `job ${index} failed`,
        fingerprint: [`job-${index % issueCount}`],
      }),
    );
    await chooseFiles(page, { "big.jsonl": lines.join("\n") });
    await page.getByRole("link", { name: "See the issues" }).click();
    await headline(page, "100,000 events, 5,000 issues");
    await shows(page.locator(".pager"), "1–20 of 5,000 issues");
    await page.getByText("The 150 largest issues").waitFor();
    assert.ok((await page.locator("*").count()) < MOST_ELEMENTS);
    await goTo(page, "Why");
    await pickEvent(page, "Change Event A", "job 99999 ");
    await shows(region(page, "Event A"), "big.jsonl:100000");
  });

  pageTest("leave the page usable while they load, and can be cancelled", async (page) => {
    const before = await page.locator("h1").textContent();
    const release = await holdBack(page, /callers.*jsonl/);
    await page.getByLabel("Sample").selectOption("A flood");
    await page.getByRole("progressbar", { name: "Loading the sample" }).waitFor();
    await page.getByLabel("Search issues").fill("SIGFPE");
    await hasCount(rows(page), 1);

    await button(page, "Cancel").click();
    await hasCount(page.getByRole("progressbar"), 0);
    release();
    assert.equal(await page.getByLabel("Sample").inputValue(), "shop");
    assert.equal(await page.locator("h1").textContent(), before);
    assert.equal(await page.getByRole("alert").count(), 0);
  });
}
