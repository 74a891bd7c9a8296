// Sources whose events are only counted: OTLP, and the exceptions of other Workers.
import { eventsInBatch } from "../records/batches.js";
import { toBytes } from "../records/bytes.js";
import { parseObject, readBody } from "./body.js";
import { fail } from "./failures.js";
import { chosenProject, DEFAULT_PROJECT, projectsOf } from "./projects.js";
import { warn } from "./support.js";

/** @import { Call, Invocation } from "./isolate.js" */

const OTLP_ERROR_SEVERITY = 17;

/**
 * @param {Invocation} invocation
 * @param {string} project
 * @param {unknown[]} events
 * @returns {Promise<string[]>} For each event that could not be read, why.
 */
async function feed(invocation, project, events) {
  const { engine } = await invocation.isolate.load();
  const counter = invocation.isolate.counterOf(project);
  const hashes = [];
  const problems = [];
  for (const event of events) {
    try {
      const input = toBytes(typeof event === "string" ? event : JSON.stringify(event));
      const { hash } = engine.fingerprint(input);
      counter.add(invocation, hash, input, 1);
      hashes.push(hash);
    } catch (error) {
      problems.push(/** @type {Error} */ (error).message);
    }
  }
  await counter.confirm(invocation, hashes);
  return problems;
}

/**
 * A record counts unless it has no exception and says that it is less than an error.
 *
 * @param {Record<string, any>} record
 */
function isError({ attributes, severityNumber, severityText }) {
  const isOfException = (/** @type {any} */ attribute) => /^exception\./.test(attribute?.key);
  if (Array.isArray(attributes) && attributes.some(isOfException)) return true;
  if (severityNumber > 0) return severityNumber >= OTLP_ERROR_SEVERITY;
  return !/^(trace|debug|info|notice|warn)/i.test(severityText);
}

/**
 * @param {Call} call
 * @param {string} signal `logs` or `traces`.
 */
export async function takeOtlp(call, signal) {
  const project = chosenProject(call);
  if (call.request.headers.get("content-type")?.includes("protobuf")) {
    fail("UNSUPPORTED", "send OTLP as JSON: OTEL_EXPORTER_OTLP_PROTOCOL=http/json");
  }
  const payload = parseObject(await readBody(call.request), "the body");
  const events = eventsInBatch(payload) ?? [];
  if (events.length === 0 && Object.keys(payload).some((key) => !/^resource[LS]/.test(key))) {
    fail("INVALID_BODY", "the body has no resourceLogs or resourceSpans");
  }
  // An exporter tries again, and holds the events more safely than an isolate does.
  const counter = call.isolate.counterOf(project);
  if (counter.isFailing && !(await counter.flush(call))) {
    fail("UNAVAILABLE", "the issue store does not answer");
  }
  const problems = await feed(call, project, events.filter(isError));
  if (problems.length === 0) return Response.json({});
  const rejected = signal === "logs" ? "rejectedLogRecords" : "rejectedSpans";
  const partialSuccess = { [rejected]: String(problems.length), errorMessage: problems[0] };
  return Response.json({ partialSuccess });
}

/**
 * The errors that `console.error` was given, or else its text.
 *
 * @param {any} log
 * @returns {unknown[]}
 */
function errorsInLog({ level, message, errorInfo }) {
  if (level !== "error") return [];
  const errors = errorInfo?.filter(Boolean) ?? [];
  if (errors.length > 0) return errors;
  const parts = [message].flat();
  const text = parts.map((part) => (typeof part === "string" ? part : JSON.stringify(part)));
  return [{ message: text.join(" ") }];
}

/**
 * @param {Invocation} invocation
 * @param {any[]} watched One for each invocation of the watched Workers.
 */
export async function takeTail(invocation, watched) {
  const events = watched.flatMap(({ exceptions = [], logs = [] }) => [
    ...exceptions,
    ...logs.flatMap(errorsInLog),
  ]);
  if (events.length === 0) return;
  const project = projectsOf(invocation).usual ?? DEFAULT_PROJECT;
  for (const problem of await feed(invocation, project, events)) {
    warn("an event is not counted", problem);
  }
}
