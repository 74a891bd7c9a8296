import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { gzipSync } from "node:zlib";
import { decodeRules, eventsInBatch, readRecords } from "faultprint/records";
import { hashOf, inChunks, read } from "./support.js";

const EVENTS = [
  { name: "TypeError", message: "café costs € “more”", stack: "    at pay (/app/pay.js:1:2)" },
  { message: 'brackets } ] { [ and "quotes" \\' },
  { exception: { values: [{ type: "KeyError", value: "price" }] }, tags: {}, extra: [[], {}] },
];
const HASHES = EVENTS.map(hashOf);
const LINES = EVENTS.map((event) => JSON.stringify(event));
const JSON_LINES = `${LINES.join("\n")}\n`;
const PRETTY = EVENTS.map((event) => JSON.stringify(event, null, 2)).join("\n");

const LAYOUTS = {
  "JSON Lines": JSON_LINES,
  "JSON Lines with blank lines and no last line feed": `\n\n${LINES.join("\n \n")}`,
  "JSON Lines with commas": LINES.join(",\n"),
  "objects run together": LINES.join(""),
  "an array on one line": JSON.stringify(EVENTS),
  "an array with an event a line": `[\n${LINES.join(",\n")}\n]`,
  "a pretty-printed array": JSON.stringify(EVENTS, null, "\t"),
  "an array without indentation": JSON.stringify(EVENTS, null, 1).replace(/^ +/gm, ""),
  "pretty-printed events": PRETTY,
  "indented events": PRETTY.replace(/^/gm, "    "),
  "coloured events": PRETTY.replace(/"\w+":|[{}]$/gm, "\x1b[34;1m$&\x1b[0m"),
  "prefixed events": PRETTY.replace(/^/gm, "2026-03-11T09:00:01Z "),
  "events under a heading": `Export of Monday\n\n${JSON_LINES}`,
  "labelled events": EVENTS.map((input) => JSON.stringify({ label: "x", input })).join("\n"),
};

const WINDOWS_1252 = { "€": "\x80", "“": "\x93", "”": "\x94" };

