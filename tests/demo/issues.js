import assert from "node:assert/strict";
import { linesOf, SHOP } from "./errors.js";
import { button, goTo, hasCount, headline, pageTest, rows, shows, useRecords } from "./harness.js";

const counts = (page) => rows(page).locator(".count-cell").allTextContents();

async function areaOf(locator) {
  const { width, height } = await locator.boundingBox();
  return width * height;
}

export function issues() {
  pageTest("opens on a sample, with a tile for each issue and all events counted", async (page) => {
    const files = ["examples/errors/sample.jsonl", "web-demo/samples/callers.jsonl"];
    const eventCount = files.flatMap(linesOf).length;
    const labels = await page.locator(".tile").evaluateAll((tiles) => tiles.map((t) => t.title));
    assert.equal(
      await page.locator("h1").textContent(),
      `${eventCount} events, ${labels.length} issues`,
    );
    const sizes = labels.map((label) => Number(label.match(/(\d+) events?, open$/)[1]));
    assert.equal(
      sizes.reduce((a, b) => a + b),
      eventCount,
    );
    await page.getByText("Times are simulated").waitFor();

    const cluster = page.getByRole("group", { name: /^Cluster of 8 issues in getCurrentUser/ });
    const outer = await cluster.boundingBox();
    assert.equal(await cluster.locator(".tile").count(), 8);
    for (const tile of await cluster.locator(".tile").all()) {
      const { x, y, width, height } = await tile.boundingBox();
      assert.ok(x > outer.x && x + width < outer.x + outer.width);
      assert.ok(y > outer.y && y + height < outer.y + outer.height);
    }

    await button(page, "next issues").click();
    await shows(page.locator(".pager"), `21–40 of ${labels.length} issues`);
    await page.getByRole("link", { name: "See why" }).click();
    await shows(page.locator(".verdict"), "Same issue");
  });

  pageTest("switches between the samples", async (page) => {
    const samples = [
      ["Browsers", "180 events", "Chromium, Firefox and WebKit"],
      ["Minified deploys", "240 events", "no source maps"],
      ["Server languages", "112 events", "Python, Java, Go"],
      ["Deploys with maps", "240 events", "their source maps"],
    ];
    for (const [label, events, description] of samples) {
      await page.getByLabel("Sample").selectOption({ label });
      await shows(page.locator(".hero .note"), description);
      await headline(page, events);
    }
    await shows(rows(page), "formatMoney (util.js)");
  });

  pageTest("sizes, lists, searches and sorts issues", async (page) => {
    await useRecords(page, SHOP);
    assert.deepEqual(await counts(page), ["3", "2", "1"]);
    const first = rows(page).first();
    assert.equal(await first.getAttribute("data-issue-id"), "2");
    assert.match(
      await first.textContent(),
      /order 48211 was declined.*charge \(charge\.js\).*3open/,
    );
    assert.equal(await first.locator(".sparkline rect:not(.none)").count(), 3);
    const tile = (words) => page.locator(`.tile[title*="${words}"]`);
    const ratio = (await areaOf(tile("3 events"))) / (await areaOf(tile("2 events")));
    assert.ok(Math.abs(ratio - 3 / 2) < 0.1, `the ratio of the areas is ${ratio}`);

    await page.getByLabel("Sort").selectOption("Fewest events");
    await shows(rows(page).first(), "too heavy");
    assert.deepEqual(await counts(page), ["1", "2", "3"]);
    await page.getByLabel("Search issues").fill("CHARGE");
    await hasCount(rows(page), 2);
    assert.deepEqual(await counts(page), ["2", "3"]);
    await page.getByLabel("Search issues").fill("nothing like this");
    await page.getByText("No issue matches").waitFor();
  });

  pageTest("resolves and reopens", async (page) => {
    await useRecords(page, SHOP);
    await page.getByLabel("Select issue 3").check();
    await button(page, "Resolve").click();
    await shows(page.locator('[data-issue-id="3"] .badge'), "resolved");
    await hasCount(page.locator(".tile.resolved"), 1);
    await page.getByLabel("Status").selectOption("Resolved");
    await hasCount(rows(page), 1);

    await page.locator(".tile.resolved").click();
    await button(page.getByRole("dialog"), "Reopen").click();
    await shows(page.getByRole("dialog").locator(".badge"), "open");
    await button(page, "Close").click();
    await page.getByText("No issue matches").waitFor();
  });

  pageTest("merges issues, says so under Why, and splits them again", async (page) => {
    await useRecords(page, SHOP);
    await page.getByLabel("Select issue 2").check();
    await page.getByLabel("Select issue 3").check();
    await button(page, "Merge").click();
    await headline(page, "6 events, 2 issues");
    await hasCount(rows(page), 2);
    assert.deepEqual(await counts(page), ["5", "1"]);

    await rows(page).first().getByRole("button").click();
    await page.getByRole("dialog").getByRole("button", { name: "order 77310" }).click();
    await page.getByText("You merged its fingerprint").waitFor();
    await button(page, "One from the same issue").click();
    await shows(page.locator(".verdict"), "you merged their issues");

    await goTo(page, "Issues");
    await rows(page).first().getByRole("button").click();
    await page.getByRole("button", { name: "Split off" }).last().click();
    await page.getByText("Split off as issue #4").waitFor();
    await page.keyboard.press("Escape");
    await headline(page, "6 events, 3 issues");
    await hasCount(rows(page), 3);
    assert.deepEqual(await counts(page), ["3", "2", "1"]);
  });
}
