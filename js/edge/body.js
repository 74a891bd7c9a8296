// Reads a request's body, inflated, without ever holding much more than the limit.
import { joinBytes, toText } from "../records/bytes.js";
import { MAX_BATCH_BYTES } from "../records/limits.js";
import { FaultprintError } from "../errors.js";
import { fail } from "./failures.js";
import { sleep } from "./support.js";

// Deflate expands about a thousand times at most, so one slice cannot pass the limit.
const SLICE_BYTES = 8 * 1024;

/** These expand without bound in one step, so they need the cap that only `node:zlib` has. */
const ZLIB_FUNCTIONS = new Map([
  ["br", "brotliDecompressSync"],
  ["zstd", "zstdDecompressSync"],
]);

const tooLarge = () => fail("TOO_LARGE", "the body is larger than the limit of 20 MiB");

/** @param {ReadableStream<Uint8Array>} stream */
async function readCapped(stream) {
  const chunks = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_BATCH_BYTES) tooLarge();
    chunks.push(chunk);
  }
  return joinBytes(chunks);
}

/**
 * workerd inflates all that it is given, whether or not that is read. So it gets a slice at a time,
 * with a pause in which the reader catches up, or cancels.
 *
 * @param {Uint8Array} bytes
 * @param {WritableStream} stream
 */
async function writeInSlices(bytes, stream) {
  const writer = stream.getWriter();
  for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
    if (start > 0) await sleep(0);
    await writer.write(bytes.subarray(start, start + SLICE_BYTES));
  }
  await writer.close();
}

/**
 * @param {Uint8Array} bytes
 * @param {string} encoding
 * @returns {Promise<Uint8Array>}
 */
async function inflate(bytes, encoding) {
  if (encoding === "gzip" || encoding === "deflate") {
    const { readable, writable } = new DecompressionStream(encoding);
    return (await Promise.all([readCapped(readable), writeInSlices(bytes, writable)]))[0];
  }
  /** @type {any} */
  const zlib = globalThis.process?.getBuiltinModule?.("node:zlib");
  const decompress = zlib?.[ZLIB_FUNCTIONS.get(encoding) ?? ""];
  if (decompress) return decompress(bytes, { maxOutputLength: MAX_BATCH_BYTES });
  const usable = "gzip, deflate, or with the nodejs_compat flag br or zstd";
  return fail("UNSUPPORTED", `the Content-Encoding must be ${usable}`);
}

/** @param {Request} request */
async function readAsSent(request) {
  // One call is much faster than reading chunks, and HTTP holds the sender to its length.
  const isSmall = Number(request.headers.get("content-length") ?? NaN) <= MAX_BATCH_BYTES;
  if (!isSmall && request.body) return readCapped(request.body);
  return new Uint8Array(await request.arrayBuffer());
}

/** @param {Request} request */
export async function readBody(request) {
  const bytes = await readAsSent(request);
  const encoding = request.headers.get("content-encoding")?.toLowerCase();
  if (!encoding || encoding === "identity") return bytes;
  try {
    return await inflate(bytes, encoding);
  } catch (error) {
    if (error instanceof FaultprintError) throw error;
    if (error instanceof RangeError) tooLarge();
    return fail("INVALID_BODY", `the body is not valid ${encoding}`);
  }
}

/**
 * @param {Uint8Array} bytes
 * @param {string} what
 * @returns {Record<string, any>}
 */
export function parseObject(bytes, what) {
  try {
    const value = JSON.parse(toText(bytes));
    if (value && typeof value === "object" && !Array.isArray(value)) return value;
  } catch {
    // The parser's own message would quote the body.
  }
  return fail("INVALID_JSON", `${what} is not a JSON object`);
}
