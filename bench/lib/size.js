// What a user downloads: the JavaScript bundled and minified, and the module, each under brotli.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { brotliCompressSync } from "node:zlib";
import { buildSync } from "esbuild";

const ROOT = new URL("../../", import.meta.url);
const { exports } = JSON.parse(readFileSync(new URL("package.json", ROOT), "utf8"));

/** @param {string} subpath A key of the package's `exports`. */
const specifierOf = (subpath) => `faultprint${subpath.slice(1)}`;

/**
 * @typedef {object} Bundle
 * @property {string} name
 * @property {string[]} entries
 * @property {"full" | "lite"} module
 * @property {number} [limit] In bytes.
 */

/** @type {Bundle[]} */
export const BUNDLES = [
  { name: "faultprint/lite", entries: ["faultprint/lite"], module: "lite", limit: 60_000 },
  { name: "faultprint/sentry", entries: ["faultprint/sentry"], module: "lite" },
  { name: "faultprint", entries: ["faultprint"], module: "full" },
  {
    // The lite module is a part of the full one, so nobody needs both.
    name: "everything",
    entries: Object.keys(exports)
      .filter((subpath) => !subpath.endsWith(".json"))
      .map(specifierOf),
    module: "full",
    limit: 170_000,
  },
];

/** @param {Bundle} bundle */
export function measureSize({ entries, module }) {
  const contents = entries
    .map((entry, index) => `export * as entry${index} from "${entry}";`)
    .join("\n");
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: fileURLToPath(ROOT) },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["cloudflare:*"],
    write: false,
  });
  const javascript = brotliCompressSync(outputFiles[0].contents).length;
  const wasm = brotliCompressSync(readFileSync(new URL(`js/wasm/${module}.wasm`, ROOT))).length;
  return { javascript, wasm, total: javascript + wasm };
}
