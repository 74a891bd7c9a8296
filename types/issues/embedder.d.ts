export class Embedder {
    /**
     * @param {Embed} embed
     * @param {EmbeddingOptions} options
     */
    constructor(embed: Embed, options: EmbeddingOptions);
    /** For the core. */
    settings: {
        embedModel: string;
        embedMillionths: number;
        embeddingBytes: number;
    };
    /**
     * Never rejects. Events with one hash share a call, and go on in the order in which they came.
     *
     * @param {string} hash
     * @param {string} text
     * @param {number} now
     */
    ask(hash: string, text: string, now: number): Promise<Answer>;
    #private;
}
/**
 * With a refusal, the vector is empty.
 */
export type Answer = {
    vector: Float32Array;
    refusal?: Refusal;
};
import type { Embed } from "./types.js";
import type { EmbeddingOptions } from "./types.js";
import type { Refusal } from "./types.js";
