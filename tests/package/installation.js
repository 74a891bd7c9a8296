// Installs the package as a user does, into an empty folder on a machine without our tools.
import { execFile } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after } from "node:test";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import * as full from "../../js/index.js";
import * as issues from "../../js/issues.js";
import * as lite from "../../js/lite.js";
import { findOnPath, ROOT } from "../../scripts/lib/run.js";
import { PATIENCE_MS } from "../support/browser.js";
import { probe } from "./app/probe.js";

/** What the working tree gives in this process. */
export const EXPECTED = await probe({ full, lite, issues });

const SCRATCH = mkdtempSync(join(tmpdir(), "faultprint-"));
after(() => rmSync(SCRATCH, { recursive: true, force: true, maxRetries: 10 }));

export const newFolder = () => mkdtempSync(join(SCRATCH, "folder-"));

/** A PATH with no Emscripten, CMake or compiler on it. */
export const BARE_PATH = newFolder();
symlinkSync(process.execPath, join(BARE_PATH, "node"));
const NEEDED_BY_GIT = ["sh", "sed", "basename", "uname"];
for (const name of ["npm", "git", ...NEEDED_BY_GIT])
  symlinkSync(findOnPath(name), join(BARE_PATH, name));

/** Runs a command with that PATH, and gives what it printed. */
export async function output(cwd, command, args, environment = {}) {
  const env = {
    PATH: BARE_PATH,
    HOME: SCRATCH,
    npm_config_update_notifier: "false",
    ...environment,
  };
  try {
    return (await promisify(execFile)(command, args, { cwd, env, timeout: 3 * PATIENCE_MS }))
      .stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export async function packTarball() {
  const folder = newFolder();
  const name = await output(ROOT, "npm", ["pack", "--silent", "--pack-destination", folder]);
  return join(folder, name.trim());
}

/** A repository of the working tree's files, whether they are committed or not. */
export async function gitUrl() {
  const folder = newFolder();
  const listing = ["ls-files", "-z", "--cached", "--others", "--exclude-standard"];
  const paths = (await output(ROOT, "git", listing)).split("\0");
  for (const path of paths.filter((path) => path && existsSync(join(ROOT, path)))) {
    cpSync(join(ROOT, path), join(folder, path));
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.com"];
  await output(folder, "git", ["init", "--quiet"]);
  await output(folder, "git", ["add", "--all"]);
  await output(folder, "git", [...identity, "commit", "--quiet", "--message=Snapshot"]);
  return `git+${pathToFileURL(folder)}`;
}

/** So that npm needs no registry. It removes any of these that the package does not ask for. */
function seedDependencies(folder) {
  const { packages } = JSON.parse(readFileSync(join(ROOT, "package-lock.json"), "utf8"));
  for (const [path, { dev }] of Object.entries(packages)) {
    if (path && !dev) cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  }
}

/** Gives a new folder with the package installed from `source`, and then the files of app/. */
export async function install(source) {
  const folder = newFolder();
  mkdirSync(join(folder, "node_modules"));
  writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
  seedDependencies(folder);
  await output(folder, "npm", ["install", "--offline", "--no-audit", "--no-fund", source]);
  cpSync(new URL("app", import.meta.url), folder, { recursive: true });
  return folder;
}
