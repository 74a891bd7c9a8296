// The native build uses another compiler, pointer size and simdjson kernel than the module does.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { createFingerprinter } from "../js/index.js";
import { errorLike } from "./support/events.js";
import { needsSharedData, SHARED, sharedRows } from "./support/shared-data.js";

const NATIVE = fileURLToPath(new URL("../build/native/hash_inputs", import.meta.url));
const needsNative = {
  skip: existsSync(NATIVE) ? false : "the native build is absent: run npm test",
};
const ALGORITHMS = ["faultprint:1", "sentry:2026", "sentry:2024", "rollbar:1"];

const asBytes = (input) => Buffer.from(typeof input === "string" ? input : JSON.stringify(input));

async function assertParity(inputs, algorithm) {
  const engine = await createFingerprinter({ algorithm });
  const inWasm = inputs.map((bytes) => {
    try {
      return engine.fingerprint(bytes).hashes.join(" ");
    } catch (error) {
      return error.code;
    }
  });
  const input = Buffer.concat(inputs.flatMap((bytes) => [Buffer.from(`${bytes.length}\n`), bytes]));
  const output = execFileSync(NATIVE, [JSON.stringify({ algorithm })], { input, encoding: "utf8" });
  assert.deepEqual(output.split("\n").slice(0, -1), inWasm);
}

for (const algorithm of ALGORITHMS) {
  test(
    `${algorithm} hashes the corpus alike`,
    { skip: needsNative.skip || needsSharedData.skip },
    () => {
      const files = readdirSync(`${SHARED}data/corpus`).filter((name) => name.endsWith(".jsonl"));
      const rows = files.flatMap((name) => sharedRows(`corpus/${name}`));
      return assertParity(
        rows.map(({ input }) => asBytes(input)),
        algorithm,
      );
    },
  );
}

test("escapes and bad UTF-8 read alike at every offset in a SIMD block", needsNative, () => {
  const escapes =
    String.raw`\" \\ \\\" \\\\ \n \u00e9 \ud83d\ude00 \ud83d \udc00x \x \u12 " é 😀`.split(" ");
  const broken = [
    [0xff],
    [0xc3],
    [0xe2, 0x82],
    [0xed, 0xa0, 0x80],
    [0xf4, 0x90, 0x80, 0x80],
    [0x01],
  ];
  const inputs = [asBytes(errorLike("Error", "no seat", "book /srv/seats.js"))];
  for (const piece of [...escapes, ...broken].map((odd) => Buffer.from(odd))) {
    for (let offset = 0; offset < 130; offset++) {
      const opening = Buffer.from(`{"fingerprint":["${"w".repeat(offset)}`);
      inputs.push(Buffer.concat([opening, piece, Buffer.from('"],"extra":{"a":"}"}}')]));
    }
  }
  return assertParity(inputs, "faultprint:1");
});