const ENCODINGS = {
  "UTF-8": (text) => Buffer.from(text),
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  CR: (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 without a mark": (text) => Buffer.from(text, "utf16le"),
  "Windows-1252": (text) =>
    Buffer.from(
      text.replace(/[€“”]/g, (character) => WINDOWS_1252[character]),
      "latin1",
    ),
  gzip: (text) => gzipSync(text),
  "gzipped UTF-16": (text) => gzipSync(Buffer.from(`\ufeff${text}`, "utf16le")),
};

for (const [layout, text] of Object.entries(LAYOUTS)) {
  test(`${layout}, in every encoding and however it is cut into chunks`, async () => {
    for (const [encoding, encode] of Object.entries(ENCODINGS)) {
      for (const size of [1, 7, 4096]) {
        const { hashes, problems } = await read(inChunks(encode(text), size));
        assert.deepEqual({ hashes, problems }, { hashes: HASHES, problems: [] }, encoding);
      }
    }
  });
}

test("a Blob, a stream and an ArrayBuffer are sources too", async () => {
  const blob = new Blob([JSON_LINES]);
  for (const source of [blob, blob.stream(), await blob.arrayBuffer()]) {
    assert.deepEqual((await read(source)).hashes, HASHES);
  }
});

test("a record has the line on which it starts, and its label", async () => {
  const { records } = await read(`\n${PRETTY}\n{"label":"a","input":"b"}`);
  assert.deepEqual(
    records.map(({ line }) => line),
    [2, 7, 10, 25],
  );
  assert.equal(records[3].label, "a");
});

test("JSON Lines come as views of the source, neither copied nor parsed", async () => {
  const bytes = new TextEncoder().encode(`${LINES[2]}\n`.repeat(30_000));
  const { records } = await read(bytes);
  const views = records.filter(({ input }) => input.buffer === bytes.buffer);
  assert.ok(views.length > 0.9 * records.length, `${views.length} of ${records.length}`);
});

test("strings and other values in an array or on lines are inputs", async () => {
  const values = ["Error: x\n    at f (/a.js:1:2)", "plain, [text]", 42, null];
  assert.deepEqual((await read(JSON.stringify(values))).hashes, values.map(hashOf));
  const strings = values.slice(0, 2);
  const lines = strings.map((value) => JSON.stringify(value)).join("\n");
  assert.deepEqual((await read(lines)).hashes, strings.map(hashOf));
});

test("an array yields its events before its end has come", async () => {
  let chunks = 0;
  function* endless() {
    yield Buffer.from("[");
    for (; ; chunks++) yield Buffer.from(`${LINES[1]},`.repeat(1000));
  }
  for await (const entries of readRecords(endless())) {
    if (entries.length > 0) break;
  }
  assert.ok(chunks < 100);
});

describe("wrappers", () => {
  const attributes = (type) => [{ key: "exception.type", value: { stringValue: type } }];
  const logRecords = [{ attributes: attributes("A") }, { body: { stringValue: "slow" } }];
  const spanEvents = [{ name: "exception", attributes: attributes("B") }, { name: "cache hit" }];
  const bugsnag = ["C", "D"].map((errorClass) => ({ exceptions: [{ errorClass }] }));
  const posthog = { event: "$exception", properties: { $exception_list: [{ type: "E" }] } };
  const batches = [
    [{ resourceLogs: [{ scopeLogs: [{ logRecords }, null] }] }, logRecords],
    [{ resourceSpans: [{ scopeSpans: [{ spans: [{ events: spanEvents }] }] }] }, [spanEvents[0]]],
    [{ apiKey: "key", notifier: {}, events: bugsnag }, bugsnag],
    [{ api_key: "key", batch: [{ event: "$pageview" }, posthog] }, [posthog]],
  ];

  test("a batch gives each of its events", async () => {
    for (const [batch, events] of batches) {
      assert.deepEqual(eventsInBatch(batch), events);
      for (const indent of [0, 2]) {
        const { hashes } = await read(JSON.stringify(batch, null, indent));
        assert.deepEqual(hashes, events.map(hashOf));
      }
    }
    assert.equal(eventsInBatch(EVENTS[0]), undefined);
  });

  test("a batch may be larger than an event", async () => {
    const events = Array(3000).fill({ ...bugsnag[0], metaData: "x".repeat(1000) });
    const { hashes, problems } = await read(JSON.stringify({ events }));
    assert.deepEqual([hashes.length, problems], [3000, []]);
  });

  test("Sentry envelopes give their events and nothing else", async () => {
    const lines = [
      '{"event_id":"9ec79c33","sent_at":"2026-03-11T09:00:01Z"}',
      '{"type":"attachment","length":14,"filename":"a.bin"}',
      '\0\x01\x02\n{"a":1}\nzz',
      '{"type":"event"}',
      LINES[0],
      "{}",
      '{"type":"session"}',
      '{"sid":"7c7b"}',
      '{"type":"event"}',
      LINES[1],
    ];
    const { hashes, problems } = await read(lines.join("\n"));
    assert.deepEqual({ hashes, problems }, { hashes: HASHES.slice(0, 2), problems: [] });
  });
});

describe("bad data", () => {
  test("a line cut off at any point costs that line alone", async () => {
    for (let length = 1; length < LINES[2].length; length++) {
      const cut = LINES[2].slice(0, length);
      const { hashes, problems } = await read([LINES[0], cut, LINES[1]].join("\n"));
      assert.deepEqual(hashes, HASHES.slice(0, 2), cut);
      assert.match(problems.join("\n"), /^2: [^\n]+$/, cut);
    }
  });

  test("a cut-off first line costs that line alone", async () => {
    for (let length = 2; length < LINES[2].length; length++) {
      const cut = LINES[2].slice(0, length);
      const { hashes, problems } = await read(`${cut}\n${JSON_LINES}`);
      assert.deepEqual(hashes, HASHES, cut);
      assert.match(problems.join("\n"), /^1: [^\n]+$/, cut);
    }
  });

  test("a cut-off pretty-printed event costs that event alone", async () => {
    const { hashes, problems } = await read(`{\n  "tags": {\n    "a": "b\n${PRETTY}`);
    assert.deepEqual(
      { hashes, problems },
      { hashes: HASHES, problems: ["1: the JSON is cut off"] },
    );
  });

  test("a cut-off array keeps its whole events", async () => {
    const { hashes, problems } = await read(`[${LINES.join(",")},`);
    assert.deepEqual(hashes, HASHES);
    assert.deepEqual(problems, ["1: the JSON array is cut off"]);
  });

  test("text among JSON Lines is a problem and not a message", async () => {
    const { hashes, problems } = await read(`${LINES[0]}\nnot json\n${LINES[1]}`);
    assert.deepEqual(hashes, HASHES.slice(0, 2));
    assert.deepEqual(problems, ["2: the line is not JSON, in a file that starts as JSON"]);
  });

  test("the end of a record is no heading", async () => {
    const { hashes, problems } = await read(JSON_LINES.slice(9));
    assert.deepEqual(hashes, HASHES.slice(1));
    assert.match(problems.join(), /^1: the line is not JSON/);
  });

  test("a record over the limit is skipped, in an array too", async () => {
    const large = JSON.stringify({ message: "x".repeat(3 << 20) });
    for (const text of [`${large}\n${LINES[0]}`, `[${large},${LINES[0]}]`]) {
      const { hashes, problems } = await read(text);
      assert.deepEqual(hashes, [HASHES[0]]);
      assert.deepEqual(problems, ["1: the record is larger than the limit of 2 MiB"]);
    }
  });

  test("cut-off gzip is reported, and what came before is kept", async () => {
    const lines = Array.from({ length: 20_000 }, (_, i) => `{"message":"order ${i} failed"}\n`);
    const { records, problems } = await read(gzipSync(lines.join("")).subarray(0, -2000));
    assert.ok(records.length > 15_000, String(records.length));
    assert.equal(problems[0], "file: the gzip data is cut off or damaged");
  });

  test("a file that is not text is refused by name", async () => {
    const files = {
      ZIP: "PK\x03\x04\x14\0",
      zstd: "\x28\xb5\x2f\xfd",
      "UTF-32": "\xff\xfe\0\0{\0\0\0",
      binary: "\x01\x02\0\x03\x04\x05\0\0\x90",
    };
    for (const [name, bytes] of Object.entries(files)) {
      const { records, problems } = await read(Buffer.from(bytes, "latin1"));
      assert.deepEqual(records, []);
      assert.match(problems.join(), new RegExp(name));
    }
  });

  test("a guessed encoding is said once", async () => {
    const { notices } = await read(ENCODINGS["Windows-1252"](JSON_LINES));
    assert.equal(notices.length, 1);
    assert.match(notices[0], /Windows-1252, such as 0xe9 as "é"/);
  });
});

test("rule files are decoded in the same way, and keep their line numbers", () => {
  const rules = "# café\nfunction:pay -app\n";
  for (const [name, encode] of Object.entries(ENCODINGS)) {
    if (!name.startsWith("gzip")) assert.equal(decodeRules(encode(rules)), rules, name);
  }
  const pasted = Buffer.from("Our rules:\n```\nfunction:pay -app\n```");
  assert.equal(decodeRules(pasted), "\n\nfunction:pay -app\n");
});
