import { FaultprintError } from "../errors.js";

/** @typedef {Record<string, string[]>} OptionTypes The `typeof` results that each option allows. */

/**
 * Refuses an unknown option or one of the wrong type. `undefined` and `null` mean "not given".
 *
 * @param {unknown} options
 * @param {OptionTypes} types
 */
export function checkOptions(options, types) {
  if (typeof options !== "object" || options === null)
    throw invalidOption("options must be an object");
  for (const [name, value] of Object.entries(options)) {
    if (value == null) continue;
    if (!Object.hasOwn(types, name)) {
      throw invalidOption(
        `there is no option "${name}"; there are ${Object.keys(types).join(", ")}`,
      );
    }
    if (!types[name].includes(typeof value)) {
      throw invalidOption(
        `option "${name}" must be of type ${types[name].join(" or ")}, not ${typeof value}`,
      );
    }
  }
}

/**
 * Refuses each named option unless it is a whole number from 1 to `most`, or is not given.
 *
 * @param {Record<string, any>} options
 * @param {string[]} names
 */
export function checkWholeNumbers(options, names, most = 2 ** 31 - 1) {
  for (const name of names) {
    const value = options[name] ?? 1;
    if (Number.isInteger(value) && value >= 1 && value <= most) continue;
    throw invalidOption(`option "${name}" must be a whole number from 1 to ${most}`);
  }
}

/** @param {string} message */
export function invalidOption(message) {
  return new FaultprintError("INVALID_OPTION", message);
}
