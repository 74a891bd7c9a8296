import createModule from "../wasm/lite.js";
import { coreLoader } from "./load.js";
import { compiledModuleIn, IS_WORKERD } from "./workerd.js";

export const loadCore = coreLoader(createModule, () =>
  IS_WORKERD
    ? import("#lite-wasm").then(compiledModuleIn)
    : new URL("../wasm/lite.wasm", import.meta.url),
);
