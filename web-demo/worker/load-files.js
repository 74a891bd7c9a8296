import { decodeText, readRecords } from "faultprint/records";
import { SourceMaps } from "faultprint/source-maps";
import { Dataset } from "./dataset.js";

/** @import { Entry } from "faultprint/records" */
/** @import { Job } from "./jobs.js" */

const MAP_ENDING = /\.map(\.json)?$/i;
const MAP_OPENING =
  /^\W*"version"\s*:\s*3\s*,\s*"(file|sourceRoot|sources|names|mappings|sections)"/;
const OPENING_BYTES = 64;
const CHUNK_BYTES = 256 * 1024;

/** @param {File} file */
async function isSourceMap(file) {
  return MAP_ENDING.test(file.name) || MAP_OPENING.test(await file.slice(0, OPENING_BYTES).text());
}

/**
 * A map belongs to the script that it is named after, and to the one in its `file` field.
 *
 * @param {Dataset} dataset
 * @param {File} file
 */
async function addSourceMap(dataset, file) {
  const text = decodeText(new Uint8Array(await file.arrayBuffer()));
  const map = JSON.parse(text.replace(/^\)\]\}'.*/, ""));
  if (typeof map?.mappings !== "string" && !Array.isArray(map?.sections)) {
    throw new Error('a source map needs "mappings" or "sections"');
  }
  dataset.sourceMaps ??= new SourceMaps();
  for (const script of new Set([file.name.replace(MAP_ENDING, ""), map.file])) {
    if (script && typeof script === "string") dataset.sourceMaps.add(script, map);
  }
  dataset.mapCount++;
}

/**
 * @param {File} file
 * @param {Job} job
 */
async function* chunksOf(file, job) {
  for (let start = 0; start < file.size; start += CHUNK_BYTES) {
    await job.breathe(`Reading ${file.name}`, start / file.size);
    yield new Uint8Array(await file.slice(start, start + CHUNK_BYTES).arrayBuffer());
  }
}

/**
 * @param {Dataset} dataset
 * @param {Entry} entry
 * @param {string} fileName
 */
function addEntry(dataset, entry, fileName) {
  const origin = entry.line === undefined ? fileName : `${fileName}:${entry.line}`;
  if (entry.kind === "problem") return dataset.problems.add(origin, entry.message);
  if (entry.kind === "notice") return dataset.notices.add(origin, entry.message);
  const label = typeof entry.label === "string" ? entry.label : JSON.stringify(entry.label);
  // The reader gives no times, so an event's position stands in for one.
  dataset.events.push({ input: entry.input, label, origin, time: dataset.events.length });
}

/**
 * Reads files as the command line does. One that cannot be read is listed, and the rest go on.
 *
 * @param {{ files: File[], tracesOnly: boolean }} source
 * @param {Job} job
 */
export async function loadFiles({ files, tracesOnly }, job) {
  const dataset = new Dataset();
  for (const file of files) {
    job.report(`Reading ${file.name}`, 0);
    try {
      if (await isSourceMap(file)) {
        await addSourceMap(dataset, file);
        continue;
      }
      for await (const entries of readRecords(chunksOf(file, job), { tracesOnly })) {
        for (const entry of entries) addEntry(dataset, entry, file.name);
      }
    } catch (error) {
      job.signal.throwIfAborted();
      const { message } = /** @type {Error} */ (error);
      dataset.problems.add(file.name, `the file could not be read: ${message}`);
    }
  }
  return dataset;
}
