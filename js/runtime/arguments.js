import { FaultprintError } from "../errors.js";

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
  const isTime = typeof time === "number" || time instanceof Date;
  const milliseconds = isTime ? new Date(time).getTime() : NaN;
  if (Number.isNaN(milliseconds)) {
    throw invalidArgument("a time must be a Date or milliseconds since 1970");
  }
  return milliseconds;
}
