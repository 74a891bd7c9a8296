// The installed package, with no configuration, gives the same results everywhere.
import assert from "node:assert/strict";
import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { after, test } from "node:test";
import { promisify } from "node:util";
import { Miniflare } from "miniflare";
import * as vite from "vite";
import webpack from "webpack";
import { findOnPath } from "../../scripts/lib/run.js";
import { launchChromium, openPage, PATIENCE_MS, sendFile } from "../support/browser.js";
import { listen } from "../support/loopback.js";
import { bundleWorker } from "../support/workerd.js";
import { FIREFOX, openInFirefox } from "./firefox.js";
import { EXPECTED, install, newFolder, output, packTarball } from "./installation.js";

const LIMIT = { timeout: 3 * PATIENCE_MS };
const IN_BROWSER = { page: EXPECTED, worker: EXPECTED, canEval: false };

const app = await install(await packTarball());
const chromium = await launchChromium();
after(() => chromium.close());

function writePage(folder, script) {
  const html = `<!doctype html><title>App</title><script type="module" src="${script}"></script>`;
  writeFileSync(join(folder, "index.html"), html);
}

/** Serves a folder under the strict CSP. `reported` is what its page posts back. */
async function serveApp(t, folder) {
  let receive;
  const reported = new Promise((resolve) => (receive = resolve));
  const server = await listen(async (request, response) => {
    if (request.url !== "/report") return sendFile(folder, request, response);
    receive(await json(request));
    response.end();
  });
  t.after(server.close);
  return { url: server.origin, reported };
}

async function assertWorksInChromium(t, folder) {
  const { url, reported } = await serveApp(t, folder);
  const { page, problems } = await openPage(chromium);
  t.after(() => page.context().close());
  await page.goto(url);
  assert.deepEqual(await reported, IN_BROWSER);
  assert.deepEqual(problems, []);
}

async function buildWithVite(script) {
  const outDir = newFolder();
  const warnings = [];
  const warn = (message) => warnings.push(message);
  const customLogger = { ...vite.createLogger("error"), warn, warnOnce: warn };
  writePage(app, script);
  await vite.build({
    root: app,
    configFile: false,
    logLevel: "warn",
    customLogger,
    build: { outDir, emptyOutDir: true },
  });
  assert.deepEqual(warnings, []);
  return outDir;
}

async function askWorkerd(t, source, { conditions, ...options } = {}) {
  const entry = join(app, "workerd.js");
  writeFileSync(entry, source);
  const worker = await bundleWorker(entry, conditions);
  const miniflare = new Miniflare({
    ...worker,
    cf: false,
    compatibilityDate: "2025-01-01",
    ...options,
  });
  t.after(() => miniflare.dispose());
  return (await miniflare.dispatchFetch(await miniflare.ready)).json();
}

const inHandler = (module) => `import { run } from "${module}";
  export default { fetch: async () => Response.json(await run().catch(String)) };`;

test("the results that are compared tell the inputs apart", () => {
  assert.equal(new Set(EXPECTED.lite).size, 4);
  assert.deepEqual(EXPECTED.full, [...EXPECTED.lite, EXPECTED.lite[1]]);
  assert.deepEqual(EXPECTED.isNew, [true, false]);
});

test("Chromium: plain modules with no import map, in a page and a Web Worker", LIMIT, (t) => {
  writePage(app, "/page-by-path.js");
  return assertWorksInChromium(t, app);
});

test("Chromium: a Vite production build", LIMIT, async (t) => {
  await assertWorksInChromium(t, await buildWithVite("/page-by-name.js"));
});

test("Chromium: Vite's development server, which bundles dependencies", LIMIT, async (t) => {
  writePage(app, "/by-name.js");
  const server = await vite.createServer({
    root: app,
    configFile: false,
    logLevel: "error",
    server: { host: "127.0.0.1", port: 0, watch: null },
  });
  t.after(() => server.close());
  await server.listen();
  const { page } = await openPage(chromium);
  t.after(() => page.context().close());
  await page.goto(server.resolvedUrls.local[0]);
  assert.deepEqual(await page.evaluate('import("/by-name.js").then(({ run }) => run())'), EXPECTED);
});

test("a Vite build of an integration holds the lite module and one script", LIMIT, async () => {
  const source = 'import * as sentry from "faultprint/sentry"; globalThis.sentry = sentry;';
  writeFileSync(join(app, "integration.js"), source);
  const assets = readdirSync(join(await buildWithVite("/integration.js"), "assets"));
  const names = assets.map((name) => name.replace(/-.*\./, "."));
  assert.deepEqual(names.sort(), ["index.js", "lite.wasm"]);
});

test("Chromium: a webpack production build", LIMIT, async (t) => {
  const path = newFolder();
  const config = { mode: "production", context: app, entry: "./page-by-name.js", output: { path } };
  // Only to leave out its advice on assets over 244 KiB.
  const stats = await promisify(webpack)({ ...config, performance: false });
  assert.equal(stats.toString("errors-warnings"), "webpack compiled successfully");
  writePage(path, "/main.js");
  await assertWorksInChromium(t, path);
});

test(
  "Firefox: plain modules",
  { ...LIMIT, skip: !FIREFOX && "firefox is not on PATH" },
  async (t) => {
    writePage(app, "/page-by-path.js");
    const { url, reported } = await serveApp(t, app);
    t.after(openInFirefox(url, newFolder()));
    assert.deepEqual(await reported, IN_BROWSER);
  },
);

test("workerd: imported by name", LIMIT, async (t) => {
  assert.deepEqual(await askWorkerd(t, inHandler("./by-name.js")), EXPECTED);
});

test("workerd: bundled by path, with Node's APIs on", LIMIT, async (t) => {
  const options = { compatibilityDate: "2026-04-01", compatibilityFlags: ["nodejs_compat"] };
  assert.deepEqual(await askWorkerd(t, inHandler("./by-path.js"), options), EXPECTED);
});

test("workerd: created at the top level", LIMIT, async (t) => {
  const source = `import { run } from "./by-name.js";
    const result = await run();
    export default { fetch: () => Response.json(result) };`;
  assert.deepEqual(await askWorkerd(t, source), EXPECTED);
});

test("workerd: a bundle made without the condition says so", LIMIT, async (t) => {
  const answer = await askWorkerd(t, inHandler("./by-name.js"), { conditions: [] });
  assert.match(answer, /did not load: bundle with the "workerd" condition/);
});

for (const [name, flags] of Object.entries({
  bun: ["--no-install"],
  deno: ["run", "--allow-read"],
})) {
  const runtime = findOnPath(name);
  test(name, { ...LIMIT, skip: !runtime && `${name} is not on PATH` }, async () => {
    const offline = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
    const printed = await output(app, runtime, [...flags, "print.js"], offline);
    assert.deepEqual(JSON.parse(printed), EXPECTED);
  });
}
