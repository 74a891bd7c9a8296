// workerd compiles no bytes: there the .wasm file must be imported, which other runtimes cannot do.
// So "imports" in package.json sends `#full-wasm` and `#lite-wasm` to a file that imports it only
// under the `workerd` condition. Otherwise they lead here, to a file that is in the bundle already,
// so that a bundler makes no chunk for an import that never runs.

export const IS_WORKERD = "WebSocketPair" in globalThis;

/**
 * @param {object} imported What `#full-wasm` or `#lite-wasm` led to.
 * @returns {WebAssembly.Module}
 */
export function compiledModuleIn(imported) {
  if ("compiled" in imported && imported.compiled instanceof WebAssembly.Module) {
    return imported.compiled;
  }
  throw new Error(
    'bundle with the "workerd" condition and .wasm files as modules, or pass option "wasm"',
  );
}
