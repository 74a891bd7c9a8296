// Installs what a task needs and the machine lacks, saying what it does.
import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { announce, findOnPath, ROOT, run } from "./run.js";

/**
 * @typedef {object} Tool
 * @property {string} name
 * @property {string[]} debian The packages that provide it.
 * @property {() => unknown} isPresent
 */

/**
 * @param {string} name
 * @param {string[]} debian
 * @returns {Tool}
 */
export function command(name, debian = [name]) {
  return { name, debian, isPresent: () => findOnPath(name) };
}

export function findChromium() {
  return ["chromium", "chromium-browser", "google-chrome"].map(findOnPath).find(Boolean);
}

const INCLUDE_FOLDERS = ["/usr/include", "/usr/local/include", "/opt/homebrew/include"];

export const COMPILE_TOOLS = [
  command("cmake"),
  command("ninja", ["ninja-build"]),
  command("emcc", ["emscripten", "node-acorn"]),
];

export const NATIVE_TOOLS = [
  command("g++"),
  {
    name: "GoogleTest",
    debian: ["libgtest-dev"],
    isPresent: () => INCLUDE_FOLDERS.some((folder) => existsSync(join(folder, "gtest/gtest.h"))),
  },
];

function hasLibFuzzer() {
  const { stdout } = spawnSync("clang++", ["--print-resource-dir"], { encoding: "utf8" });
  const libraries = join(stdout?.trim() ?? "", "lib");
  if (!stdout || !existsSync(libraries)) return false;
  return readdirSync(libraries, { recursive: true }).some((name) => name.includes("fuzzer"));
}

export const FUZZ_TOOLS = [
  command("cmake"),
  command("ninja", ["ninja-build"]),
  ...NATIVE_TOOLS,
  { name: "clang with libFuzzer", debian: ["clang", "libclang-rt-dev"], isPresent: hasLibFuzzer },
];

export const BROWSER_TOOLS = [{ name: "chromium", debian: ["chromium"], isPresent: findChromium }];

export const LINT_TOOLS = [command("clang-format"), command("clang-tidy")];

/** @param {Tool[]} tools */
export function installTools(tools) {
  const missing = tools.filter((tool) => !tool.isPresent());
  if (missing.length === 0) return;
  const packages = missing.flatMap((tool) => tool.debian);
  const isRoot = process.getuid?.() === 0;
  if (!findOnPath("apt-get") || !(isRoot || findOnPath("sudo"))) {
    console.error(
      `Install these, then run this again: ${missing.map((tool) => tool.name).join(", ")}`,
    );
    console.error(`On Debian they are in the packages ${packages.join(" ")}.`);
    process.exit(1);
  }
  announce(`Installing Debian packages: ${packages.join(" ")}`);
  const [program, ...prefix] = [
    ...(isRoot ? [] : ["sudo"]),
    "env",
    "DEBIAN_FRONTEND=noninteractive",
  ];
  run(program, [...prefix, "apt-get", "update", "-qq"]);
  run(program, [
    ...prefix,
    "apt-get",
    "install",
    "-y",
    "-qq",
    "--no-install-recommends",
    ...packages,
  ]);
}

/** @param {string} path */
function readJson(path) {
  return existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), "utf8")) : {};
}

/** Runs npm unless every dependency is there in the version that the lock file pins. */
export function installNpmPackages() {
  const { packages } = readJson("package-lock.json");
  const names = Object.keys({ ...packages[""].dependencies, ...packages[""].devDependencies });
  const isCurrent = names
    .map((name) => `node_modules/${name}`)
    .every((path) => readJson(`${path}/package.json`).version === packages[path].version);
  if (isCurrent) return;
  announce("Installing npm dependencies");
  // `npm ci` would start by deleting what is there.
  const verb = existsSync(join(ROOT, "node_modules")) ? ["install", "--no-save"] : ["ci"];
  run("npm", [...verb, "--include=dev"]);
}
