import assert from "node:assert/strict";
import { button, figure, goTo, pageTest, region, shows } from "./harness.js";

/** Runs in the page, so that the burst cannot end between the two clicks. */
function playAndPause(control) {
  return new Promise((resolve) => {
    const observer = new MutationObserver(() => {
      if (control.textContent !== "Pause") return;
      observer.disconnect();
      control.click();
      resolve();
    });
    observer.observe(control, { subtree: true, childList: true, characterData: true });
    control.click();
  });
}

export function flood() {
  pageTest("drops repeats, keeps the rare error and reopens the resolved issue", async (page) => {
    await goTo(page, "Flood");
    const burst = region(page, "The burst");
    const [rare, fixed] = [region(page, "The rare error"), region(page, "The resolved issue")];
    await shows(rare.locator(".badge"), "not seen yet");
    await shows(fixed.locator(".badge"), "resolved");
    await shows(burst, "times are simulated");
    assert.equal(await figure(burst, "Received"), 0);

    await button(page, "Play the burst").click();
    await button(page, "Play again").waitFor();
    const [received, kept] = [await figure(burst, "Received"), await figure(burst, "Kept")];
    assert.ok(received > 50_000 && kept > 0 && kept < received / 100, `${kept} of ${received}`);
    assert.equal(await figure(burst, "Still counted"), received);
    assert.deepEqual([await figure(rare, "Received"), await figure(rare, "Kept")], [1, 1]);
    await shows(fixed.locator(".badge"), "regressed");
    const moments = await burst.locator(".moment").allTextContents();
    assert.deepEqual(moments, ["Rare error: kept", "Resolved issue is back: kept"]);
    const heightOf = async (series) =>
      (await burst.locator(`.${series} .area`).boundingBox()).height;
    assert.ok((await heightOf("received")) > (await heightOf("kept")));

    await button(page, "Play again").evaluate(playAndPause);
    await button(page, "Play the burst").waitFor();
    assert.ok((await figure(burst, "Received")) < received);
  });
}
