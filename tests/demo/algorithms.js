import assert from "node:assert/strict";
import { createIssueStore } from "../../js/issues.js";
import { error, linesOf, SHOP, unpaid } from "./errors.js";
import { button, figure, goTo, pageTest, region, shows, useRecords } from "./harness.js";

const ALGORITHMS = ["rollbar:1", "sentry:2026", "faultprint:1"];

async function scoreOn(page, algorithm) {
  const card = region(page, algorithm);
  return {
    issues: Number(await card.locator(".issue-total b").textContent()),
    splits: await figure(card, "Wrong splits"),
    merges: await figure(card, "Wrong merges"),
  };
}

export function algorithms() {
  pageTest("scores each algorithm on a sample as the package does", async (page) => {
    await page.getByLabel("Sample").selectOption("Minified deploys");
    await shows(page.locator(".hero .note"), "no source maps");
    await goTo(page, "Algorithms");
    const lines = linesOf("web-demo/samples/deploys.jsonl");
    for (const algorithm of ALGORITHMS) {
      const store = await createIssueStore({ algorithm, similarity: false });
      const pairs = new Set(lines.map(({ label, input }) => label + store.ingest(input).issueId));
      assert.deepEqual(await scoreOn(page, algorithm), {
        issues: store.count(),
        splits: pairs.size - new Set(lines.map(({ label }) => label)).size,
        merges: pairs.size - store.count(),
      });
    }
    await button(page, "next sets").click();
    await shows(page.locator(".pager"), /^7–/);
  });

  pageTest("draws the flow, and counts our own mistakes too", async (page) => {
    const failing = (message) => error("Error", message, ["validate", "save"]);
    await useRecords(page, [
      { label: "name", input: failing("the name is missing") },
      { label: "date", input: failing("the date is in the past") },
      { label: "unpaid", input: unpaid(48211) },
      { label: "unpaid", input: unpaid(59322, "renew") },
    ]);
    await goTo(page, "Algorithms");
    assert.deepEqual(await scoreOn(page, "sentry:2026"), { issues: 3, splits: 1, merges: 1 });
    assert.deepEqual(await scoreOn(page, "faultprint:1"), { issues: 4, splits: 1, merges: 0 });
    const ours = region(page, "faultprint:1");
    await ours.getByText("List the mistakes").click();
    await shows(ours.getByRole("listitem"), /order 48211.*one bug in 2 issues/);

    const name = "1 issue under rollbar:1, 1 issue under sentry:2026, 2 issues under faultprint:1";
    const diagram = page.getByRole("img", { name });
    await diagram.locator("rect").first().waitFor();
    assert.equal(await diagram.locator("rect").count(), 4);
    assert.equal(await diagram.locator("rect.wrong").count(), 2);
    assert.equal(await diagram.locator("path").count(), 3);
  });

  pageTest("counts no mistakes where there are no labels", async (page) => {
    await useRecords(page, SHOP);
    await goTo(page, "Algorithms");
    await page.getByText("These events have no labels").waitFor();
    assert.equal(await page.locator(".scorecard .figures").count(), 0);
  });
}
