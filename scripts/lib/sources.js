import { readdirSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./run.js";

/**
 * @param {string[]} folders
 * @param {RegExp} pattern
 * @returns {string[]} Paths from the project's root.
 */
export function filesIn(folders, pattern) {
  return folders
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder), { recursive: true, encoding: "utf8" }).map((name) =>
        join(folder, name),
      ),
    )
    .filter((path) => pattern.test(path))
    .sort();
}

export function cppFiles() {
  return filesIn(["src", "bindings", "tests"], /\.(cpp|h)$/);
}
