import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseEnvelope } from "@sentry/core";
import { listen } from "../../support/loopback.js";
import { bundleWorker, startWorker } from "../../support/workerd.js";

export const TOKEN = "a token for the tests";
export const KEY = "0123456789abcdef0123456789abcdef";
const PATIENCE_MS = 60_000;
// On a busy machine, an idle connection may be reused just as its other end closes it.
const CLOSE = { connection: "close" };

export const bundle = await bundleWorker(fileURLToPath(new URL("worker.js", import.meta.url)));

/** Polls until `read` gives something truthy, and gives that. */
export async function until(read) {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(20)) {
    const value = await read();
    if (value) return value;
  }
  throw new Error(`timed out waiting for ${read}`);
}

/** A vendor's server. Set `answer` to a function of the response to have it do something else. */
export async function startMock() {
  const mock = { requests: [], answer: undefined };
  const server = await listen(async (request, response) => {
    const { url, headers } = request;
    const body = await buffer(request);
    mock.requests.push({ url, headers, body, wasAccepted: !mock.answer });
    response.setHeaders(new Headers(CLOSE));
    if (mock.answer) return mock.answer(response);
    response.setHeader("content-type", "application/json");
    response.end('{"id":"from upstream","err":0,"result":{"fromUpstream":true}}');
  });
  return Object.assign(mock, server, {
    dsn: (id, key = KEY) => server.origin.replace("//", `//${key}@`) + `/${id}`,
    /** The accepted Sentry events, as Sentry's own parser reads them. */
    events: () =>
      mock.requests
        .filter(({ url, wasAccepted }) => wasAccepted && url.includes("/envelope/"))
        .flatMap(({ body }) => parseEnvelope(body)[1])
        .flatMap(([{ type }, payload]) => (type === "event" ? [jsonOf(payload)] : [])),
    reset() {
      mock.requests.length = 0;
      mock.answer = undefined;
    },
  });
}

// Sentry's parser leaves a payload with a `length` as bytes.
const jsonOf = (payload) =>
  payload instanceof Uint8Array ? JSON.parse(Buffer.from(payload)) : payload;

export async function startEdge(variables, options = {}, more = {}) {
  let log = "";
  const { miniflare, origin } = await startWorker({
    ...bundle,
    bindings: {
      FAULTPRINT_TOKEN: TOKEN,
      ...variables,
      OPTIONS: { storeTimeoutMs: PATIENCE_MS, upstreamTimeoutMs: PATIENCE_MS, ...options },
    },
    handleRuntimeStdio(...streams) {
      for (const stream of streams) stream.on("data", (chunk) => (log += chunk));
    },
    ...more,
  });
  async function send(method, path, body, headers) {
    const init = { method, body, headers: { ...CLOSE, ...headers }, duplex: "half" };
    const response = await fetch(origin + path, init);
    const content = await response.text();
    const isJson = response.headers.get("content-type")?.includes("json");
    const json = isJson ? JSON.parse(content) : undefined;
    return { status: response.status, headers: response.headers, json };
  }
  const authorization = `Bearer ${TOKEN}`;
  const edge = {
    origin,
    send,
    post: (path, body, headers) => send("POST", path, body, headers),
    get: (path) => send("GET", path, undefined, { authorization }),
    order: (path, body, headers) =>
      send("POST", path, JSON.stringify(body), { authorization, ...headers }),
    probe: async (settings = {}) => (await edge.post("/probe", JSON.stringify(settings))).json,
    async issue(search, project) {
      const query = new URLSearchParams({ search, ...(project && { project }) });
      return (await edge.get(`/issues?${query}`)).json.issues[0];
    },
    log: () => log,
    stop: () => miniflare.dispose(),
  };
  return edge;
}

/** Events of different names are different bugs. */
export function eventNamed(name, more) {
  const frames = [{ filename: `/srv/shop/${name}.js`, function: name, lineno: 7, in_app: true }];
  const values = [{ type: `${name}Error`, value: "it broke", stacktrace: { frames } }];
  return { platform: "node", exception: { values }, ...more };
}

/** Each part is bytes, text, or a value to write as JSON. */
export function lines(...parts) {
  const bytesOf = (part) =>
    Buffer.from(
      typeof part === "string" || part instanceof Uint8Array ? part : JSON.stringify(part),
    );
  return Buffer.concat(parts.flatMap((part) => [Buffer.from("\n"), bytesOf(part)]).slice(1));
}

export const envelopeOf = (dsn, event) => lines({ dsn }, { type: "event" }, event);

export const weightOf = (event) => Number(event.tags["faultprint.weight"]);
export const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** Calls `work` so many times, with some at once, and gives the results. */
export async function repeat(times, work, atOnce = 10) {
  const results = [];
  let next = 0;
  async function drain() {
    while (next < times) results.push(await work(next++));
  }
  await Promise.all(Array.from({ length: atOnce }, drain));
  return results;
}
