// Installs what is missing, compiles, and runs every test.
import { buildNative, buildWasm } from "./lib/build.js";
import { announce, run } from "./lib/run.js";
import {
  BROWSER_TOOLS,
  COMPILE_TOOLS,
  installNpmPackages,
  installTools,
  NATIVE_TOOLS,
} from "./lib/setup.js";
import { filesIn } from "./lib/sources.js";

installTools([...COMPILE_TOOLS, ...NATIVE_TOOLS, ...BROWSER_TOOLS]);
installNpmPackages();
buildWasm();
buildNative();

announce("Testing the core");
run("build/native/core_tests", ["--gtest_brief=1"]);

announce("Testing the package");
run(process.execPath, ["--test", "--test-reporter=spec", ...filesIn(["tests"], /\.test\.js$/)]);
