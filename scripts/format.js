import { npmBin, run } from "./lib/run.js";
import { cppFiles } from "./lib/sources.js";

run("clang-format", ["-i", ...cppFiles()]);
run(npmBin("prettier"), ["--write", "--log-level=warn", "--cache", "."]);
