import { AnyMap, traceSegment, decodedMappings } from "@jridgewell/trace-mapping";
import { SourceText } from "./source-text.js";

/** @import { TraceMap, SourceMapSegment } from "@jridgewell/trace-mapping" */

/**
 * Where a position in a built script came from; `OriginalPlace` in src/support/host.h.
 *
 * @typedef {object} OriginalPlace
 * @property {string} [problem] What went wrong, or is missing.
 * @property {string} [path] Absent if the position could not be mapped.
 * @property {string} [source] `path` without the host and folders that it was deployed under.
 * @property {string} [function]
 * @property {string} [code]
 * @property {string} [constructed] The class that the code there makes an instance of.
 * @property {number} [line]
 * @property {number} [column]
 * @property {boolean} [library]
 */

// Servers may put this line first, so that the map cannot be run as a script.
const GUARD_LINE = /^\uFEFF?(\)\]\}.*\n)?/;
const ABSOLUTE = /^([a-z][\w+.-]*:|\\\\)/i;
const ORIGIN = /^[a-z][\w+.-]*:(\/\/[^/]*)?/i;
const LEADING_DOTS = /^(\.{0,2}\/)+/;
const ERROR_CLASS = /^[A-Z].*(Error|Exception)$/;
const READABLE_NAME = /[\w$]{4,}$/;

/**
 * A source's path or URL, taking the map to lie beside the script.
 *
 * @param {string} source
 * @param {string} script
 */
function locate(source, script) {
  if (ABSOLUTE.test(source)) return source;
  const [origin] = ORIGIN.exec(script) ?? [""];
  if (source.startsWith("/")) return origin + source.replace(/^\/+/, "/");
  const parts = script.slice(origin.length).split(/[/\\]/).slice(0, -1);
  for (const part of source.split("/")) {
    if (part !== "..") parts.push(part);
    else if (parts.at(-1) !== "") parts.pop();
  }
  return origin + parts.join("/");
}

/** @param {unknown} json */
function parse(json) {
  const isBytes = json instanceof Uint8Array || json instanceof ArrayBuffer;
  const text = isBytes ? new TextDecoder().decode(json) : json;
  const map = typeof text === "string" ? JSON.parse(text.replace(GUARD_LINE, "")) : text;
  if (map?.mappings === undefined && map?.sections === undefined) {
    throw new Error("it has neither mappings nor sections");
  }
  return new AnyMap(map);
}

/** One script's map, parsed when a frame first needs it. */
export class ScriptMap {
  #json;
  /** @type {TraceMap | undefined} */
  #map;
  /** @type {string | undefined} */
  #problem;
  /** @type {Map<number, SourceText>} */
  #texts = new Map();

  /** @param {unknown} json */
  constructor(json) {
    this.#json = json;
  }

  /**
   * Never throws: it is called from inside the core.
   *
   * @param {string} script Without a query.
   * @param {number} line From 1.
   * @param {number} column From 1.
   * @param {string} reportedName
   * @returns {OriginalPlace}
   */
  resolve(script, line, column, reportedName) {
    if (this.#problem !== undefined) return { problem: this.#problem };
    try {
      this.#map ??= parse(this.#json);
      this.#json = undefined;
      return this.#trace(this.#map, script, line - 1, column - 1, reportedName);
    } catch (error) {
      const problem = `the source map is broken: ${/** @type {Error} */ (error)?.message}`;
      if (this.#map === undefined) this.#problem = problem;
      return { problem };
    }
  }

  /**
   * @param {TraceMap} map
   * @param {string} script
   * @param {number} line From 0.
   * @param {number} column From 0.
   * @param {string} reportedName
   * @returns {OriginalPlace}
   */
  #trace(map, script, line, column, reportedName) {
    const segment = traceSegment(map, line, column);
    if (segment === null || segment.length === 1 || !map.sources[segment[1]]) {
      return { problem: "the source map has nothing for this position" };
    }
    const [, index, originalLine, originalColumn] = segment;
    const source = map.resolvedSources[index];
    const path = locate(source, script);
    const place = {
      path,
      source: source.replace(LEADING_DOTS, ""),
      line: originalLine + 1,
      column: originalColumn + 1,
      library: path.includes("/node_modules/") || map.ignoreList?.includes(index),
    };
    const details = this.#textOf(map, index)?.describe(place.line, originalColumn);
    if (details !== undefined) return { ...place, ...details };
    return {
      ...place,
      problem: "the source map lacks this file's text, so a minified function cannot be named",
      function: READABLE_NAME.test(reportedName) ? reportedName : "",
      constructed: errorClassNear(map, line, segment),
    };
  }

  /**
   * @param {TraceMap} map
   * @param {number} index
   */
  #textOf(map, index) {
    const content = map.sourcesContent?.[index];
    if (content && !this.#texts.has(index)) this.#texts.set(index, new SourceText(content));
    return this.#texts.get(index);
  }
}

/**
 * Engines blame `new`, the class's name or the parenthesis after it.
 *
 * @param {TraceMap} map
 * @param {number} line
 * @param {Readonly<SourceMapSegment>} segment
 */
function errorClassNear(map, line, segment) {
  const segments = decodedMappings(map)[line];
  const index = segments.findIndex((other) => other === segment);
  return segments
    .slice(Math.max(0, index - 1), index + 2)
    .map((near) => (near.length === 5 ? map.names[near[4]] : ""))
    .find((name) => ERROR_CLASS.test(name));
}
