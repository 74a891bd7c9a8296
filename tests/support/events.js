// Builders for the inputs that tests group.

/** `frames` are innermost first, each "function file line:column" or an object. */
export function frames(...specs) {
  return specs.map((spec) => {
    if (typeof spec !== "string") return spec;
    const [name, file, position = "10:5"] = spec.split(" ");
    const [line, column] = position.split(":").map(Number);
    return { name: name === "-" ? "" : name, file, line, column };
  });
}

export function v8Stack(type, message, stack) {
  const lines = stack.map(({ name, file, line, column }) => {
    const location = `${file}:${line}:${column}`;
    return name ? `    at ${name} (${location})` : `    at ${location}`;
  });
  return [`${type}: ${message}`, ...lines].join("\n");
}

export function geckoStack(stack) {
  return stack
    .map(({ name, file, line, column }) => `${name}@${file}:${line}:${column}\n`)
    .join("");
}

export function errorLike(name, message, ...specs) {
  return { name, message, stack: v8Stack(name, message, frames(...specs)) };
}

export function sentryException(type, value, stack) {
  const sentryFrames = stack.map(({ name, file, line, column, ...rest }) => ({
    function: name || "?",
    filename: file,
    lineno: line,
    colno: column,
    ...rest,
  }));
  return { type, value, stacktrace: { frames: sentryFrames.reverse() } };
}

function rollbarTrace({ type, message, stack }) {
  const rollbarFrames = stack.map(({ name, file, line, column }) => ({
    method: name || "[anonymous]",
    filename: file,
    lineno: line,
    colno: column,
  }));
  return { frames: rollbarFrames.reverse(), exception: { class: type, message } };
}

function bugsnagError({ type, message, stack }) {
  const stacktrace = stack.map(({ name, file, line, column }) => ({
    method: name,
    file,
    lineNumber: line,
    columnNumber: column,
  }));
  return { errorClass: type, errorMessage: message, stacktrace };
}

function realError([{ type, message, stack }, ...causes]) {
  const error = new Error(message, causes.length > 0 ? { cause: realError(causes) } : undefined);
  return Object.assign(error, { name: type, stack: v8Stack(type, message, stack) });
}

function printedByNode([{ type, message, stack }, ...causes]) {
  const own = v8Stack(type, message, stack);
  if (causes.length === 0) return own;
  return `${own} {\n  [cause]: ${printedByNode(causes).replaceAll("\n", "\n  ")}\n}`;
}

/** One error in every carrier. `chain` is `{ type, message, stack }`s, the captured one first. */
export function everyCarrier(chain) {
  const values = chain.map(({ type, message, stack }) => sentryException(type, message, stack));
  const attributes = Object.entries({
    "exception.type": chain[0].type,
    "exception.message": chain[0].message,
    "exception.stacktrace": printedByNode(chain),
  }).map(([key, stringValue]) => ({ key, value: { stringValue } }));
  const rollbar = { language: "javascript", body: { trace_chain: chain.map(rollbarTrace) } };
  return {
    error: realError(chain),
    text: printedByNode(chain),
    sentry: { platform: "javascript", exception: { values: values.toReversed() } },
    sentryBareArray: { exception: values.toReversed() },
    rollbar,
    rollbarWrapped: { access_token: "token", data: rollbar },
    otlpLog: { severityNumber: 17, attributes },
    otlpSpanEvent: { name: "exception", attributes },
    otlpRequest: { resourceLogs: [{ scopeLogs: [{ logRecords: [{ attributes }] }] }] },
    bugsnag: { errors: chain.map(bugsnagError) },
    bugsnagDelivery: { events: [{ exceptions: chain.map(bugsnagError) }] },
    posthog: { event: "$exception", properties: { $exception_list: values } },
  };
}

/** The components of one kind in an explanation's tree, in order. */
export function componentsOf(tree, kind) {
  const below = tree.children.flatMap((child) => componentsOf(child, kind));
  return tree.kind === kind ? [tree, ...below] : below;
}
