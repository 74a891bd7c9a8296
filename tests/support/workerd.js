import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build } from "esbuild";

/**
 * Bundles a Worker as wrangler does, with each .wasm file left as a module of its own. Gives the
 * `modules` and `modulesRoot` options of Miniflare.
 */
export async function bundleWorker(entry, conditions = ["workerd", "worker", "browser"]) {
  const wasmFiles = new Set();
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
