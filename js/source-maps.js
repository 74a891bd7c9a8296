import { invalidOption } from "./runtime/options.js";
import { ScriptMap } from "./source-maps/script-map.js";

// Trying every ending of a longer URL would take quadratic time.
const LONGEST_ENDING = 512;

/** @param {string} url */
function withoutQuery(url) {
  return url.replace(/[?#][^]*/, "");
}

/**
 * One spelling for a script, whether it is named by a `file:` URL or a path on any system.
 *
 * @param {string} url
 */
function keyOf(url) {
  const key = url.replaceAll("\\", "/").replace(/^file:\/\/(\/(?=\w:))?|#[^]*/g, "");
  try {
    return decodeURI(key);
  } catch {
    return key;
  }
}

/** Source maps by the script that each belongs to, for the option `sourceMaps`. */
export class SourceMaps {
  /** @type {Map<string, ScriptMap>} */
  #maps = new Map();
  /** @type {Map<string, string>} For each script that was added with a query, the latest key. */
  #versioned = new Map();

  /**
   * Adds a script's map, or replaces it. Engines that already exist see the change. The map is not
   * read until a frame needs it, and if it is broken, `explain()` says so.
   *
   * @param {string | URL} scriptUrl The script's URL or path as stacks have it, or the end of that.
   * @param {string | Uint8Array | object} mapJson
   */
  add(scriptUrl, mapJson) {
    if (!(scriptUrl instanceof URL) && (typeof scriptUrl !== "string" || scriptUrl === "")) {
      throw invalidOption("a source map needs its script's URL or path");
    }
    const key = keyOf(String(scriptUrl));
    this.#maps.set(key, new ScriptMap(mapJson));
    if (key.includes("?")) this.#versioned.set(withoutQuery(key), key);
    return this;
  }

  /**
   * Forgets a script's map, and says whether there was one.
   *
   * @param {string | URL} scriptUrl As it was given to `add`.
   */
  delete(scriptUrl) {
    const key = keyOf(String(scriptUrl));
    if (this.#versioned.get(withoutQuery(key)) === key) this.#versioned.delete(withoutQuery(key));
    return this.#maps.delete(key);
  }

  /**
   * Where a frame came from. Engines call this.
   *
   * @param {string} script
   * @param {number} line From 1.
   * @param {number} column From 1.
   * @param {string} [reportedName] The function's name in the stack.
   * @returns {import("./source-maps/script-map.js").OriginalPlace}
   */
  resolve(script, line, column, reportedName = "") {
    const key = keyOf(script);
    const map = this.#find(key);
    if (map === undefined) return { problem: "there is no source map for this script" };
    return map.resolve(
      withoutQuery(script.startsWith("file:") ? key : script),
      line,
      column,
      reportedName,
    );
  }

  /** @param {string} key */
  #find(key) {
    const plain = withoutQuery(key);
    // rollbar.js cuts queries off. A frame that has one must not get another version's map.
    const exact = this.#maps.get(key) ?? this.#maps.get(this.#versioned.get(key) ?? plain);
    if (exact !== undefined) return exact;
    const ending = plain.slice(-LONGEST_ENDING);
    for (let slash = ending.indexOf("/"); slash >= 0; slash = ending.indexOf("/", slash + 1)) {
      const map = this.#maps.get(ending.slice(slash)) ?? this.#maps.get(ending.slice(slash + 1));
      if (map !== undefined) return map;
    }
    return undefined;
  }
}
