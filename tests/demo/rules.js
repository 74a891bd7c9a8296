import assert from "node:assert/strict";
import { LANGUAGES } from "../../web-demo/views/rules/languages.js";
import { SHOP } from "./errors.js";
import {
  button,
  goTo,
  hasCount,
  headline,
  pageTest,
  pickEvent,
  region,
  rows,
  shows,
  typeRules,
  useRecords,
} from "./harness.js";

const changes = (page) => region(page, "What changed");

export function rules() {
  pageTest("regroups as each language is typed, and shows what changed", async (page) => {
    await useRecords(page, SHOP);
    await goTo(page, "Rules");
    await shows(changes(page), /3 → 3.*No issue has changed/);

    await typeRules(page, "Stack trace", "function:charge v-group");
    await shows(changes(page), /3 → 2.*Merged from 2 issues.*5 events.*3 events.*2 events/);
    await typeRules(page, "Stack trace", "# nothing");
    await typeRules(page, "Fingerprint", "function:renew -> {{ error.value }}");
    await shows(changes(page), /3 → 4.*Split into 2 issues/);
    await button(page, "Clear all").click();
    const condition = { path: "body.trace.exception.class", contains: "Error" };
    await typeRules(
      page,
      "Rollbar",
      JSON.stringify([{ condition, fingerprint: "all", title: "All" }]),
    );
    await shows(changes(page), /3 → 1.*Merged from 3 issues/);

    await goTo(page, "Issues");
    await headline(page, "6 events, 1 issue");
    await page.getByText("Your rules apply").waitFor();
  });

  pageTest(
    "marks the line of a mistake in each language, and keeps the last groups",
    async (page) => {
      await useRecords(page, SHOP);
      await goTo(page, "Rules");
      await typeRules(page, "Stack trace", "function:charge v-group");
      await shows(changes(page), "3 → 2");
      const mistakes = [
        ["Stack trace", "# one\n# two\nfunction:charge +bad", 3],
        ["Fingerprint", "# one\ncolour:red -> red", 2],
        ["Rollbar", '[\n\n\n{ "colour": 1 }\n]', 4],
      ];
      for (const [language, text, line] of mistakes) {
        await typeRules(page, language, text);
        await shows(page.getByRole("alert"), `Line ${line}, column`);
        await shows(page.locator(".mistake-line"), text.split("\n")[line - 1]);
      }
      await shows(changes(page), "3 → 2");
      await typeRules(page, "Rollbar", "[]");
      await hasCount(page.locator(".mistake-line, .rule-mistake"), 0);
    },
  );

  pageTest(
    "names the rule under Why, and keeps a status that the rule leaves alone",
    async (page) => {
      await useRecords(page, SHOP);
      await page.getByLabel("Select issue 1").check();
      await button(page, "Resolve").click();
      await goTo(page, "Rules");
      await typeRules(page, "Fingerprint", "# payments\nerror.type:PaymentError -> payments");
      await shows(changes(page), "3 → 2");
      await goTo(page, "Why");
      await pickEvent(page, "Change Event A", "77310");
      await shows(region(page, "Event A"), "Your rule, line 2error.type:PaymentError -> payments");
      await goTo(page, "Issues");
      await shows(rows(page), /too heavy.*resolved/);
    },
  );

  pageTest("has examples that each change the first sample", async (page) => {
    await goTo(page, "Rules");
    for (const { name, examples } of Object.values(LANGUAGES)) {
      await button(page, name).click();
      for (const example of examples) {
        await button(page, example.name).click();
        await page.locator(".change").first().waitFor();
        assert.equal(await page.locator(".rule-mistake").count(), 0);
        await button(page, "Clear all").click();
        await shows(changes(page), "No issue has changed");
      }
    }
  });
}
