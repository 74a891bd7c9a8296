// Times several ways of doing one job in the same run, taking turns so that each meets the same
// conditions.

const ROUNDS = 21;
const WARM_UP_MS = 300;
const ROUND_MS = 25;

/** Results are added here, so that the work cannot be optimised away. */
export const sink = { total: 0 };

/**
 * @template T
 * @param {(input: T) => string} work
 * @param {T[]} inputs
 * @param {number} duration In milliseconds.
 * @returns {number} Microseconds for one input.
 */
function time(work, inputs, duration) {
  const start = performance.now();
  let done = 0;
  do {
    for (const input of inputs) sink.total += work(input).length;
    done += inputs.length;
  } while (performance.now() - start < duration);
  return ((performance.now() - start) * 1000) / done;
}

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((left, right) => left - right)[values.length >> 1];
}

/**
 * @template T
 * @param {T[]} inputs
 * @param {Record<string, (input: T) => string>} sides
 * @returns {Record<string, number>} Each side's median microseconds for one input.
 */
export function race(inputs, sides) {
  const entries = Object.entries(sides).map(([name, work]) => ({
    name,
    work,
    times: /** @type {number[]} */ ([]),
  }));
  for (const { work } of entries) time(work, inputs, WARM_UP_MS);
  for (let round = 0; round < ROUNDS; round++) {
    for (const { work, times } of round % 2 === 0 ? entries : entries.toReversed()) {
      times.push(time(work, inputs, ROUND_MS));
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)]));
}

/**
 * Prints one row: how many times faster faultprint is than a baseline.
 *
 * @param {string} work
 * @param {{ ours: number, theirs: number, baseline: string, floor?: number, unit?: string }} row
 */
export function report(work, { ours, theirs, baseline, floor, unit = "µs" }) {
  const ratio = theirs / ours;
  const verdict = floor === undefined ? "" : ` (floor ${floor}x${ratio < floor ? ": SHORT" : ""})`;
  const times = `${ours.toFixed(1)} ${unit} against ${theirs.toFixed(1)} ${unit}`;
  console.log(
    `${work.padEnd(26)} ${`${ratio.toFixed(2)}x`.padStart(7)}  ${times.padEnd(30)} ${baseline}${verdict}`,
  );
}
