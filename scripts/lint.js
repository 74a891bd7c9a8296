// Checks formatting, lints and types. Name C++ files to run clang-tidy on those alone.
import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { promisify } from "node:util";
import { configureNative } from "./lib/build.js";
import { announce, npmBin, ROOT, run } from "./lib/run.js";
import {
  COMPILE_TOOLS,
  installNpmPackages,
  installTools,
  LINT_TOOLS,
  NATIVE_TOOLS,
} from "./lib/setup.js";
import { cppFiles } from "./lib/sources.js";

const execute = promisify(execFile);

/** The bindings compile only for WebAssembly, against Emscripten's headers. */
async function wasmFlags() {
  const { stdout } = await execute("em++", ["--cflags"]);
  const sysroot = stdout.match(/--sysroot=(\S+)/)?.[1];
  return [
    "--target=wasm32-unknown-emscripten",
    `--sysroot=${sysroot}`,
    `-isystem${sysroot}/include/c++/v1`,
    `-isystem${sysroot}/include/compat`,
    "-std=c++20",
    "-Isrc",
  ];
}

/** @param {string[]} files */
async function tidy(files) {
  const queue = [...files];
  const forBindings = ["--", ...(await wasmFlags())];
  async function work() {
    for (let file = queue.pop(); file !== undefined; file = queue.pop()) {
      const flags = file.startsWith("bindings") ? forBindings : ["-p", "build/native"];
      await execute("clang-tidy", ["--quiet", file, ...flags], { cwd: ROOT }).catch((failure) => {
        console.error(failure.stdout || failure.message);
        process.exitCode = 1;
      });
    }
  }
  await Promise.all(Array.from({ length: availableParallelism() }, work));
}

installTools([...COMPILE_TOOLS, ...NATIVE_TOOLS, ...LINT_TOOLS]);
installNpmPackages();

announce("clang-format, Prettier, ESLint and tsc");
run("clang-format", ["--dry-run", "--Werror", ...cppFiles()]);
run(npmBin("prettier"), ["--check", "--log-level=warn", "."]);
run(npmBin("eslint"), ["--max-warnings=0", "."]);
run(npmBin("tsc"), ["--strict"]);
run(npmBin("tsc"), ["--strict", "--project", "web-demo"]);

announce("clang-tidy");
configureNative();
const named = process.argv.slice(2);
await tidy((named.length > 0 ? named : cppFiles()).filter((file) => file.endsWith(".cpp")));
