import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { after, beforeEach, describe, test } from "node:test";
import { brotliCompressSync, constants, deflateSync, gzipSync } from "node:zlib";
import * as Sentry from "@sentry/node";
import { createFingerprinter } from "faultprint";
import {
  envelopeOf,
  eventNamed,
  KEY,
  lines,
  repeat,
  startEdge,
  startMock,
  sum,
  weightOf,
} from "./support/harness.js";

const MEBIBYTE = 1024 * 1024;

const engine = await createFingerprinter();
const [upstream, stranger] = await Promise.all([startMock(), startMock()]);
const dsn = upstream.dsn(42);
const prefixed = upstream.dsn("relay/7", "otherkey");
const edge = await startEdge({ FAULTPRINT_DSNS: `${dsn}, not-a-dsn,${prefixed}` });
beforeEach(() => upstream.reset());
after(() => Promise.all([edge.stop(), upstream.close(), stranger.close()]));

const send = (event) => edge.post("/sentry", envelopeOf(dsn, event));

/** Repeats an event until one is dropped; so soon after, most are. */
async function exhaust(event) {
  await repeat(100, () => send(event));
  while ((await send(event)).json.id !== "from upstream");
}

describe("with Sentry's SDK", () => {
  function clientFor(options) {
    const client = new Sentry.NodeClient({
      transport: Sentry.makeNodeTransport,
      stackParser: Sentry.defaultStackParser,
      integrations: [],
      sendClientReports: false,
      ...options,
    });
    const scope = new Sentry.Scope();
    scope.setClient(client);
    return { scope, flush: async () => assert.ok(await client.flush(60_000)) };
  }

  test("1,000 repeats forward fewer than 150, the rare error arrives, and counts are exact", async () => {
    const { scope, flush } = clientFor({ dsn, tunnel: `${edge.origin}/sentry` });
    for (let order = 0; order < 1000; order++) {
      scope.captureException(new TypeError(`no price for order ${1000 + order}`));
      if (order === 700) scope.captureException(new RangeError("the rare one"));
      // The SDK discards what does not fit its queue.
      if (order % 25 === 24) await flush();
    }
    const events = upstream.events();
    const ofType = (type) => events.filter((event) => event.exception.values[0].type === type);
    assert.ok(ofType("TypeError").length < 150, `${ofType("TypeError").length} were forwarded`);
    assert.equal(ofType("RangeError").length, 1);
    assert.equal(new Set(events.map((event) => event.fingerprint[0])).size, 2);
    const weight = sum(ofType("TypeError").map(weightOf));
    assert.ok(weight > 940 && weight <= 1000, `the weights add up to ${weight}`);
    assert.equal((await edge.issue("no price", "42")).count, 1000);
    assert.equal((await edge.issue("the rare one", "42")).count, 1);
  });

  test("a DSN can name the Worker, and a gzipped envelope keeps its attachment", async () => {
    const { scope, flush } = clientFor({ dsn: edge.origin.replace("//", `//${KEY}@`) + "/42" });
    const data = randomBytes(100_000);
    scope.addAttachment({ filename: "core.bin", data });
    scope.captureException(new Error("with a dump"));
    await flush();
    const [{ url, headers, body }] = upstream.requests;
    assert.equal(url, `/api/42/envelope/?sentry_version=7&sentry_key=${KEY}`);
    assert.equal(headers["content-encoding"], undefined);
    assert.ok(body.includes(data));
    assert.match(upstream.events()[0].fingerprint[0], /^[0-9a-f]{32}$/);
  });
});

