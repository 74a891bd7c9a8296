// Where `#full-wasm` and `#lite-wasm` lead outside workerd, which alone imports them.
export {};
