/**
 * For Bugsnag: `Bugsnag.start({ apiKey, plugins: [faultprintPlugin()] })`.
 *
 * @param {IntegrationOptions} [options]
 * @returns {{ name: string, load(client: { addOnError(callback: any): void }): void }}
 */
export function faultprintPlugin(options?: IntegrationOptions): {
    name: string;
    load(client: {
        addOnError(callback: any): void;
    }): void;
};
export type IntegrationOptions = import("./options.js").IntegrationOptions;
