import { spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/**
 * Runs a command in the project's root, and exits as it did if it fails.
 *
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [environment]
 */
export function run(command, args, environment = {}) {
  const env = { ...process.env, ...environment };
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: "inherit", env });
  if (status === 0) return;
  console.error(`\n${command} ${error ? `did not start: ${error.message}` : "failed"}`);
  process.exit(status ?? 1);
}

/**
 * @param {string} command
 * @returns {string | undefined} Its full path.
 */
export function findOnPath(command) {
  const candidates = (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, command));
  return candidates.find((candidate) => {
    try {
      accessSync(candidate, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

/** @param {string} name A command that a dev dependency provides. */
export function npmBin(name) {
  return join(ROOT, "node_modules", ".bin", name);
}

/** @param {string} message */
export function announce(message) {
  console.log(`\n== ${message}`);
}