describe("the allow-list", () => {
  const auth = (key) => ({ "x-sentry-auth": `Sentry sentry_version=7, sentry_key=${key}, a=b` });
  const session = (header) => lines(header, { type: "session" }, { sid: "a" });
  const ownDsn = edge.origin.replace("//", `//${KEY}@`) + "/42";

  for (const [name, path, header, headers] of [
    ["the envelope's DSN", "/sentry", { dsn }],
    ["the envelope's DSN on Sentry's path", "/api/42/envelope/", { dsn }],
    ["a header", "/api/42/envelope/", {}, auth(KEY)],
    ["a query", `/api/42/envelope?sentry_key=${KEY}`, {}],
    ["all three", `/api/42/envelope/?sentry_key=${KEY}`, { dsn }, auth(KEY)],
  ]) {
    test(`lets in ${name}`, async () => {
      assert.equal((await edge.post(path, session(header), headers)).status, 200);
      assert.deepEqual(upstream.requests[0].body, session(header));
    });
  }

  test("a DSN with the Worker's host is replaced by the entry", async () => {
    await edge.post("/api/42/envelope/", session({ dsn: ownDsn, sent_at: "then" }));
    assert.deepEqual(upstream.requests[0].body, session({ dsn, sent_at: "then" }));
  });

  test("an entry's prefix is part of its URL", async () => {
    await edge.post("/sentry", session({ dsn: prefixed }));
    assert.match(upstream.requests[0].url, /^\/relay\/api\/7\/envelope\/.*=otherkey$/);
  });

  for (const [name, path, header, headers] of [
    ["no credentials", "/sentry", {}],
    ["a project alone", "/api/42/envelope/", {}],
    ["another server", "/sentry", { dsn: stranger.dsn(42) }],
    ["another server beside a good key", "/api/42/envelope/", { dsn: stranger.dsn(42) }, auth(KEY)],
    ["another key", "/sentry", { dsn: upstream.dsn(42, "wrong") }],
    ["a longer project", "/sentry", { dsn: `${dsn}1` }],
    ["a key of another project", "/api/7/envelope/", {}, auth(KEY)],
    ["credentials that disagree", "/api/42/envelope/?sentry_key=otherkey", { dsn }],
    ["a DSN that is none", "/sentry", { dsn: "not-a-dsn" }, auth(KEY)],
    ["a DSN that is no string", "/sentry", { dsn: [dsn] }, auth(KEY)],
  ]) {
    test(`refuses ${name}`, async () => {
      const { status, headers: answer } = await edge.post(path, session(header), headers);
      assert.equal(status, 403);
      assert.equal(answer.get("access-control-allow-origin"), "*");
      assert.equal(upstream.requests.length + stranger.requests.length, 0);
    });
  }

  test("follows no redirect, and does not have the client follow it", async () => {
    upstream.answer = (response) => response.writeHead(307, { location: stranger.origin }).end();
    assert.equal((await send(eventNamed("Moved"))).status, 502);
    assert.equal(stranger.requests.length, 0);
  });
});

describe("a forwarded event", () => {
  test("gains a fingerprint and a weight, and no other byte changes", async () => {
    const rest = JSON.stringify(eventNamed("Exact")).slice(1, -1);
    const before = `{ "extra": {"id": 12345678901234567890, "fingerprint": "é\\"}"},\n${rest},"tags":{"n":1.50}}`;
    const marks = `,"faultprint.weight":"1"},"fingerprint":["${engine.fingerprint(before).hash}"]}`;
    const withLength = (json) =>
      lines({ dsn, new: 1 }, { type: "event", length: Buffer.byteLength(json), new: 2 }, json);
    await edge.post("/sentry", withLength(before));
    assert.equal(`${upstream.requests[0].body}`, `${withLength(before.slice(0, -2) + marks)}`);
  });

  test("keeps the app's fingerprint, but not an empty one", async () => {
    const own = ["{{ default }}", "mine"];
    for (const fingerprint of [own, [], null]) await send(eventNamed("Own", { fingerprint }));
    const ours = [engine.fingerprint(eventNamed("Own")).hash];
    const fingerprints = upstream.events().map((event) => event.fingerprint);
    assert.deepEqual(fingerprints, [own, ours, ours]);
  });

  test("keeps Sentry's grouping where the SDK's integration only tags", async () => {
    await send(eventNamed("Tagged", { tags: { faultprint: "abc" } }));
    assert.equal(upstream.events()[0].fingerprint, undefined);
  });

  test("takes tags in each form", async () => {
    for (const tags of [[["a", "b"]], [], null, {}]) await send(eventNamed("Tags", { tags }));
    const pair = ["faultprint.weight", "1"];
    const map = Object.fromEntries([pair]);
    const tags = upstream.events().map((event) => event.tags);
    assert.deepEqual(tags, [[["a", "b"], pair], [pair], map, map]);
  });

  test("stands for the weights that a sampling SDK gave", async () => {
    const event = eventNamed("Twice", { tags: { "faultprint.weight": "5" } });
    let sent = 60;
    await repeat(sent, () => send(event));
    do sent++;
    while ((await send(event)).json.id !== "from upstream");
    assert.ok(upstream.events().length < sent);
    assert.equal(sum(upstream.events().map(weightOf)), 5 * sent);
    assert.equal((await edge.issue("TwiceError", "42")).count, 5 * sent);
  });

  for (const [name, payload] of [
    ["cut off", '{"exception":{"values":['],
    ["not JSON", "just words"],
    ["nested too deeply", `{"message":"a","extra":${"[".repeat(300)}${"]".repeat(300)}}`],
    ["too large", JSON.stringify({ message: "a".repeat(3 * MEBIBYTE) })],
  ]) {
    test(`goes on unchanged if it is ${name}`, async () => {
      assert.equal((await send(payload)).status, 200);
      assert.ok(upstream.requests[0].body.equals(envelopeOf(dsn, payload)));
    });
  }

  test("carries the client's origin and address, and no cookie", async () => {
    const headers = { origin: "https://shop.example", cookie: "session=1" };
    await edge.post("/sentry", envelopeOf(dsn, eventNamed("Headers")), headers);
    const seen = upstream.requests[0].headers;
    assert.deepEqual(
      [seen.origin, seen["x-sentry-forwarded-for"], seen.cookie],
      [headers.origin, "127.0.0.1", undefined],
    );
  });
});

