// Calls the user's `embed` so that it can never cost an event: with a time-out, rate limits and a
// circuit breaker.
import { checkOptions, checkWholeNumbers, invalidOption } from "../runtime/options.js";
import { RateLimiter } from "./rate-limiter.js";

/** @import { Embed, EmbeddingOptions, Refusal } from "./types.js" */

/**
 * With a refusal, the vector is empty.
 *
 * @typedef {{ vector: Float32Array, refusal?: Refusal }} Answer
 */

const MOST_DIMENSIONS = 4096;
const LONGEST_MODEL_NAME = 128;
const MILLIONTHS = 1e6;
const WHOLE_NUMBERS = ["timeoutMs", "breakerFailures", "breakerMs", "maxBytes"];
const EMBEDDING_OPTIONS = {
  model: ["string"],
  maxDistance: ["number"],
  rateLimit: ["object"],
  sharedRateLimiter: ["object"],
  ...Object.fromEntries(WHOLE_NUMBERS.map((name) => [name, ["number"]])),
};

/**
 * @param {Refusal} refusal
 * @returns {Answer}
 */
function refused(refusal) {
  return { vector: new Float32Array(0), refusal };
}

/** @param {unknown} values */
function answerOf(values) {
  const isList = Array.isArray(values) || ArrayBuffer.isView(values);
  const vector = Float32Array.from(isList ? /** @type {number[]} */ (values) : []);
  const hasDirection = vector.every(Number.isFinite) && vector.some((value) => value !== 0);
  return hasDirection && vector.length <= MOST_DIMENSIONS ? { vector } : refused("embed-failed");
}

/** @param {EmbeddingOptions} options */
function checkEmbeddingOptions(options) {
  checkOptions(options, EMBEDDING_OPTIONS);
  checkWholeNumbers(options, WHOLE_NUMBERS);
  const { model, maxDistance, sharedRateLimiter } = options;
  if (model === "" || (model?.length ?? 0) > LONGEST_MODEL_NAME) {
    throw invalidOption(`option "model" must have 1 to ${LONGEST_MODEL_NAME} characters`);
  }
  if (maxDistance != null && !(maxDistance >= 0 && maxDistance <= 1)) {
    throw invalidOption('option "maxDistance" must be from 0 to 1');
  }
  if (sharedRateLimiter && typeof sharedRateLimiter.take !== "function") {
    throw invalidOption('option "sharedRateLimiter" must be a RateLimiter');
  }
}

export class Embedder {
  #embed;
  #timeoutMs;
  #limiters;
  #breakerFailures;
  #breakerMs;
  #failuresInARow = 0;
  #lastCallAt = 0;
  /** @type {Map<string, Promise<Answer>>} */
  #inFlight = new Map();

  /**
   * @param {Embed} embed
   * @param {EmbeddingOptions} options
   */
  constructor(embed, options) {
    checkEmbeddingOptions(options);
    this.#embed = embed;
    this.#timeoutMs = options.timeoutMs ?? 2000;
    this.#limiters = [new RateLimiter(options.rateLimit ?? {}), options.sharedRateLimiter];
    this.#breakerFailures = options.breakerFailures ?? 5;
    this.#breakerMs = options.breakerMs ?? 30_000;
    /** For the core. */
    this.settings = {
      embedModel: options.model ?? "embed",
      embedMillionths: Math.round((options.maxDistance ?? 0.05) * MILLIONTHS),
      embeddingBytes: options.maxBytes ?? 32 * 1024 * 1024,
    };
  }

  /**
   * Never rejects. Events with one hash share a call, and go on in the order in which they came.
   *
   * @param {string} hash
   * @param {string} text
   * @param {number} now
   */
  ask(hash, text, now) {
    const answer =
      this.#inFlight.get(hash) ??
      this.#askIfAllowed(text, now)
        .catch(() => refused("embed-failed"))
        .finally(() => this.#inFlight.delete(hash));
    this.#inFlight.set(hash, answer);
    return answer;
  }

  /**
   * @param {string} text
   * @param {number} now
   */
  async #askIfAllowed(text, now) {
    // While the breaker is open, one call in each period tries whether the service is back.
    const isBroken = this.#failuresInARow >= this.#breakerFailures;
    if (isBroken && Math.abs(now - this.#lastCallAt) < this.#breakerMs) {
      return refused("circuit-open");
    }
    if (!this.#limiters.every((limiter) => limiter?.take(now) ?? true)) {
      return refused("rate-limited");
    }
    this.#lastCallAt = now;
    const answer = await this.#call(text);
    this.#failuresInARow = answer.refusal ? this.#failuresInARow + 1 : 0;
    return answer;
  }

  /**
   * @param {string} text
   * @returns {Promise<Answer>}
   */
  #call(text) {
    const controller = new AbortController();
    const embed = this.#embed;
    const call = async () => answerOf(await embed(text, { signal: controller.signal }));
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        resolve(refused("timeout"));
        controller.abort();
      }, this.#timeoutMs);
      call()
        .catch(() => refused("embed-failed"))
        .then((answer) => {
          clearTimeout(timer);
          resolve(answer);
        });
    });
  }
}
