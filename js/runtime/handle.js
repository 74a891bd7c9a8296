import { FaultprintError } from "../errors.js";

/** @type {FinalizationRegistry<() => void> | undefined} */
const forgotten = globalThis.FinalizationRegistry && new FinalizationRegistry((free) => free());

/** An object in the core, freed on request or else when nothing refers to it any more. */
export class Handle {
  /**
   * What bindings/host.cpp keeps for it.
   *
   * @type {{ openKeys: string[], patterns: RegExp[], sourceMaps?: unknown }}
   */
  host = { openKeys: [], patterns: [] };
  #name;
  #address;
  #destroy;

  /**
   * @param {string} name What to call it in an error.
   * @param {number} address
   * @param {(address: number) => void} destroy
   */
  constructor(name, address, destroy) {
    this.#name = name;
    this.#address = address;
    this.#destroy = destroy;
    forgotten?.register(this, destroy.bind(null, address), this);
  }

  get address() {
    if (this.#address === 0)
      throw new FaultprintError("DISPOSED", `this ${this.#name} was disposed`);
    return this.#address;
  }

  release() {
    if (this.#address === 0) return;
    forgotten?.unregister(this);
    this.#destroy(this.#address);
    this.#address = 0;
  }
}
