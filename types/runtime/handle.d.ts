/** An object in the core, freed on request or else when nothing refers to it any more. */
export class Handle {
    /**
     * @param {string} name What to call it in an error.
     * @param {number} address
     * @param {(address: number) => void} destroy
     */
    constructor(name: string, address: number, destroy: (address: number) => void);
    /**
     * What bindings/host.cpp keeps for it.
     *
     * @type {{ openKeys: string[], patterns: RegExp[], sourceMaps?: unknown }}
     */
    host: {
        openKeys: string[];
        patterns: RegExp[];
        sourceMaps?: unknown;
    };
    get address(): number;
    release(): void;
    #private;
}
