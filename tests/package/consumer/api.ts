import { createFingerprinter, createSampler, FaultprintError } from "faultprint";
import type { Fingerprint, Fingerprinter } from "faultprint";
import { createIssueStore } from "faultprint/issues";
import * as lite from "faultprint/lite";
import "faultprint/records";
import { SourceMaps } from "faultprint/source-maps";

const sourceMaps = new SourceMaps().add("https://shop.test/main.js", "{}");
const engine: Fingerprinter = await createFingerprinter({ algorithm: "sentry:2026", sourceMaps });
const result: Fingerprint = engine.fingerprint(new Error("no items"));
export const kinds: string[] = engine.explain(null).variants.map((variant) => variant.tree.kind);
export const line: number | undefined = engine.parse("text").exceptions[0].frames[0].line;

const sampler = await createSampler({ threshold: 5, wasm: new URL("file:///full.wasm") });
export const weight: number = sampler.sample(result.hash, new Date()).weight;

export const small: Fingerprinter = await lite.createFingerprinter({ wasm: new Uint8Array() });
export const codeOf = (error: unknown): string =>
  error instanceof FaultprintError ? error.code : "";

export const isNew: boolean = (await createIssueStore()).ingest("text").isNew;

// @ts-expect-error There is no such algorithm.
await createFingerprinter({ algorithm: "sentry:1999" });
// @ts-expect-error There is no such option.
await createSampler({ treshold: 5 });
// @ts-expect-error A number is no module.
await createFingerprinter({ wasm: 1 });
// @ts-expect-error A hash is a string.
export const hash: number = result.hash;
// @ts-expect-error Creating is asynchronous.
lite.createFingerprinter().fingerprint("text");
