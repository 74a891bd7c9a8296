// Runs each libFuzzer target: `npm run fuzz -- [SECONDS] [TARGET...]`. With --short it runs a
// seeded pass of a fixed length, as CI does. What a target finds is saved under build/fuzz/.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { SEEDS, WORDS } from "./lib/fuzz-seeds.js";
import { announce, ROOT, run } from "./lib/run.js";
import { FUZZ_TOOLS, installNpmPackages, installTools } from "./lib/setup.js";

const DEFAULT_SECONDS = 180;
const SHORT_RUNS = 5000;
const LONGEST_INPUT_BYTES = 8192;
const SECONDS_FOR_ONE_INPUT = 30;

const words = process.argv.slice(2);
const isShort = words.includes("--short");
const seconds = words.find((word) => /^\d+$/.test(word)) ?? DEFAULT_SECONDS;
const named = Object.keys(SEEDS).filter((target) => words.includes(target));

/** @param {string} target */
function fuzz(target) {
  announce(`Fuzzing: ${target}`);
  const corpus = join(ROOT, "build/fuzz/corpus", isShort ? `short-${target}` : target);
  if (isShort) rmSync(corpus, { recursive: true, force: true });
  mkdirSync(corpus, { recursive: true });
  SEEDS[target]().forEach((seed, index) => writeFileSync(join(corpus, `seed-${index}`), seed));
  const dictionary = `${corpus}.dict`;
  writeFileSync(dictionary, WORDS.map((word) => `${JSON.stringify(word)}\n`).join(""));
  run(`build/fuzz/${target}_fuzzer`, [
    corpus,
    ...(isShort ? ["-seed=1", `-runs=${SHORT_RUNS}`] : [`-max_total_time=${seconds}`]),
    `-dict=${dictionary}`,
    `-max_len=${LONGEST_INPUT_BYTES}`,
    `-timeout=${SECONDS_FOR_ONE_INPUT}`,
    `-artifact_prefix=build/fuzz/${target}-`,
    "-verbosity=0",
    "-print_funcs=0",
    "-print_final_stats=1",
  ]);
}

installTools(FUZZ_TOOLS);
installNpmPackages();
announce("Compiling the fuzz targets");
const settings = ["-DCMAKE_CXX_COMPILER=clang++", "-DFAULTPRINT_FUZZ=ON", "--log-level=WARNING"];
run("cmake", ["-B", "build/fuzz", "-G", "Ninja", ...settings]);
run("cmake", ["--build", "build/fuzz", "--target", "fuzzers"]);
(named.length > 0 ? named : Object.keys(SEEDS)).forEach(fuzz);
