import { FaultprintError } from "../errors.js";
import { Core } from "./core.js";

/** @import { WasmSource } from "../types.js" */
/** @typedef {(settings: object) => Promise<import("./core.js").Exports>} ModuleFactory */

/** @param {string | URL} location */
async function readBytes(location) {
  // Asked for at run time, so that bundlers for browsers see no import of a Node module.
  const files = globalThis.process?.getBuiltinModule?.("node:fs");
  if (files && !/^(https?|data|blob):/.test(String(location))) {
    return files.readFileSync(String(location).startsWith("file:") ? new URL(location) : location);
  }
  const response = await fetch(location);
  if (!response.ok) throw new Error(`${location} answered with status ${response.status}`);
  return response.arrayBuffer();
}

/** @param {WasmSource} source */
async function compile(source) {
  if (source instanceof WebAssembly.Module) return source;
  const isLocation = typeof source === "string" || source instanceof URL;
  return WebAssembly.compile(
    isLocation ? await readBytes(source) : /** @type {BufferSource} */ (source),
  );
}

/**
 * @param {ModuleFactory} createModule
 * @param {WebAssembly.Module} compiled
 * @returns {Promise<import("./core.js").Exports>}
 */
function instantiate(createModule, compiled) {
  return new Promise((resolve, reject) => {
    /** @type {(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void) => object} */
    const instantiateWasm = (imports, done) => {
      WebAssembly.instantiate(compiled, imports).then(done).catch(reject);
      return {};
    };
    createModule({ instantiateWasm }).then(resolve, reject);
  });
}

/**
 * Gives a function that loads one module. Callers share the instance, unless they name a source of
 * their own. A load that failed is tried again the next time.
 *
 * @param {ModuleFactory} createModule
 * @param {() => WasmSource | Promise<WasmSource>} defaultSource
 * @returns {(source?: WasmSource) => Promise<Core>}
 */
export function coreLoader(createModule, defaultSource) {
  /** @type {Map<string | undefined, Promise<Core>>} */
  const byLocation = new Map();
  /** @type {WeakMap<object, Promise<Core>>} */
  const byObject = new WeakMap();

  /** @param {WasmSource} [source] */
  async function load(source) {
    const compiled = await compile(source ?? (await defaultSource()));
    return new Core(await instantiate(createModule, compiled));
  }

  return (source) => {
    const key = source instanceof URL ? source.href : source;
    const cache = /** @type {Map<unknown, Promise<Core>>} */ (
      typeof key === "object" && key ? byObject : byLocation
    );
    const loading =
      cache.get(key) ??
      load(source).catch((cause) => {
        cache.delete(key);
        const reason = cause?.message ?? cause;
        throw new FaultprintError("LOAD_FAILED", `the WebAssembly module did not load: ${reason}`, {
          cause,
        });
      });
    cache.set(key, loading);
    return loading;
  };
}
