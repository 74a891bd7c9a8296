import createModule from "../wasm/full.js";
import { coreLoader } from "./load.js";
import { compiledModuleIn, IS_WORKERD } from "./workerd.js";

export const loadCore = coreLoader(createModule, () =>
  IS_WORKERD
    ? import("#full-wasm").then(compiledModuleIn)
    : new URL("../wasm/full.wasm", import.meta.url),
);
