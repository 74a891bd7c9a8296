/**
 * For rollbar.js: `new Rollbar(withFaultprint({ accessToken }))`. Rollbar has room for only one
 * `transform` and one `checkIgnore`, so those in `config` are called from the ones returned.
 *
 * @template {object | undefined} Config Without `undefined`, TypeScript does not infer Rollbar's own type.
 * @param {Config} config
 * @param {IntegrationOptions} [options]
 * @returns {Config}
 */
export function withFaultprint<Config extends object | undefined>(config: Config, options?: IntegrationOptions): Config;
export type IntegrationOptions = import("./options.js").IntegrationOptions;
