export type EventRecord = {
    kind: "record";
    /**
     * Where it starts, from 1.
     */
    line: number;
    /**
     * For `fingerprint`. Bytes are a view of the source's chunk: if the source
     * reuses its buffer, they last until the next batch is asked for.
     */
    input: unknown;
    /**
     * That of a `{ label, input }` line.
     */
    label?: unknown;
};
/**
 * Something that could not be read.
 */
export type Problem = {
    kind: "problem";
    /**
     * Absent if it concerns the whole file.
     */
    line?: number | undefined;
    message: string;
};
/**
 * A guess that the reader had to make.
 */
export type Notice = {
    kind: "notice";
    line?: number | undefined;
    message: string;
};
export type Entry = EventRecord | Problem | Notice;
export type Source = string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | Iterable<Uint8Array> | AsyncIterable<Uint8Array>;
export type ReadOptions = {
    /**
     * Leaves out the ordinary lines of a text log.
     */
    tracesOnly?: boolean | undefined;
    /**
     * A faster check, where the host has one.
     */
    isUtf8?: ((bytes: Uint8Array) => boolean) | undefined;
};
/**
 * A line of a text log.
 */
export type LogLine = {
    number: number;
    /**
     * Without colours and prefix, with its indentation.
     */
    text: string;
    /**
     * How many fields the prefix had, such as a time and a level.
     */
    fields: number;
    /**
     * Those of them that a message keeps, such as "[db] ".
     */
    topics: string;
    /**
     * The indentation of the whole line, before any prefix.
     */
    margin: number;
    /**
     * The container that the prefix names.
     */
    container?: string | undefined;
};
