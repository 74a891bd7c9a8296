export { bundleWorker, startWorker } from "../../scripts/lib/workerd.js";
