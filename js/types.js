// The types of the fingerprinter's public API.

/**
 * @typedef {"faultprint:1" | "sentry:2026" | "sentry:2024" | "rollbar:1"} AlgorithmId
 */

/**
 * A `WebAssembly.Module`, a name that TypeScript knows only with the DOM's types.
 *
 * @typedef {object & {}} CompiledModule
 */

/**
 * The module's URL, its bytes, or the module compiled.
 *
 * @typedef {string | URL | ArrayBuffer | ArrayBufferView | CompiledModule} WasmSource
 */

/**
 * @typedef {object} RollbarRule
 * @property {object} condition `path` and an operator, or a list under `any`, `all` or `none`.
 * @property {string} fingerprint A template.
 * @property {string} [title] A template.
 */

/**
 * @typedef {object} FingerprinterOptions
 * @property {AlgorithmId} [algorithm] `faultprint:1` by default.
 * @property {AlgorithmId} [previousAlgorithm] Its hashes are appended, so issues survive a switch.
 * @property {string} [root] The application's directory or origin.
 * @property {string} [stackTraceRules] Text in Sentry's syntax.
 * @property {string} [fingerprintRules] Text in Sentry's syntax.
 * @property {readonly RollbarRule[] | string} [rollbarRules] Rollbar's array of rules, or its JSON text.
 * @property {boolean} [builtinRules] `false` turns off the built-in stack trace rules.
 * @property {boolean} [serverJavaScript] `false` leaves out what Sentry's server does to JavaScript frames.
 * @property {Pick<import("./source-maps.js").SourceMaps, "resolve">} [sourceMaps] From `faultprint/source-maps`.
 * @property {WasmSource} [wasm] Where the WebAssembly module is, if not beside the package's files.
 */

/**
 * @typedef {object} Fingerprint
 * @property {string} hash The primary hash, `hashes[0]`.
 * @property {string[]} hashes Two events are the same bug if they share any of these.
 * @property {AlgorithmId} algorithm
 * @property {string} title
 * @property {string} culprit Where it happened; empty if that is not known.
 */

/**
 * @typedef {object} Frame
 * @property {string} [function]
 * @property {string} [module]
 * @property {string} [package]
 * @property {string} [path]
 * @property {number} [line]
 * @property {number} [column]
 * @property {string} [contextLine]
 * @property {string} [category]
 * @property {boolean} [inApp] After the rules.
 * @property {boolean} [originalInApp] What the SDK said, if anything.
 * @property {boolean} [hidden]
 * @property {boolean} [async]
 * @property {boolean} [sourceMapped]
 */

/**
 * @typedef {object} Rule
 * @property {string} text
 * @property {number} line For a Rollbar rule given in an array, its position from 1.
 * @property {boolean} builtin
 */

/**
 * A part of an event, as an algorithm saw it.
 *
 * @typedef {object} Component
 * @property {string} kind Such as `exception`, `type`, `message`, `stack`, `frame` or `function`.
 * @property {boolean} used Whether it went into the hash.
 * @property {string} [value] As what it went in.
 * @property {string} [original] What the value was made from, where that differs.
 * @property {string} [reason]
 * @property {Rule} [rule] The rule that decided whether it is used.
 * @property {Rule} [inAppRule] The rule that decided whether a frame is the application's.
 * @property {Frame} [frame]
 * @property {{ text: string, mask?: string }[]} [segments] The original, cut where it was masked.
 * @property {Component[]} children
 */

/**
 * @typedef {object} Variant
 * @property {string} name Such as `app`, `all-frames` or `message`.
 * @property {AlgorithmId} algorithm
 * @property {string | null} hash `null` if the variant is not used.
 * @property {Component} tree
 */

/**
 * What became of a frame that was looked up in the source maps.
 *
 * @typedef {object} MappingNote
 * @property {string} script
 * @property {number} line
 * @property {number} column
 * @property {boolean} mapped `false` if the frame was left as it came.
 * @property {string} [source] The original file.
 * @property {string} [reason] Why it was not mapped, or not fully.
 */

/**
 * `fingerprintRule` is the fingerprint rule or Rollbar rule that matched.
 *
 * @typedef {Fingerprint & { variants: Variant[], fingerprintRule?: Rule, sourceMaps?: MappingNote[] }} Explanation
 */

/**
 * @typedef {object} ParsedException
 * @property {string} [type]
 * @property {string} [value]
 * @property {string} [module]
 * @property {string} [mechanism]
 * @property {number} [id] In a tree of causes and group members, the captured exception has 0.
 * @property {number} [parentId]
 * @property {boolean} [isGroup]
 * @property {boolean} [synthetic]
 * @property {Frame[]} frames Oldest call first.
 */

/**
 * @typedef {object} ParsedEvent
 * @property {"error" | "text" | "value" | "sentry" | "rollbar" | "otlp" | "bugsnag" | "posthog" | "log"} format
 * @property {string} [platform]
 * @property {string} [level]
 * @property {string} [logger]
 * @property {string} [transaction]
 * @property {string} [release]
 * @property {string} [environment]
 * @property {string} [message]
 * @property {string} [unformattedMessage]
 * @property {ParsedException[]} exceptions Root cause first, the captured exception last.
 * @property {{ id?: string, crashed?: boolean, current?: boolean, frames: Frame[] }[]} threads
 * @property {Frame[]} frames A stack that belongs to no exception or thread.
 * @property {{ filename?: string, contextLine?: string }} [template]
 * @property {{ kind: string, hostname?: string, directive?: string, blockedUri?: string }} [report]
 * @property {[string, string][]} tags
 * @property {string[]} fingerprint
 */

export {};
