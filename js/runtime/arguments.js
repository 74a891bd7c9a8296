import { FaultprintError } from "../errors.js";

/** The end of the range of a Date, which reaches as far back. */
export const LATEST_TIME = 8.64e15;

/** @param {string} message */
export function invalidArgument(message) {
  return new FaultprintError("INVALID_ARGUMENT", message);
}

/**
 * @param {string} name
 * @param {unknown} value
 */
export function checkText(name, value) {
  if (typeof value !== "string") throw invalidArgument(`${name} must be a string`);
  return value;
}

/**
 * @param {unknown} time A date or milliseconds since 1970; if not given, the wall clock.
 * @returns {number} Whole milliseconds.
 */
export function checkTime(time) {
  if (time == null) return Date.now();
  const milliseconds = time instanceof Date ? time.getTime() : time;
  if (typeof milliseconds !== "number" || !(Math.abs(milliseconds) <= LATEST_TIME)) {
    throw invalidArgument("a time must be a Date or milliseconds since 1970");
  }
  return Math.floor(milliseconds);
}
