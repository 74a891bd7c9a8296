// Runs every benchmark, each in a process of its own, or those that are named.
import { cpus } from "node:os";
import { announce, run } from "../scripts/lib/run.js";
import { installNpmPackages } from "../scripts/lib/setup.js";

const ALL = [
  "speed",
  "command-line",
  "kernels",
  "startup",
  "worker",
  "store",
  "memory",
  "scaling",
  "size",
];

const named = process.argv.slice(2);
const unknown = named.find((name) => !ALL.includes(name));
if (unknown) throw new Error(`there is no benchmark "${unknown}"; there are ${ALL.join(", ")}`);

installNpmPackages();
console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of named.length > 0 ? named : ALL) {
  announce(name);
  run(process.execPath, ["--expose-gc", `bench/${name}.js`]);
}
