// Builds the web demo and serves it on loopback. `--build` only builds; `--out` names the folder.
import { existsSync, readdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ROOT } from "./lib/run.js";
import { installNpmPackages } from "./lib/setup.js";

const HOST = "127.0.0.1";
const DEFAULT_PORT = 4173;
const HIGHEST_PORT = 65_535;

/**
 * @param {string} message
 * @returns {never}
 */
function fail(message) {
  console.error(message);
  process.exit(1);
}

/** @param {string | undefined} text */
function portOf(text) {
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) <= HIGHEST_PORT) return Number(text);
  return fail(`PORT must be a number from 0 to ${HIGHEST_PORT}, not "${text}".`);
}

const { values } = parseArgs({ options: { build: { type: "boolean" }, out: { type: "string" } } });
const port = values.build ? undefined : portOf(process.env.PORT);
const outDir = values.out ? resolve(values.out) : join(ROOT, "build", "demo");
if (values.out && existsSync(outDir) && readdirSync(outDir).length > 0) {
  fail(`${outDir} is not empty. Name a new or empty folder.`);
}

installNpmPackages();
const { build, preview } = await import("vite");
const config = { configFile: join(ROOT, "web-demo", "vite.config.js"), build: { outDir } };
await build(config);

if (values.build) {
  console.log(`The demo is in ${outDir}. Serve that folder under any path.`);
} else {
  const address = { host: HOST, port: port ?? DEFAULT_PORT, strictPort: port !== undefined };
  const server = await preview({ ...config, preview: address }).catch((error) =>
    fail(`The demo could not be served: ${error.message}`),
  );
  console.log(`The demo is at ${server.resolvedUrls?.local[0]}`);
}
