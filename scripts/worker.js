// Runs examples/worker on workerd, on loopback. docs/worker.md lists the variables.
import { join, resolve } from "node:path";
import { parseDsn, splitList } from "../js/edge/dsns.js";
import { ROOT } from "./lib/run.js";
import { installNpmPackages } from "./lib/setup.js";

const URL_VARIABLES = ["FAULTPRINT_ROLLBAR_UPSTREAM", "FAULTPRINT_WEBHOOK"];
const VARIABLES = ["FAULTPRINT_DSNS", "FAULTPRINT_TOKEN", ...URL_VARIABLES];
const DEFAULT_PORT = 8787;
const LAST_PORT = 65535;

/**
 * @param {string} message
 * @returns {never}
 */
function stop(message) {
  console.error(message);
  process.exit(1);
}

const { env } = process;
const port = Number(env.PORT || DEFAULT_PORT);
if (!Number.isInteger(port) || port < 0 || port > LAST_PORT) {
  stop(`PORT must be a whole number from 0 to ${LAST_PORT}.`);
}
const dsns = splitList(env.FAULTPRINT_DSNS ?? "");
for (const [index, dsn] of dsns.entries()) {
  if (parseDsn(dsn)) continue;
  stop(`Entry ${index + 1} of FAULTPRINT_DSNS is not like https://KEY@HOST/PROJECT_ID.`);
}
for (const name of URL_VARIABLES) {
  const value = env[name];
  if (!value || (/^https?:/.test(value) && URL.canParse(value))) continue;
  stop(`${name} must be a URL that starts with http:// or https://.`);
}
const state = resolve(env.FAULTPRINT_STATE || join(ROOT, ".worker-state"));

installNpmPackages();
const { bundleWorker, startWorker } = await import("./lib/workerd.js");
const { origin } = await startWorker({
  ...(await bundleWorker()),
  bindings: Object.fromEntries(VARIABLES.flatMap((name) => (env[name] ? [[name, env[name]]] : []))),
  durableObjectsPersist: state,
  port,
}).catch((error) => stop(`workerd did not start on port ${port}: ${error.message}`));

const sentry = dsns.length > 0 ? `${dsns.length} allowed` : "none, so /sentry answers 403";
console.log(`The Worker is at ${origin}

  FAULTPRINT_DSNS              ${sentry}
  FAULTPRINT_ROLLBAR_UPSTREAM  ${env.FAULTPRINT_ROLLBAR_UPSTREAM ? "set" : "not set, so /rollbar answers 403"}
  FAULTPRINT_TOKEN             ${env.FAULTPRINT_TOKEN ? "set" : "not set, so /issues is closed"}
  FAULTPRINT_STATE             ${state}

Try: curl ${origin}/fingerprint -d 'Timed out after 30 ms'`);
