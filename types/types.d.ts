export type AlgorithmId = "faultprint:1" | "sentry:2026" | "sentry:2024" | "rollbar:1";
/**
 * A `WebAssembly.Module`, a name that TypeScript knows only with the DOM's types.
 */
export type CompiledModule = object & {};
/**
 * The module's URL, its bytes, or the module compiled.
 */
export type WasmSource = string | URL | ArrayBuffer | ArrayBufferView | CompiledModule;
export type RollbarRule = {
    /**
     * `path` and an operator, or a list under `any`, `all` or `none`.
     */
    condition: object;
    /**
     * A template.
     */
    fingerprint: string;
    /**
     * A template.
     */
    title?: string | undefined;
};
export type FingerprinterOptions = {
    /**
     * `faultprint:1` by default.
     */
    algorithm?: AlgorithmId | undefined;
    /**
     * Its hashes are appended, so issues survive a switch.
     */
    previousAlgorithm?: AlgorithmId | undefined;
    /**
     * The application's directory or origin.
     */
    root?: string | undefined;
    /**
     * Text in Sentry's syntax.
     */
    stackTraceRules?: string | undefined;
    /**
     * Text in Sentry's syntax.
     */
    fingerprintRules?: string | undefined;
    /**
     * Rollbar's array of rules, or its JSON text.
     */
    rollbarRules?: string | readonly RollbarRule[] | undefined;
    /**
     * `false` turns off the built-in stack trace rules.
     */
    builtinRules?: boolean | undefined;
    /**
     * `false` leaves out what Sentry's server does to JavaScript frames.
     */
    serverJavaScript?: boolean | undefined;
    /**
     * From `faultprint/source-maps`.
     */
    sourceMaps?: Pick<import("./source-maps.js").SourceMaps, "resolve"> | undefined;
    /**
     * Where the WebAssembly module is, if not beside the package's files.
     */
    wasm?: WasmSource | undefined;
};
export type Fingerprint = {
    /**
     * The primary hash, `hashes[0]`.
     */
    hash: string;
    /**
     * Two events are the same bug if they share any of these.
     */
    hashes: string[];
    algorithm: AlgorithmId;
    title: string;
    /**
     * Where it happened; empty if that is not known.
     */
    culprit: string;
};
export type Frame = {
    function?: string | undefined;
    module?: string | undefined;
    package?: string | undefined;
    path?: string | undefined;
    line?: number | undefined;
    column?: number | undefined;
    contextLine?: string | undefined;
    category?: string | undefined;
    /**
     * After the rules.
     */
    inApp?: boolean | undefined;
    /**
     * What the SDK said, if anything.
     */
    originalInApp?: boolean | undefined;
    hidden?: boolean | undefined;
    async?: boolean | undefined;
    sourceMapped?: boolean | undefined;
};
export type Rule = {
    text: string;
    /**
     * For a Rollbar rule given in an array, its position from 1.
     */
    line: number;
    builtin: boolean;
};
/**
 * A part of an event, as an algorithm saw it.
 */
export type Component = {
    /**
     * Such as `exception`, `type`, `message`, `stack`, `frame` or `function`.
     */
    kind: string;
    /**
     * Whether it went into the hash.
     */
    used: boolean;
    /**
     * As what it went in.
     */
    value?: string | undefined;
    /**
     * What the value was made from, where that differs.
     */
    original?: string | undefined;
    reason?: string | undefined;
    /**
     * The rule that decided whether it is used.
     */
    rule?: Rule | undefined;
    /**
     * The rule that decided whether a frame is the application's.
     */
    inAppRule?: Rule | undefined;
    frame?: Frame | undefined;
    /**
     * The original, cut where it was masked.
     */
    segments?: {
        text: string;
        mask?: string;
    }[] | undefined;
    children: Component[];
};
export type Variant = {
    /**
     * Such as `app`, `all-frames` or `message`.
     */
    name: string;
    algorithm: AlgorithmId;
    /**
     * `null` if the variant is not used.
     */
    hash: string | null;
    tree: Component;
};
/**
 * What became of a frame that was looked up in the source maps.
 */
export type MappingNote = {
    script: string;
    line: number;
    column: number;
    /**
     * `false` if the frame was left as it came.
     */
    mapped: boolean;
    /**
     * The original file.
     */
    source?: string | undefined;
    /**
     * Why it was not mapped, or not fully.
     */
    reason?: string | undefined;
};
/**
 * `fingerprintRule` is the fingerprint rule or Rollbar rule that matched.
 */
export type Explanation = Fingerprint & {
    variants: Variant[];
    fingerprintRule?: Rule;
    sourceMaps?: MappingNote[];
};
export type ParsedException = {
    type?: string | undefined;
    value?: string | undefined;
    module?: string | undefined;
    mechanism?: string | undefined;
    /**
     * In a tree of causes and group members, the captured exception has 0.
     */
    id?: number | undefined;
    parentId?: number | undefined;
    isGroup?: boolean | undefined;
    synthetic?: boolean | undefined;
    /**
     * Oldest call first.
     */
    frames: Frame[];
};
export type ParsedEvent = {
    format: "error" | "text" | "value" | "sentry" | "rollbar" | "otlp" | "bugsnag" | "posthog" | "log";
    platform?: string | undefined;
    level?: string | undefined;
    logger?: string | undefined;
    transaction?: string | undefined;
    release?: string | undefined;
    environment?: string | undefined;
    message?: string | undefined;
    unformattedMessage?: string | undefined;
    /**
     * Root cause first, the captured exception last.
     */
    exceptions: ParsedException[];
    threads: {
        id?: string;
        crashed?: boolean;
        current?: boolean;
        frames: Frame[];
    }[];
    /**
     * A stack that belongs to no exception or thread.
     */
    frames: Frame[];
    template?: {
        filename?: string;
        contextLine?: string;
    } | undefined;
    report?: {
        kind: string;
        hostname?: string;
        directive?: string;
        blockedUri?: string;
    } | undefined;
    tags: [string, string][];
    fingerprint: string[];
};
