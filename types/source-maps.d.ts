/** Source maps by the script that each belongs to, for the option `sourceMaps`. */
export class SourceMaps {
    /**
     * Adds a script's map, or replaces it. Engines that already exist see the change. The map is not
     * read until a frame needs it, and if it is broken, `explain()` says so.
     *
     * @param {string | URL} scriptUrl The script's URL or path as stacks have it, or the end of that.
     * @param {string | Uint8Array | object} mapJson
     */
    add(scriptUrl: string | URL, mapJson: string | Uint8Array | object): this;
    /**
     * Forgets a script's map, and says whether there was one.
     *
     * @param {string | URL} scriptUrl As it was given to `add`.
     */
    delete(scriptUrl: string | URL): boolean;
    /**
     * Where a frame came from. Engines call this.
     *
     * @param {string} script
     * @param {number} line From 1.
     * @param {number} column From 1.
     * @param {string} [reportedName] The function's name in the stack.
     * @returns {import("./source-maps/script-map.js").OriginalPlace}
     */
    resolve(script: string, line: number, column: number, reportedName?: string): import("./source-maps/script-map.js").OriginalPlace;
    #private;
}