test("a dropped event gets 200 and takes its attachments with it, but no other item", async () => {
  const event = eventNamed("Attached");
  const data = Uint8Array.of(0xff, 0x0a, 0x00, 0x0a);
  const attached = [{ type: "event" }, event, { type: "attachment", length: data.length }, data];
  const others = [{ type: "session" }, { sid: "a" }, { type: "unheard_of", length: 4 }, data];
  await exhaust(event);
  upstream.reset();
  const alone = await edge.post("/sentry", lines({ dsn, event_id: "abc" }, ...attached));
  assert.deepEqual([alone.status, alone.json, upstream.requests], [200, { id: "abc" }, []]);
  await edge.post("/sentry", lines({ dsn }, ...attached, ...others));
  assert.deepEqual(upstream.requests[0].body, lines({ dsn }, ...others));
});

describe("an upstream that refuses", () => {
  test("has its rate limits passed on, where a page can read them", async () => {
    const limits = { "retry-after": "45", "x-sentry-rate-limits": "45:error:key" };
    for (const status of [429, 200]) {
      upstream.answer = (response) => response.writeHead(status, limits).end();
      const answer = await send(eventNamed("Limited"));
      assert.equal(answer.status, status);
      for (const [name, value] of Object.entries(limits)) {
        assert.equal(answer.headers.get(name), value);
        assert.ok(answer.headers.get("access-control-expose-headers").split(", ").includes(name));
      }
    }
  });

  for (const [name, status, answer] of [
    ["Busy", 429, (response) => response.writeHead(429).end()],
    ["Broken", 500, (response) => response.writeHead(500).end()],
    ["Gone", 502, (response) => response.destroy()],
  ]) {
    test(`gives the client ${status}, and the next event gets the weight`, async () => {
      const event = eventNamed(name);
      let sent = 100;
      await repeat(sent, () => send(event));
      upstream.answer = answer;
      let last;
      do sent++;
      while ((last = await send(event)).status === 200);
      assert.equal(last.status, status);
      upstream.answer = undefined;
      assert.equal((await send(event)).json.id, "from upstream");
      assert.equal(sum(upstream.events().map(weightOf)), sent + 1);
    });
  }
});

