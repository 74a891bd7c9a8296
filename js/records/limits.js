export { MAX_EVENT_BYTES } from "../runtime/tape.js";

/** A request that holds many events may be larger than one event. */
export const MAX_BATCH_BYTES = 20 * 1024 * 1024;

export const EVENT_TOO_LARGE = "the record is larger than the limit of 2 MiB";
export const BATCH_TOO_LARGE = "the batch of events is larger than the limit of 20 MiB";
