// Each browser SDK in Chromium, under a CSP without unsafe-eval.
import assert from "node:assert/strict";
import { after, describe, test } from "node:test";
import { build } from "esbuild";
import { ROOT } from "../../scripts/lib/run.js";
import { launchChromium, openPage, PATIENCE_MS, sendFile, STRICT_CSP } from "../support/browser.js";
import { hashOf } from "../support/grouping.js";
import { STRICT_SAMPLING, weightsFor } from "./contract.js";
import { startMock, WIRE } from "./mock.js";
import { BUGS } from "./shop.js";

// esbuild copies no assets. From here the bundle finds the module where the package has it.
const BUNDLE_PATH = "/js/runtime/sdk.js";

const browser = await launchChromium();
after(() => browser.close());

async function bundle(vendor) {
  const { outputFiles } = await build({
    entryPoints: [`${ROOT}/tests/integrations/pages/${vendor}.js`],
    bundle: true,
    write: false,
    format: "esm",
  });
  return outputFiles[0].text;
}

/** Runs in the page. Both functions give the errors as plain data, to be hashed here. */
async function setUpPage({ bundlePath, options }) {
  const shop = await import("/tests/integrations/shop.js");
  const sdk = (await import(bundlePath)).connect(options);
  const plain = (error) =>
    error && {
      name: error.name,
      message: error.message,
      stack: error.stack,
      cause: plain(error.cause),
    };
  globalThis.app = {
    ready: () => sdk.ready,
    capture(names) {
      const errors = names.map(shop.errorOf);
      errors.forEach(sdk.capture);
      return errors.map(plain);
    },
    crash: (name) =>
      new Promise((resolve) => {
        addEventListener("error", ({ error }) => resolve(plain(error)), { once: true });
        setTimeout(shop.dispatch, 0, name);
      }),
  };
}

/** `wasmStatus` is the status with which the module is served, or a promise of it. */
async function open(t, vendor, script, { wasmStatus = 200, ...options } = {}) {
  const mock = await startMock(t, vendor, async (request, response) => {
    const send = (type, body) =>
      response
        .writeHead(200, { "content-type": type, "content-security-policy": STRICT_CSP })
        .end(body);
    if (request.url === "/") return send("text/html", "<!doctype html><title>Shop</title>");
    if (request.url === BUNDLE_PATH) return send("text/javascript", await script);
    const status = request.url.endsWith(".wasm") ? await wasmStatus : 200;
    return status === 200 ? sendFile(ROOT, request, response) : response.writeHead(status).end();
  });
  const { page } = await openPage(browser);
  t.after(() => page.context().close());
  await page.goto(mock.origin);
  await page.evaluate(setUpPage, {
    bundlePath: BUNDLE_PATH,
    options: { waitMs: PATIENCE_MS, ...options },
  });
  const call = (name, argument) =>
    page.evaluate(([name, argument]) => globalThis.app[name](argument), [name, argument]);
  return { ...mock, page, call };
}

for (const vendor of Object.keys(WIRE)) {
  describe(`${vendor} in Chromium`, () => {
    const script = bundle(vendor);
    const limit = { timeout: PATIENCE_MS };

    test("the bundle carries the lite module alone", async () => {
      assert.match(await script, /lite\.wasm/);
      assert.doesNotMatch(await script, /full\.wasm/);
    });

    test("captured and uncaught errors get the hash of the Error itself", limit, async (t) => {
      const sdk = await open(t, vendor, script);
      await sdk.call("ready");
      const errors = [];
      for (const name of Object.keys(BUGS)) {
        await sdk.received(errors.push(...(await sdk.call("capture", [name]))));
        await sdk.received(errors.push(await sdk.call("crash", name)));
      }
      assert.deepEqual(sdk.fingerprints(), errors.map(hashOf));
    });

    test("repeats are sampled with their weights", limit, async (t) => {
      const sdk = await open(t, vendor, script, { sampling: STRICT_SAMPLING });
      await sdk.call("ready");
      await sdk.call("capture", Array(9).fill("checkout"));
      const weights = await weightsFor(9);
      await sdk.received(weights.length);
      assert.deepEqual(sdk.weights().sort(), weights);
    });

    test("an error thrown while the module is on its way is not lost", limit, async (t) => {
      let serve;
      const wasmStatus = new Promise((resolve) => (serve = resolve));
      const sdk = await open(t, vendor, script, { wasmStatus });
      const error = await sdk.call("crash", "checkout");
      serve(200);
      await sdk.received(1);
      assert.deepEqual(sdk.fingerprints(), [vendor === "posthog" ? undefined : hashOf(error)]);
    });

    test("when the module is not found, the event goes out unchanged", limit, async (t) => {
      const sdk = await open(t, vendor, script, { wasmStatus: 404 });
      await sdk.call("crash", "checkout");
      await sdk.received(1);
      assert.deepEqual(sdk.fingerprints(), [undefined]);
    });

    if (vendor !== "sentry") return;
    test("leaving the page ends the wait", limit, async (t) => {
      const never = { wasmStatus: new Promise(() => {}), waitMs: 10 * PATIENCE_MS };
      const sdk = await open(t, vendor, script, never);
      await sdk.call("crash", "checkout");
      await sdk.page.goto(sdk.origin + "/package.json");
      await sdk.received(1);
      assert.deepEqual(sdk.fingerprints(), [undefined]);
    });
  });
}
