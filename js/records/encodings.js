// Tells a file's encoding from its first bytes, and mends bytes that are not UTF-8.
import { FaultprintError } from "../errors.js";
import { joinBytes, startsWith, toBytes } from "./bytes.js";

const SNIFFED_BYTES = 1024;
const LONGEST_SEQUENCE = 4;
const FIRST_NON_ASCII = 0x80;

// Windows-1252 is Latin-1 but for these, from 0x80. Node's own decoder gets them wrong.
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

const REFUSED_SIGNATURES = [
  ["\xff\xfe\0\0", "UTF-32 text; save it as UTF-8"],
  ["\0\0\xfe\xff", "UTF-32 text; save it as UTF-8"],
  ["PK\x03\x04", "a ZIP archive or an office document; unpack it or export it as text"],
  ["\x28\xb5\x2f\xfd", "compressed with zstd; pipe it through zstdcat"],
  ["\xfd7zXZ", "compressed with xz; pipe it through xzcat"],
  ["BZh91AY", "compressed with bzip2; pipe it through bzcat"],
  ["\x1f\x8b", "compressed with gzip; pipe it through zcat"],
  ["\x7fELF", "a program or a core dump; give the backtrace that gdb prints for it"],
  ["MDMP", "a minidump; give its symbolicated stack trace"],
  ["%PDF-", "a PDF document; save it as plain text"],
  ["{\\rtf", "a rich text document; save it as plain text"],
  ["\x89PNG", "an image, not text"],
  ["\xff\xd8\xff", "an image, not text"],
];

/** @param {string} what */
const refusal = (what) => new FaultprintError("UNREADABLE", `the file is ${what}`);

/**
 * Without a byte-order mark, UTF-16 shows in the zero that goes with each ASCII character.
 *
 * @param {Uint8Array} sample
 */
function unmarkedUtf16(sample) {
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += byte === 0 ? 1 : 0));
  const [even, odd] = zeros.map((count) => count / (sample.length / 2));
  const [most, few] = [0.5, 0.1];
  if (odd > most && even < few) return "utf-16le";
  return even > most && odd < few ? "utf-16be" : undefined;
}

/**
 * @param {Uint8Array} head The start of a file.
 * @returns {"utf-8" | "utf-16le" | "utf-16be"}
 */
export function detectEncoding(head) {
  const refused = REFUSED_SIGNATURES.find(([signature]) => startsWith(head, signature));
  if (refused) throw refusal(refused[1]);
  if (startsWith(head, "\xff\xfe")) return "utf-16le";
  if (startsWith(head, "\xfe\xff")) return "utf-16be";
  const sample = head.subarray(0, SNIFFED_BYTES);
  const utf16 = unmarkedUtf16(sample);
  if (utf16) return utf16;
  // A Sentry envelope is JSON that may go on with a binary attachment.
  if (looksBinary(sample) && !startsWith(head, "{")) throw refusal("binary, not text");
  return "utf-8";
}

/**
 * A stray control character in a message does not make a log binary.
 *
 * @param {Uint8Array} sample
 */
function looksBinary(sample) {
  const [bell, carriageReturn, escape, space] = [0x07, 0x0d, 0x1b, 0x20];
  const [tolerated, toleratedShare] = [3, 0.05];
  const odd = sample.filter(
    (byte) => byte < bell || (byte > carriageReturn && byte < space && byte !== escape),
  );
  return odd.length > Math.max(tolerated, sample.length * toleratedShare);
}

const strictDecoder = new TextDecoder("utf-8", { fatal: true });

/** @param {Uint8Array} bytes */
export function isUtf8(bytes) {
  try {
    strictDecoder.decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** @param {number} byte */
const isContinuation = (byte) => (byte & 0xc0) === 0x80;

/**
 * The length of the UTF-8 sequence that `lead` starts; 0 if it starts none.
 *
 * @param {number} lead
 */
function sequenceLength(lead) {
  if (lead < FIRST_NON_ASCII) return 1;
  if (lead < 0xc2 || lead > 0xf4) return 0;
  if (lead < 0xe0) return 2;
  return lead < 0xf0 ? 3 : LONGEST_SEQUENCE;
}

/**
 * Where the last character starts if the chunk ends inside it; else the chunk's length.
 *
 * @param {Uint8Array} bytes
 */
export function endOfWholeCharacters(bytes) {
  for (let start = bytes.length - 1; start > bytes.length - LONGEST_SEQUENCE; start--) {
    if (start < 0) break;
    if (isContinuation(bytes[start])) continue;
    return start + sequenceLength(bytes[start]) > bytes.length ? start : bytes.length;
  }
  return bytes.length;
}

/** @param {Uint8Array} bytes */
function isWholeSequence(bytes) {
  if (bytes.length === 0 || bytes.length < sequenceLength(bytes[0])) return false;
  return bytes.subarray(1).every(isContinuation);
}

/**
 * Reads each byte that is no part of a UTF-8 sequence as Windows-1252, so that a log to which
 * programs wrote in both comes out right.
 *
 * @param {Uint8Array} bytes
 * @param {(byte: number, character: string) => void} onGuess
 */
export function mendAsWindows1252(bytes, onGuess) {
  const parts = [];
  let copied = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] < FIRST_NON_ASCII) continue;
    const sequence = bytes.subarray(i, i + sequenceLength(bytes[i]));
    if (isWholeSequence(sequence)) {
      i += sequence.length - 1;
      continue;
    }
    const character = WINDOWS_1252[bytes[i] - FIRST_NON_ASCII] ?? String.fromCharCode(bytes[i]);
    onGuess(bytes[i], character);
    parts.push(bytes.subarray(copied, i), toBytes(character));
    copied = i + 1;
  }
  return joinBytes([...parts, bytes.subarray(copied)]);
}
