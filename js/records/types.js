// The types of faultprint/records.

/**
 * @typedef {object} EventRecord
 * @property {"record"} kind
 * @property {number} line Where it starts, from 1.
 * @property {unknown} input For `fingerprint`. Bytes are a view of the source's chunk: if the source
 *   reuses its buffer, they last until the next batch is asked for.
 * @property {unknown} [label] That of a `{ label, input }` line.
 */

/**
 * Something that could not be read.
 *
 * @typedef {object} Problem
 * @property {"problem"} kind
 * @property {number} [line] Absent if it concerns the whole file.
 * @property {string} message
 */

/**
 * A guess that the reader had to make.
 *
 * @typedef {object} Notice
 * @property {"notice"} kind
 * @property {number} [line]
 * @property {string} message
 */

/** @typedef {EventRecord | Problem | Notice} Entry */

/**
 * @typedef {string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array>
 *   | Iterable<Uint8Array> | AsyncIterable<Uint8Array>} Source
 */

/**
 * @typedef {object} ReadOptions
 * @property {boolean} [tracesOnly] Leaves out the ordinary lines of a text log.
 * @property {(bytes: Uint8Array) => boolean} [isUtf8] A faster check, where the host has one.
 */

/**
 * A line of a text log.
 *
 * @typedef {object} LogLine
 * @property {number} number
 * @property {string} text Without colours and prefix, with its indentation.
 * @property {number} fields How many fields the prefix had, such as a time and a level.
 * @property {string} topics Those of them that a message keeps, such as "[db] ".
 * @property {number} margin The indentation of the whole line, before any prefix.
 * @property {string} [container] The container that the prefix names.
 */

export {};
