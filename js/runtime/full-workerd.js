// @ts-expect-error Only workerd imports a .wasm file as a compiled module.
import compiled from "../wasm/full.wasm";

export { compiled };
