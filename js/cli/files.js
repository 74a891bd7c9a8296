import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import { isatty } from "node:tty";
import { FaultprintError } from "../errors.js";
import { causeOf, CliError } from "./failure.js";

const STANDARD_INPUT = "-";
const CHUNK_BYTES = 512 * 1024;
// Far more than any rule text may be, in any encoding.
const MOST_SMALL_FILE_BYTES = 4 * 1024 * 1024;

/** @param {string} path */
export const displayName = (path) => (path === STANDARD_INPUT ? "(standard input)" : path);

/** @param {string[]} operands */
export function inputPaths(operands) {
  if (operands.length > 0) return operands;
  if (!isatty(0)) return [STANDARD_INPUT];
  throw new CliError("give a file, pipe into this command, or give - to paste and end with Ctrl-D");
}

/** A file, or standard input, read once from start to end. */
export class InputFile {
  bytesRead = 0;
  /** 0 until it is opened, and for a pipe. */
  size = 0;
  #path;

  /** @param {string} path */
  constructor(path) {
    this.#path = path;
    this.name = displayName(path);
  }

  /**
   * Each chunk lasts until the next is asked for.
   *
   * @returns {AsyncGenerator<Uint8Array, void>}
   */
  async *chunks() {
    try {
      for await (const chunk of this.#path === STANDARD_INPUT ? process.stdin : this.#read()) {
        this.bytesRead += chunk.length;
        yield chunk;
      }
    } catch (cause) {
      throw new FaultprintError("UNREADABLE", causeOf(cause), { cause });
    }
  }

  *#read() {
    const descriptor = openSync(this.#path, "r");
    try {
      this.size = fstatSync(descriptor).size;
      const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
      for (let length; (length = readSync(descriptor, buffer)) > 0;) {
        yield buffer.subarray(0, length);
      }
    } finally {
      closeSync(descriptor);
    }
  }
}

/** @param {string} path */
export async function readSmallFile(path) {
  const file = new InputFile(path);
  const chunks = [];
  for await (const chunk of file.chunks()) {
    if (file.bytesRead > MOST_SMALL_FILE_BYTES) {
      throw new FaultprintError("TOO_LARGE", "the file is far too large to hold rules");
    }
    chunks.push(Buffer.from(chunk));
  }
  return Buffer.concat(chunks);
}
