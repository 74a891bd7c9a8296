/** One script's map, parsed when a frame first needs it. */
export class ScriptMap {
    /** @param {unknown} json */
    constructor(json: unknown);
    /**
     * Never throws: it is called from inside the core.
     *
     * @param {string} script Without a query.
     * @param {number} line From 1.
     * @param {number} column From 1.
     * @param {string} reportedName
     * @returns {OriginalPlace}
     */
    resolve(script: string, line: number, column: number, reportedName: string): OriginalPlace;
    #private;
}
/**
 * Where a position in a built script came from; `OriginalPlace` in src/support/host.h.
 */
export type OriginalPlace = {
    /**
     * What went wrong, or is missing.
     */
    problem?: string | undefined;
    /**
     * Absent if the position could not be mapped.
     */
    path?: string | undefined;
    /**
     * `path` without the host and folders that it was deployed under.
     */
    source?: string | undefined;
    function?: string | undefined;
    code?: string | undefined;
    /**
     * The class that the code there makes an instance of.
     */
    constructed?: string | undefined;
    line?: number | undefined;
    column?: number | undefined;
    library?: boolean | undefined;
};
