import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { causeOf, CliError } from "./failure.js";

const EXTENSION = ".map";

// Imported late: it is the only part of the command line that needs a package installed.
async function createSourceMaps() {
  try {
    return new (await import("../source-maps.js")).SourceMaps();
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== "ERR_MODULE_NOT_FOUND") throw error;
    throw new CliError("--source-maps needs @jridgewell/trace-mapping: run npm install");
  }
}

/**
 * Each map under a directory, for scripts whose URL ends in its path there, or else in its name if
 * no other map has that.
 *
 * @param {string} directory
 */
export async function loadSourceMaps(directory) {
  const sourceMaps = await createSourceMaps();
  /** @type {Map<string, Uint8Array | undefined>} */
  const byName = new Map();
  let path = directory;
  try {
    for (const file of readdirSync(directory, { recursive: true, encoding: "utf8" })) {
      if (!file.endsWith(EXTENSION) || basename(file) === EXTENSION) continue;
      path = join(directory, file);
      const map = readFileSync(path);
      const name = basename(file, EXTENSION);
      sourceMaps.add(file.slice(0, -EXTENSION.length), map);
      byName.set(name, byName.has(name) ? undefined : map);
    }
  } catch (error) {
    throw new CliError(`${path}: ${causeOf(error)}`);
  }
  if (byName.size === 0) throw new CliError(`${directory}: there is no ${EXTENSION} file in it`);
  for (const [name, map] of byName) if (map) sourceMaps.add(name, map);
  return sourceMaps;
}
