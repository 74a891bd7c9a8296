// Seeded properties of the two parsers that see a sender's bytes before the core does.
import assert from "node:assert/strict";
import { test } from "node:test";
import { parseEnvelope as parseBySentry } from "@sentry/core";
import fc from "fast-check";
import { FaultprintError } from "faultprint";
import { parseEnvelope, writeEnvelope } from "../../js/edge/envelope.js";
import { RawObject } from "../../js/edge/raw-object.js";

const SETTINGS = { seed: 1, numRuns: 500 };
const LINE_FEED = 10;

const check = (...parts) => fc.assert(fc.property(...parts), SETTINGS);
const bytesOf = (text) => new TextEncoder().encode(text);
const plain = (value) => JSON.parse(JSON.stringify(value));

const awkwardText = fc.string({ unit: fc.constantFrom(...'"\\{}[],: \nké😀') });
const object = fc
  .dictionary(awkwardText, fc.oneof(awkwardText, fc.jsonValue({ maxDepth: 2 })), { maxKeys: 4 })
  .map(plain);
const byte = fc.oneof(fc.nat(255), fc.constantFrom(...bytesOf('\n\r{}"')));
const item = fc
  .tuple(object, fc.string(), fc.array(byte), fc.boolean())
  .map(([extra, type, bytes, hasLength]) => {
    const payload = Uint8Array.from(bytes.filter((each) => hasLength || each !== LINE_FEED));
    return { header: { ...extra, type, ...(hasLength && { length: payload.length }) }, payload };
  });
const envelope = fc
  .tuple(object, fc.array(item, { maxLength: 5 }), fc.boolean())
  .map(([header, items, hasLastNewline]) => {
    const parts = items.flatMap((each) => [`\n${JSON.stringify(each.header)}\n`, each.payload]);
    const all = [JSON.stringify(header), ...parts, hasLastNewline ? "\n" : ""];
    return { header, items, bytes: new Uint8Array(Buffer.concat(all.map((p) => Buffer.from(p)))) };
  });

const contentOf = ({ header, items }) => [header, items.map((each) => [each.header, each.payload])];

/** Cuts out a few bytes somewhere, and puts others there. */
const damaged = (source) =>
  fc
    .tuple(source, fc.nat(), fc.oneof(fc.nat(3), fc.nat()), fc.array(byte, { maxLength: 3 }))
    .map(([bytes, at, cut, put]) =>
      Uint8Array.from([...bytes].toSpliced(at % (bytes.length + 1), cut, ...put)),
    );

function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    assert.ok(error instanceof FaultprintError && error.code.startsWith("INVALID_"), error);
    return undefined;
  }
}

test("an envelope gives back the headers and payloads that it was made of", () => {
  check(envelope, (made) =>
    assert.deepEqual(contentOf(parseEnvelope(made.bytes)), contentOf(made)),
  );
});

test("written again without some items, it holds just the others", () => {
  check(envelope, fc.nat(31), ({ header, items, bytes }, mask) => {
    const isKept = (_, index) => (mask >> index) & 1;
    const parsed = parseEnvelope(bytes);
    const again = parseEnvelope(writeEnvelope(parsed.line, parsed.items.filter(isKept)));
    assert.deepEqual(contentOf(again), contentOf({ header, items: items.filter(isKept) }));
  });
});

test("Sentry's own parser reads what is written", () => {
  const payloads = fc.array(fc.array(byte, { minLength: 1 }).map((all) => Uint8Array.from(all)));
  check(object, payloads, (header, all) => {
    const made = all.map((payload) => [{ type: "attachment", length: payload.length }, payload]);
    const items = made.map(([head, payload]) => ({ line: bytesOf(JSON.stringify(head)), payload }));
    const written = writeEnvelope(bytesOf(JSON.stringify(header)), items);
    assert.deepEqual(parseBySentry(written), [header, made]);
  });
});

test("a damaged envelope is refused by name, or means the same when written again", () => {
  const outcomes = new Set();
  check(damaged(envelope.map(({ bytes }) => bytes)), (bytes) => {
    const parsed = unlessRefused(() => parseEnvelope(bytes));
    outcomes.add(Boolean(parsed));
    if (!parsed) return;
    const again = parseEnvelope(writeEnvelope(parsed.line, parsed.items));
    assert.deepEqual(contentOf(again), contentOf(parsed));
  });
  assert.equal(outcomes.size, 2);
});

test("a length that is no size, a long header and too many items are refused", () => {
  for (const length of [-1, 0.5, "1", 2, 1e30, true]) {
    const bytes = bytesOf(`{}\n${JSON.stringify({ type: "a", length })}\nx`);
    assert.throws(() => parseEnvelope(bytes), { code: "INVALID_ENVELOPE" });
  }
  assert.throws(() => parseEnvelope(bytesOf(`{"a":"${"a".repeat(70_000)}"}`)), /64 KiB/);
  const crowded = bytesOf("{}" + '\n{"type":"a"}\nx'.repeat(10_001));
  assert.throws(() => parseEnvelope(crowded), { code: "TOO_LARGE" });
});

test("setting members of raw JSON equals parsing it and setting them", () => {
  check(object, object, fc.constantFrom("", " ", "\t"), fc.nat(), (start, added, indent, pick) => {
    const keys = Object.keys(start);
    const members = { ...added, ...(keys.length > 0 && { [keys[pick % keys.length]]: "new" }) };
    const raw = new RawObject(bytesOf(indent + JSON.stringify(start, null, indent) + indent));
    for (const key of keys) assert.deepEqual(raw.get(key), start[key]);
    assert.deepEqual(JSON.parse(Buffer.from(raw.with(members))), { ...start, ...members });
  });
});

test("damaged JSON is refused or read, and never refused if it is still an object", () => {
  check(damaged(object.map((value) => bytesOf(JSON.stringify(value)))), (bytes) => {
    const raw = unlessRefused(() => new RawObject(bytes));
    let value;
    try {
      value = JSON.parse(Buffer.from(bytes));
    } catch {
      return;
    }
    assert.equal(raw !== undefined, value?.constructor === Object);
  });
});

test("of a repeated or escaped key, the last is read and replaced", () => {
  const raw = new RawObject(bytesOf('{"tags":1,"t\\u0061gs":2}'));
  assert.equal(raw.get("tags"), 2);
  assert.equal(`${Buffer.from(raw.with({ tags: 3 }))}`, '{"tags":1,"t\\u0061gs":3}');
});
