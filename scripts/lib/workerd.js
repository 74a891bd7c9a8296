// Runs Workers on workerd, for `npm run worker`, the tests and the benchmark.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";
import { Miniflare } from "miniflare";
import { ROOT } from "./run.js";

const EXAMPLE = join(ROOT, "examples/worker");
const WRANGLER = JSON.parse(readFileSync(join(EXAMPLE, "wrangler.json"), "utf8"));

/**
 * Bundles a Worker as wrangler does, with each .wasm file left as a module of its own. Gives the
 * `modules` and `modulesRoot` options of Miniflare.
 */
export async function bundleWorker(
  entry = join(EXAMPLE, WRANGLER.main),
  conditions = ["workerd", "worker", "browser"],
) {
  const wasmFiles = new Set();
  /** @type {import("esbuild").Plugin} */
  const wasmAsModules = {
    name: "wasm-as-modules",
    setup(bundler) {
      bundler.onResolve({ filter: /\.wasm$/ }, ({ path, resolveDir }) => {
        wasmFiles.add(join(resolveDir, path));
        return { path: `./${basename(path)}`, external: true };
      });
    },
  };
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    format: "esm",
    target: "es2022",
    conditions,
    external: ["cloudflare:*"],
    plugins: [wasmAsModules],
  });
  const compiled = [...wasmFiles].map((file) => ({
    type: "CompiledWasm",
    path: `/${basename(file)}`,
    contents: readFileSync(file),
  }));
  const main = { type: "ESModule", path: "/worker.js", contents: outputFiles[0].text };
  return { modulesRoot: "/", modules: [main, ...compiled] };
}

/**
 * Starts a bundle on loopback, set up as the example's wrangler.json says.
 *
 * @param {object} options Miniflare's, with what `bundleWorker` gave.
 * @param {object[]} [others] More Workers to run beside it.
 */
export async function startWorker(options, others = []) {
  /** @type {{ name: string, class_name: string }[]} */
  const bindings = WRANGLER.durable_objects.bindings;
  const durableObjects = bindings.map(({ name, class_name: className }) => [
    name,
    { className, useSQLite: WRANGLER.migrations[0].new_sqlite_classes.includes(className) },
  ]);
  const settings = {
    name: WRANGLER.name,
    compatibilityDate: WRANGLER.compatibility_date,
    compatibilityFlags: WRANGLER.compatibility_flags,
    durableObjects: Object.fromEntries(durableObjects),
    host: "127.0.0.1",
    // Otherwise Miniflare asks Cloudflare what `request.cf` should hold.
    cf: false,
    ...options,
  };
  const all = { ...settings, workers: [settings, ...others] };
  const miniflare = new Miniflare(/** @type {any} */ (all));
  return { miniflare, origin: (await miniflare.ready).origin };
}
