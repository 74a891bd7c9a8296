import { readFileSync } from "node:fs";
import { createFingerprinter } from "faultprint";
import { readRecords } from "faultprint/records";

export const engine = await createFingerprinter();

export const hashOf = (input) => engine.fingerprint(input).hash;

export const SAMPLE = new URL("../../examples/errors/sample.jsonl", import.meta.url);

export const sampleRows = () =>
  readFileSync(SAMPLE, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** Chunks in one buffer that is overwritten each time, as a file reader's is. */
export function* inChunks(data, size) {
  const bytes = Buffer.from(data);
  const buffer = new Uint8Array(size);
  for (let start = 0; start < bytes.length; start += size) {
    const chunk = bytes.subarray(start, start + size);
    buffer.fill(0).set(chunk);
    yield buffer.subarray(0, chunk.length);
  }
}

/** The records with their hashes, and the problems and notices as "line: message". */
export async function read(source, options) {
  const result = { records: [], problems: [], notices: [] };
  for await (const entries of readRecords(source, options)) {
    for (const entry of entries) {
      const say = (list, message) => list.push(`${entry.line ?? "file"}: ${message}`);
      if (entry.kind !== "record") {
        say(result[`${entry.kind}s`], entry.message);
        continue;
      }
      try {
        result.records.push({ ...entry, ...engine.fingerprint(entry.input) });
      } catch (error) {
        say(result.problems, error.code);
      }
    }
  }
  return { ...result, hashes: result.records.map(({ hash }) => hash) };
}
