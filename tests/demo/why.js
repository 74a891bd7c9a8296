import assert from "node:assert/strict";
import { createFingerprinter } from "../../js/index.js";
import { error, SHOP } from "./errors.js";
import { button, goTo, pageTest, pickEvent, region, shows, useRecords } from "./harness.js";

export function why() {
  pageTest("shows used and dimmed frames, masked parts and the hashes", async (page) => {
    await useRecords(page, SHOP);
    await goTo(page, "Why");
    await pickEvent(page, "Change Event A", "59322");
    const card = region(page, "Event A");
    await shows(card.locator("h2"), "59322");
    assert.deepEqual(await card.locator("mark").allTextContents(), ["59322"]);
    const frames = (state) => card.locator(`.part.${state}[data-kind=frame]`);
    assert.deepEqual(await frames("used").locator("b").allTextContents(), ["charge", "checkout"]);
    assert.match(await frames("unused").textContent(), /listOnTimeout.*Runtime.*Built-in rule/);
    const { hashes } = (await createFingerprinter()).fingerprint(SHOP[3]);
    assert.deepEqual(await card.locator(".hashes code").allTextContents(), hashes);
  });

  pageTest("shows what keeps two events together or apart", async (page) => {
    await useRecords(page, SHOP);
    await goTo(page, "Why");
    await pickEvent(page, "Change Event A", "48211");
    await pickEvent(page, "Any event…", "60433");
    await shows(page.locator(".verdict"), /Same issue.*the same fingerprint/);
    assert.equal(await page.locator(".differs").count(), 0);
    await shows(region(page, "Comparison").getByRole("row"), /same.*order 48211.*order 60433/);

    await button(page, "One from another issue").click();
    await shows(
      page.locator(".verdict"),
      /Different issues.*differ in 1 part of 4.*share a cluster/,
    );
    const differing = await page.locator(".differs code").allTextContents();
    assert.deepEqual(differing, ["checkout · checkout", "renew · renew"]);

    await button(page, "Stop comparing").click();
    await region(page, "Event B").waitFor({ state: "detached" });
  });

  pageTest("shows a similarity match with its distance", async (page) => {
    const callers = ["priceBasket", "checkout", "handleOrder", "dispatch", "serve"];
    const thrownIn = (name) =>
      error("RangeError", "the basket has too many lines", [`${name} /srv/cart.js:40`, ...callers]);
    await useRecords(page, [thrownIn("addLine"), thrownIn("appendLine")]);
    await goTo(page, "Why");
    await button(page, "Show a similarity match").click();
    await shows(page.locator(".verdict"), /Same issue.*similar.*Distance 0\.\d{3}, by stacks:1/);
    await shows(region(page, "Event A"), /Matched by similarity to \w{8}: distance 0\.\d{3}/);
    await shows(page.locator(".differs"), /appendLine.*addLine/);
  });
}
