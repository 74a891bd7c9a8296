import createModule from "../wasm/lite.js";
import { coreLoader } from "./load.js";

export const loadCore = coreLoader(
  createModule,
  () => new URL("../wasm/lite.wasm", import.meta.url),
);
