import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { gzipSync } from "node:zlib";
import { error, linesOf, SHOP } from "./errors.js";
import {
  button,
  chooseFiles,
  goTo,
  hasCount,
  headline,
  pageTest,
  region,
  rows,
  shows,
  typeRules,
} from "./harness.js";

const TAG = "<img src=x onerror=injected=true>";
const HTML = `${TAG}<script>injected=true</script>`;

const result = (page) => region(page, "What was read");

async function paste(page, text) {
  await goTo(page, "Your data");
  await page.getByLabel("Paste traces or JSON").fill(text);
  await button(page, "Group them").click();
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    (file) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([file.text], file.name));
      return transfer;
    },
    { name, text },
  );
  await page.dispatchEvent("main", "dragover", { dataTransfer });
  await page.getByText("Drop files to group them").waitFor();
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

export function ownData() {
  pageTest("groups pasted traces, and exports the issues", async (page) => {
    await paste(page, ["server started", ...SHOP.map(({ stack }) => stack)].join("\n"));
    await shows(result(page), "7 events, 4 issues");
    await page.getByLabel("Leave out ordinary log lines").check();
    await shows(result(page), "6 events, 3 issues");

    const [download] = await Promise.all([
      page.waitForEvent("download"),
      button(page, "Export JSON").click(),
    ]);
    const issues = JSON.parse(await readFile(await download.path(), "utf8"));
    assert.deepEqual(
      issues.map(({ title, count, status }) => [title, count, status]),
      [
        ["PaymentError: order 48211 was declined", 3, "open"],
        ["PaymentError: order 77310 was declined", 2, "open"],
        ["RangeError: the basket is too heavy", 1, "open"],
      ],
    );
    assert.match(issues[0].hashes[0], /^[\da-f]{32}$/);

    await page.getByLabel("Sample").selectOption("Browsers");
    await page.getByText("Go back to your files").click();
    await shows(result(page), "6 events, 3 issues");
  });

  pageTest("reads files as the command line does, and lists the bad records", async (page) => {
    const line = JSON.stringify(SHOP[0]);
    await chooseFiles(page, {
      "array.json.gz": gzipSync(JSON.stringify(SHOP)),
      "wide.log": Buffer.from(`\uFEFF${SHOP[1].stack}`, "utf16le"),
      "mixed.jsonl": `${line}\n{"message": nope}\n${line}\n{"message": "cut`,
      "broken.js.map": "{}",
    });
    await shows(result(page), "9 events, 3 issues");
    const places = await page.getByLabel("3 bad records").locator("code").allTextContents();
    assert.deepEqual(places.sort(), ["broken.js.map", "mixed.jsonl:2", "mixed.jsonl:4"]);
    await button(page, "Remove mixed.jsonl").click();
    await shows(result(page), "7 events, 3 issues");
  });

  pageTest("takes dropped errors and source maps on any view", async (page) => {
    const [{ input }] = linesOf("web-demo/samples/deploys.jsonl");
    const maps = linesOf("web-demo/samples/deploy-maps.jsonl");
    const { script, map } = maps.find((entry) => input.stack.split("\n")[1].includes(entry.script));
    await drop(page, "crash.txt", input.stack);
    await shows(result(page), "1 event, 1 issue");
    await goTo(page, "Issues");
    await shows(rows(page), "Invalid amount");
    assert.doesNotMatch(await rows(page).textContent(), /formatMoney/);

    await drop(page, `${script}.map`, JSON.stringify(map));
    await shows(result(page), "With 1 source map");
    await goTo(page, "Issues");
    await shows(rows(page), "formatMoney (util.js)");
  });

  pageTest("says so when the files hold no error", async (page) => {
    await chooseFiles(page, { "empty.log": "" });
    await shows(result(page), "No errors found yet");
    await goTo(page, "Why");
    await headline(page, "No events to show");
    await goTo(page, "Your data");
    await button(page, "Remove empty.log").click();
    await goTo(page, "Issues");
    await page.getByText("Times are simulated").waitFor();
  });

  pageTest("shows HTML in an error as text in every view", async (page) => {
    const inputs = [48211, 59322].flatMap((id) =>
      ["checkout", "renew"].map((caller) => error("Error", `${HTML} ${id}`, ["charge", caller])),
    );
    const lines = inputs.map((input) => JSON.stringify({ label: "one", input }));
    async function showsAsText(...selectors) {
      for (const selector of selectors) await shows(page.locator(selector), TAG);
      assert.equal(await page.locator("main img, main script").count(), 0);
    }

    await chooseFiles(page, { [TAG]: [...lines, `{"cut": "${HTML}`].join("\n") });
    await showsAsText(".file", ".remarks");
    await goTo(page, "Issues");
    await showsAsText("[data-issue-id]", ".showcase", ".tile");
    await page.locator(".tile").first().click();
    await showsAsText(".panel-title", ".event-list");
    await page.locator(".event-list button").first().click();
    await button(page, "One from another issue").click();
    await page.getByText("The event as it came").first().click();
    await showsAsText(".comparison", ".event-heading", ".part", "pre");
    await button(page, "Any event…").click();
    await showsAsText(".event-list");
    await page.keyboard.press("Escape");
    await goTo(page, "Algorithms");
    await showsAsText(".scorecard", ".flow figcaption", ".flow svg", ".flow details");
    await goTo(page, "Rules");
    await typeRules(page, "Stack trace", "function:charge v-group");
    await showsAsText(".change");
    await typeRules(page, "Rollbar", JSON.stringify([{ "<img src=x>": 1 }]));
    await shows(page.getByRole("alert"), "<img src=x>");
    await hasCount(page.locator("main img"), 0);
    assert.equal(await page.evaluate(() => window.injected), undefined);
  });
}
