import { run } from "./by-name.js";
import { report } from "./report.js";

report(run, new Worker(new URL("./worker-by-name.js", import.meta.url), { type: "module" }));
