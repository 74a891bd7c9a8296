// The Worker's requests a second on loopback, beside a Worker that only forwards. The client, both
// Workers and the upstream share this machine, so only the ratios carry over.
import { once } from "node:events";
import { Agent, createServer, request } from "node:http";
import { fileURLToPath } from "node:url";
import { bundleWorker, startWorker } from "../scripts/lib/workerd.js";
import { sentryEvents } from "./lib/inputs.js";
import { median, report } from "./lib/measure.js";

const WARM_UP_ROUNDS = 4;
const ROUNDS = 11;
const MOST_REQUESTS = 500;
const LONGEST_ROUND_MS = 1500;
const CONNECTIONS = 16;

const BARE = `export default {
  fetch: async (request, env) =>
    fetch(env.UPSTREAM, { method: "POST", body: await request.arrayBuffer() }),
};`;
const UNSAMPLED = new URL("lib/unsampled-worker.js", import.meta.url);

let arrivals = 0;
const upstream = createServer((incoming, response) => {
  arrivals++;
  incoming.resume().on("end", () => response.end("{}"));
});
await once(upstream.listen(0, "127.0.0.1"), "listening");
const { port } = /** @type {import("node:net").AddressInfo} */ (upstream.address());
const dsn = `http://key@127.0.0.1:${port}/1`;
const bindings = { FAULTPRINT_DSNS: dsn, UPSTREAM: `http://127.0.0.1:${port}` };

const envelopes = sentryEvents().map((event) =>
  Buffer.from([{ dsn }, { type: "event" }, event].map((part) => JSON.stringify(part)).join("\n")),
);
const agent = new Agent({ keepAlive: true });

/**
 * @param {string} origin
 * @param {Buffer} body
 */
async function post(origin, body) {
  const sent = request(`${origin}/sentry`, { method: "POST", agent, timeout: 30_000 });
  sent.on("timeout", () => sent.destroy(new Error("the Worker did not answer")));
  const [response] = await once(sent.end(body), "response");
  if (response.statusCode !== 200) throw new Error(`the Worker answered ${response.statusCode}`);
  await once(response.resume(), "end");
}

/** @param {string} origin */
async function round(origin) {
  const start = performance.now();
  let sent = 0;
  arrivals = 0;
  async function connection() {
    while (sent < MOST_REQUESTS && performance.now() - start < LONGEST_ROUND_MS) {
      await post(origin, envelopes[sent++ % envelopes.length]);
    }
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  return { microseconds: ((performance.now() - start) * 1000) / sent, share: arrivals / sent };
}

const bundles = [
  { modules: true, script: BARE, durableObjects: {} },
  await bundleWorker(),
  await bundleWorker(fileURLToPath(UNSAMPLED)),
];
const sides = await Promise.all(
  bundles.map(async (bundle) => ({
    ...(await startWorker({ ...bundle, bindings })),
    rounds: /** @type {{ microseconds: number, share: number }[]} */ ([]),
  })),
);
try {
  for (let turn = 0; turn < WARM_UP_ROUNDS; turn++) {
    for (const { origin } of sides) await round(origin);
  }
  for (let turn = 0; turn < ROUNDS; turn++) {
    for (const { origin, rounds } of turn % 2 === 0 ? sides : sides.toReversed()) {
      rounds.push(await round(origin));
    }
  }
  const [bare, sampled, unsampled] = sides.map(({ rounds }) => ({
    time: median(rounds.map(({ microseconds }) => microseconds)),
    share: median(rounds.map(({ share }) => share)),
  }));
  const rate = (/** @type {number} */ microseconds) => Math.round(1e6 / microseconds);
  for (const [name, { time, share }] of Object.entries({ sampled, unsampled })) {
    const rates = `${rate(time)} against ${rate(bare.time)} requests a second`;
    report(`Worker, ${name}`, {
      ours: time,
      theirs: bare.time,
      baseline: `a Worker that only forwards: ${rates}, ${Math.round(share * 100)}% forwarded`,
    });
  }
} finally {
  agent.destroy();
  await Promise.all(sides.map(({ miniflare }) => miniflare.dispose()));
  upstream.close();
}
