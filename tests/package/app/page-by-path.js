import { run } from "./by-path.js";
import { report } from "./report.js";

report(run, new Worker(new URL("./worker-by-path.js", import.meta.url), { type: "module" }));
