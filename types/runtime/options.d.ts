/** @typedef {Record<string, string[]>} OptionTypes The `typeof` results that each option allows. */
/**
 * Refuses an unknown option or one of the wrong type. `undefined` and `null` mean "not given".
 *
 * @param {unknown} options
 * @param {OptionTypes} types
 */
export function checkOptions(options: unknown, types: OptionTypes): void;
/**
 * Refuses each named option unless it is a whole number from 1 to `most`, or is not given.
 *
 * @param {Record<string, any>} options
 * @param {string[]} names
 */
export function checkWholeNumbers(options: Record<string, any>, names: string[], most?: number): void;
/** @param {string} message */
export function invalidOption(message: string): FaultprintError;
/**
 * The `typeof` results that each option allows.
 */
export type OptionTypes = Record<string, string[]>;
import { FaultprintError } from "../errors.js";
