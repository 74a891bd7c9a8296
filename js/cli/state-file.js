// An issue store that is kept in a file.
import * as fs from "node:fs";
import { dirname } from "node:path";
import { FaultprintError } from "../errors.js";
import { createIssueStore } from "../issues.js";
import { causeOf, CliError } from "./failure.js";

/** @import { IssueStore, IssueStoreOptions } from "../issues.js" */

/** @param {string} path */
function readIfPresent(path) {
  try {
    return fs.readFileSync(path);
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code === "ENOENT") return undefined;
    throw new CliError(`${path}: ${causeOf(error)}`);
  }
}

/**
 * A reader sees the old file or the new one, whenever this is interrupted.
 *
 * @param {string} path
 * @param {Uint8Array} bytes
 */
function replaceFile(path, bytes) {
  const old = fs.statSync(path, { throwIfNoEntry: false });
  const target = old ? fs.realpathSync(path) : path;
  const temporary = `${target}.${process.pid}.tmp`;
  try {
    fs.writeFileSync(temporary, bytes, { mode: old?.mode, flush: true });
    if (old) fs.chmodSync(temporary, old.mode);
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

export class StateFile {
  #bytes;

  /** @param {string} path */
  constructor(path) {
    this.path = path;
    this.#bytes = readIfPresent(path);
  }

  get exists() {
    return this.#bytes !== undefined;
  }

  /** Fails now, rather than after a long input has been read. */
  checkWritable() {
    try {
      fs.accessSync(dirname(this.path), fs.constants.W_OK);
      if (this.exists) fs.accessSync(this.path, fs.constants.W_OK);
    } catch (error) {
      throw this.#notWritten(causeOf(error));
    }
  }

  /** @param {IssueStoreOptions & { embed?: undefined }} options */
  async open(options) {
    try {
      return await createIssueStore({ ...options, state: this.#bytes });
    } catch (error) {
      if (!(error instanceof FaultprintError && error.code.includes("STATE"))) throw error;
      throw new CliError(`${this.path}: ${error.message}; the file was left as it is`);
    }
  }

  /** @param {IssueStore} store */
  save(store) {
    const bytes = store.save();
    const present = readIfPresent(this.path);
    if (present && !(this.#bytes && present.equals(this.#bytes))) {
      throw this.#notWritten("another command has changed it meanwhile; run this one again");
    }
    try {
      replaceFile(this.path, bytes);
    } catch (error) {
      throw this.#notWritten(causeOf(error));
    }
  }

  /** @param {string} cause */
  #notWritten(cause) {
    return new CliError(`${this.path} cannot be written: ${cause}`);
  }
}
