// Any source as chunks of bytes, inflated if it is gzip.
import { FaultprintError } from "../errors.js";
import { copyOf, HeldBytes, startsWith, toBytes } from "./bytes.js";

/** @import { Source } from "./types.js" */

const GZIP_SIGNATURE = "\x1f\x8b";
const CHUNK_BYTES = 256 * 1024;

/**
 * Not every browser can iterate over a stream.
 *
 * @param {ReadableStream<Uint8Array>} stream
 */
async function* streamChunks(stream) {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

/**
 * @param {Source} source
 * @returns {AsyncGenerator<Uint8Array, void>}
 */
async function* rawChunks(source) {
  if (typeof source === "string") source = toBytes(source);
  if (source instanceof ArrayBuffer) source = new Uint8Array(source);
  if (source instanceof Uint8Array) {
    for (let start = 0; start < source.length; start += CHUNK_BYTES) {
      yield source.subarray(start, start + CHUNK_BYTES);
    }
  } else if ("getReader" in source) {
    yield* streamChunks(source);
  } else if ("stream" in source) {
    yield* streamChunks(source.stream());
  } else {
    yield* source;
  }
}

/**
 * @param {Uint8Array} head
 * @param {AsyncGenerator<Uint8Array, void>} rest
 */
async function* inflate(head, rest) {
  const { readable, writable } = new DecompressionStream("gzip");
  const writer = writable.getWriter();
  /** @type {unknown} */
  let failure;
  async function feed() {
    await writer.write(copyOf(head));
    for await (const chunk of rest) await writer.write(copyOf(chunk));
    await writer.close();
  }
  feed().catch((error) => {
    failure = error;
    writer.abort(error).catch(() => {});
  });
  try {
    yield* streamChunks(readable);
  } catch (cause) {
    if (failure instanceof FaultprintError) throw failure;
    throw new FaultprintError("UNREADABLE", "the gzip data is cut off or damaged", { cause });
  }
}

/**
 * @param {Source} source
 * @returns {AsyncGenerator<Uint8Array, void>}
 */
export async function* chunksOf(source) {
  const chunks = rawChunks(source);
  const held = new HeldBytes();
  try {
    let next = await chunks.next();
    while (!next.done && held.length + next.value.length < GZIP_SIGNATURE.length) {
      held.add(next.value);
      next = await chunks.next();
    }
    const head = next.done ? held.take() : held.take(next.value);
    if (startsWith(head, GZIP_SIGNATURE)) return yield* inflate(head, chunks);
    yield head;
    yield* chunks;
  } finally {
    // Not awaited: the source may be a pipe on which a read is still waiting.
    chunks.return().catch(() => {});
  }
}
