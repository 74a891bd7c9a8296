import createModule from "../wasm/full.js";
import { coreLoader } from "./load.js";

export const loadCore = coreLoader(
  createModule,
  () => new URL("../wasm/full.wasm", import.meta.url),
);