describe("bodies", () => {
  const fast = { params: { [constants.BROTLI_PARAM_QUALITY]: 2 } };
  const codecs = { gzip: gzipSync, deflate: deflateSync, br: (b) => brotliCompressSync(b, fast) };
  const attachment = (data) => lines({ dsn }, { type: "attachment", length: data.length }, data);
  const oversized = attachment(Buffer.alloc(20 * MEBIBYTE));

  async function refusal(body, encoding = "identity") {
    const { status, json } = await edge.post("/sentry", body, { "content-encoding": encoding });
    assert.equal(upstream.requests.length, 0);
    return `${status} ${json.message}`;
  }

  for (const [encoding, compress] of Object.entries(codecs)) {
    test(`${encoding} is inflated`, async () => {
      const body = attachment(randomBytes(50_000));
      await edge.post("/sentry", compress(body), { "content-encoding": encoding });
      assert.ok(upstream.requests[0].body.equals(body));
    });

    test(`${encoding} is refused past 20 MiB, if cut off, or if it is something else`, async () => {
      assert.match(await refusal(compress(oversized), encoding), /^413 .*20 MiB/);
      const cut = compress(attachment(randomBytes(1000))).subarray(0, 500);
      assert.match(await refusal(cut, encoding), /^400 the body is not valid/);
      assert.match(await refusal("plain words", encoding), /^400 the body is not valid/);
    });
  }

  test("zstd is inflated, and refused past 20 MiB", async () => {
    // Node 20 has no encoder. A block is bytes as they are, or one byte to repeat.
    const [RAW, REPEATED, LAST] = [0, 2, 1];
    function block(flags, size, content) {
      const header = Buffer.alloc(3);
      header.writeUIntLE((size << 3) | flags, 0, 3);
      return Buffer.concat([header, content]);
    }
    const frame = (...blocks) => Buffer.concat([Buffer.from("28b52ffd0058", "hex"), ...blocks]);
    const body = attachment(randomBytes(100));
    const whole = block(RAW | LAST, body.length, body);
    const zeros = Array(200).fill(block(REPEATED, 128 * 1024, Buffer.alloc(1)));
    assert.match(await refusal(frame(...zeros, whole), "zstd"), /^413/);
    await edge.post("/sentry", frame(whole), { "content-encoding": "zstd" });
    assert.ok(upstream.requests[0].body.equals(body));
  });

  test("the cap holds while inflating: the damage after it is never reached", async () => {
    const damaged = gzipSync(Buffer.alloc(64 * MEBIBYTE)).fill(0xff, 50_000);
    assert.match(await refusal(damaged, "gzip"), /^413/);
  });

  test("20 MiB passes, and more does not", async () => {
    assert.match(await refusal(oversized), /^413/);
    const largest = attachment(Buffer.alloc(40 * MEBIBYTE - oversized.length));
    assert.equal(largest.length, 20 * MEBIBYTE);
    assert.equal((await edge.post("/sentry", largest)).status, 200);
  });

  test("a body in chunks, with no length, has the same limit", async () => {
    const inChunks = (bytes) => new Blob([bytes]).stream();
    assert.match(await refusal(inChunks(oversized)), /^413/);
    const body = attachment(randomBytes(100_000));
    await edge.post("/sentry", inChunks(body));
    assert.ok(upstream.requests[0].body.equals(body));
  });

  test("an unknown encoding is told which are known", async () => {
    assert.match(await refusal("abc", "compress"), /^415 .*gzip, deflate/);
  });

  test("a malformed envelope is told what is wrong", async () => {
    assert.match(await refusal(""), /^400 the envelope's header is not a JSON object/);
    assert.match(await refusal(lines({ dsn }, "[]", "a")), /^400 the header of item 1/);
    assert.match(await refusal(lines({ dsn }, {}, "a")), /^400 item 1 has no type/);
    assert.match(await refusal(lines({ dsn }, { type: "a", length: 9 }, "a")), /^400 the length/);
  });
});

test("a preflight is allowed, and other methods and paths are told so", async () => {
  const asked = { "access-control-request-headers": "x-sentry-auth,content-encoding" };
  const { status, headers } = await edge.send("OPTIONS", "/sentry", undefined, asked);
  assert.equal(status, 204);
  assert.equal(headers.get("access-control-allow-origin"), "*");
  assert.equal(headers.get("access-control-allow-headers"), "x-sentry-auth,content-encoding");
  assert.equal((await edge.send("GET", "/sentry")).status, 405);
  assert.equal((await edge.send("GET", "/")).status, 404);
});
