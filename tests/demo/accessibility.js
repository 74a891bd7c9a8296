import assert from "node:assert/strict";
import axe from "axe-core";
import { SHOP } from "./errors.js";
import { button, chooseFiles, goTo, pageTest, region, shows, typeRules } from "./harness.js";

/** Each leaves the page in a state to check, starting from the one before. */
const STATES = {
  issues: async (page) => {
    await page.getByRole("checkbox").first().check();
    await button(page, "Resolve").click();
    await page.locator(".tile.resolved").waitFor();
    await page.getByRole("checkbox").first().check();
  },
  "an issue": async (page) => {
    await page.locator(".tile").first().click();
    await page.locator(".event-list").waitFor();
  },
  why: async (page) => {
    await page.keyboard.press("Escape");
    await goTo(page, "Why");
    await button(page, "One from another issue").click();
    await region(page, "Comparison").waitFor();
  },
  "the event picker": async (page) => {
    await button(page, "Any event…").click();
    await page.locator(".event-list").waitFor();
  },
  algorithms: async (page) => {
    await page.keyboard.press("Escape");
    await goTo(page, "Algorithms");
    await page.getByText("List the mistakes").first().click();
  },
  rules: async (page) => {
    await goTo(page, "Rules");
    await button(page, "Ignore a function's callers").click();
    await page.locator(".change").first().waitFor();
    await typeRules(page, "Fingerprint", '# A comment\ncolour:"red" -> red');
    await page.locator(".mistake-line").waitFor();
  },
  flood: async (page) => {
    await goTo(page, "Flood");
    await region(page, "The burst").waitFor();
  },
  "own data": async (page) => {
    await chooseFiles(page, { "errors.jsonl": `${JSON.stringify(SHOP[0])}\n{"cut` });
    await page.locator(".remarks").waitFor();
  },
};

async function seriousViolations(page) {
  const options = { resultTypes: ["violations"], preload: false };
  const { violations } = await page.evaluate((settings) => window.axe.run(settings), options);
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes.map(({ target }) => target).join(", ")}`);
}

const overflowOf = (page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

const backgroundOf = (page) =>
  page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);

export function accessibility() {
  for (const [size, width] of Object.entries({ "a desktop": 1280, "a phone": 375 })) {
    pageTest(
      `axe finds nothing serious in either theme, and nothing overflows, on ${size}`,
      async (page) => {
        await page.evaluate(axe.source);
        const findings = [];
        for (const [state, reach] of Object.entries(STATES)) {
          await reach(page);
          if ((await overflowOf(page)) > 0) findings.push(`${state}: scrolls sideways`);
          for (const colorScheme of ["dark", "light"]) {
            await page.emulateMedia({ colorScheme });
            const violations = await seriousViolations(page);
            findings.push(...violations.map((text) => `${state}, ${colorScheme}: ${text}`));
          }
        }
        assert.deepEqual(findings, []);
      },
      { viewport: { width, height: 800 } },
    );
  }

  pageTest("the theme follows the system until it is switched", async (page) => {
    const light = await backgroundOf(page);
    await page.emulateMedia({ colorScheme: "dark" });
    const dark = await backgroundOf(page);
    assert.notEqual(dark, light);
    await button(page, "Use the light theme").click();
    assert.equal(await backgroundOf(page), light);
    await button(page, "Use the dark theme").click();
    assert.equal(await backgroundOf(page), dark);
  });

  pageTest(
    "the keyboard reaches the picture, an issue and the editor, and leaves them",
    async (page) => {
      const focused = (selector) => page.locator(selector).and(page.locator(":focus")).waitFor();
      await page.getByRole("link", { name: "See why" }).focus();
      await page.keyboard.press("Tab");
      await page.keyboard.press("ArrowRight");
      await focused(".tile >> nth=1");
      const outline = await page.evaluate(
        () => getComputedStyle(document.activeElement).outlineStyle,
      );
      assert.equal(outline, "solid");
      await page.keyboard.press("Enter");
      await shows(page.getByRole("dialog"), "fingerprint");
      await page.keyboard.press("Escape");
      await focused(".tile >> nth=1");
      await page.keyboard.press("Tab");
      await focused("input[type=search]");

      await page.getByRole("link", { name: "Rules" }).press("Enter");
      await page.getByRole("textbox").waitFor();
      await button(page, "Clear all").press("Tab");
      await page.keyboard.type("function:getCurrentUser v-group");
      await shows(region(page, "What changed"), "Merged from 8 issues");
      await page.keyboard.press("Tab");
      await focused(".examples button >> nth=0");
    },
  );
}
