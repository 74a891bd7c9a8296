// What all integrations share. Nothing here throws: after a failure, the event goes out unchanged.
import { checkIntegrationOptions, engineFor, samplerFor } from "./options.js";
import { WaitingRoom } from "./waiting-room.js";

/** @import { IntegrationOptions } from "./options.js" */

/**
 * Where one SDK's events keep things.
 *
 * @typedef {object} Vendor
 * @property {(event: any, hash: string) => void} setHash Leaves alone a fingerprint that the app set.
 * @property {(event: any, weight: number) => void} setWeight
 * @property {(event: any) => string | undefined} [subgroupOf] What else splits the vendor's groups.
 * @property {Record<string, string[]>} [choices] Its own options, and the values each allows.
 */

/** @param {unknown} error */
function warn(error) {
  console.warn("faultprint:", error);
}

export class Grouper {
  /** @type {import("../fingerprinter.js").Fingerprinter | undefined} */
  #engine;
  /** @type {import("../sampler.js").Sampler | undefined} */
  #sampler;
  #reported = new Set();
  #vendor;
  #room;
  #onFailure;

  /**
   * @param {Vendor} vendor
   * @param {IntegrationOptions} options
   */
  constructor(vendor, options) {
    this.#vendor = vendor;
    this.#room = new WaitingRoom(options?.waitMs);
    this.#onFailure = typeof options?.onFailure === "function" ? options.onFailure : warn;
    /** Whether events get fingerprints, once that is known. It never rejects. */
    this.ready = this.#load(options)
      .catch((error) => this.report(error))
      .then(() => {
        this.#room.close();
        return this.#engine !== undefined;
      });
  }

  /** Whether an event that came now can expect to be counted, if sampling was asked for. */
  get counts() {
    return this.#room.isOpen || Boolean(this.#engine && this.#sampler);
  }

  /**
   * @template T
   * @param {() => T} proceed Called at once, unless the module is worth waiting for.
   * @returns {T | Promise<T>}
   */
  afterLoad(proceed) {
    return this.#room.pass(proceed);
  }

  /**
   * Gives the event its fingerprint.
   *
   * @param {object} event
   * @param {() => object} [inputOf] Gives what to read, if the event lacks something.
   */
  mark(event, inputOf = () => event) {
    if (!this.#engine) return;
    try {
      this.#vendor.setHash(event, this.#engine.fingerprint(inputOf()).hash);
    } catch (error) {
      this.report(error);
    }
  }

  /**
   * Counts the event under the fingerprint that it has by now, and gives a kept one its weight.
   *
   * @param {object} event
   */
  keeps(event) {
    if (!this.#engine || !this.#sampler) return true;
    try {
      const { hash } = this.#engine.fingerprint(event);
      const subgroup = this.#vendor.subgroupOf?.(event) ?? "";
      const { keep, weight } = this.#sampler.sample(hash + subgroup);
      if (keep) this.#vendor.setWeight(event, weight);
      return keep;
    } catch (error) {
      this.report(error);
      return true;
    }
  }

  /**
   * Once for each kind, since the report may itself become an event that fails.
   *
   * @param {any} error
   */
  report(error) {
    const kind = error?.code ?? error?.name;
    if (this.#reported.has(kind)) return;
    this.#reported.add(kind);
    try {
      this.#onFailure(error);
    } catch {
      warn(error);
    }
  }

  /** @param {IntegrationOptions} options */
  async #load(options) {
    checkIntegrationOptions(options, this.#vendor.choices ?? {});
    // Fingerprints do not depend on the sampler, so they go on without it.
    const report = (/** @type {unknown} */ error) => this.report(error);
    await Promise.all([
      engineFor(options).then((engine) => (this.#engine = engine)),
      samplerFor(options).then((sampler) => (this.#sampler = sampler), report),
    ]);
  }
}
