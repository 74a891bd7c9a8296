import { SourceMaps } from "faultprint/source-maps";
import { SAMPLES } from "../samples/catalog.js";
import { groupBy } from "./collections.js";
import { Dataset } from "./dataset.js";

/** @import { Sample, SampleId } from "../samples/catalog.js" */
/** @typedef {{ label: string, runtime: string, input: unknown }} SampleLine */

const DAY_MS = 24 * 60 * 60 * 1000;

/**
 * @param {string} url
 * @param {AbortSignal} [signal]
 * @returns {Promise<any[]>}
 */
export async function fetchLines(url, signal) {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`the sample's server answered with status ${response.status}`);
  const lines = (await response.text()).trimEnd().split("\n");
  return lines.map((line) => JSON.parse(line));
}

/** Park and Miller's generator, so that a sample looks the same on every visit. */
function seededRandom() {
  const [multiplier, modulus] = [48_271, 2 ** 31 - 1];
  let state = 1;
  return () => (state = (state * multiplier) % modulus) / modulus;
}

/**
 * Repeats each bug's lines in inverse proportion to its rank, as real error counts tend to fall.
 *
 * @param {SampleLine[][]} bugs
 * @param {number} total
 */
function repeat(bugs, total) {
  const weights = bugs.map((_, rank) => 1 / (rank + 1));
  const sum = weights.reduce((a, b) => a + b);
  const counts = weights.map((weight) => Math.floor((total * weight) / sum));
  counts[0] += total - counts.reduce((a, b) => a + b);
  return bugs.map((lines, rank) =>
    Array.from({ length: counts[rank] }, (_, index) => lines[index % lines.length]),
  );
}

/**
 * Gives each bug a peak at some hour of the last day.
 *
 * @param {SampleLine[][]} bugs
 */
function withSimulatedTimes(bugs) {
  const random = seededRandom();
  const start = Date.now() - DAY_MS;
  const events = bugs.flatMap((lines) => {
    const peak = random();
    return lines.map(({ label, runtime, input }) => {
      const partOfDay = (1 + peak + (random() - random()) * random()) % 1;
      return { label, input, origin: runtime, time: Math.round(start + partOfDay * DAY_MS) };
    });
  });
  return events.sort((a, b) => a.time - b.time);
}

/**
 * @param {SampleId} id
 * @param {import("./jobs.js").Job} job
 */
export async function loadSample(id, job) {
  /** @type {Sample} */
  const { files, labels, maps, repeatTo } = SAMPLES[id];
  job.report("Loading the sample", 0);
  /** @type {SampleLine[]} */
  const lines = (await Promise.all(files.map((url) => fetchLines(url, job.signal)))).flat();
  const chosen = lines.filter(({ label }) => labels?.test(label) ?? true);
  const bugs = [...groupBy(chosen, ({ label }) => label).values()];

  const dataset = new Dataset();
  dataset.events = withSimulatedTimes(repeatTo ? repeat(bugs, repeatTo) : bugs);
  for (const { script, map } of maps ? await fetchLines(maps, job.signal) : []) {
    (dataset.sourceMaps ??= new SourceMaps()).add(script, map);
    dataset.mapCount++;
  }
  return dataset;
}
