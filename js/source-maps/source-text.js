import { findScopes, scopeAt } from "./functions.js";

const LINE_ENDS = /\r\n?|[\n\u2028\u2029]/g;
// Up to the parenthesis, as engines blame the keyword, the name or that.
const CONSTRUCTION = /\bnew\s+(?:[\w$]+\.)*([A-Z][\w$]*)\s*\(?/g;
// Past this, the line is itself built code. It is where Sentry cuts, too.
const LONGEST_CODE = 256;

/** An original file, as a map's `sourcesContent` has it. */
export class SourceText {
  #text;
  #lineStarts = [0];
  #scopes;

  /** @param {string} text */
  constructor(text) {
    this.#text = text;
    for (const end of text.matchAll(LINE_ENDS)) this.#lineStarts.push(end.index + end[0].length);
    this.#scopes = findScopes(text);
  }

  /**
   * @param {number} line From 1.
   * @param {number} column From 0.
   */
  describe(line, column) {
    const start = this.#lineStarts[line - 1];
    if (start === undefined) return undefined;
    const code = this.#text.slice(start, this.#lineStarts[line]).trimEnd();
    const near = Math.max(0, column - LONGEST_CODE);
    const construction = [...code.slice(near, column + LONGEST_CODE).matchAll(CONSTRUCTION)].find(
      (match) => near + match.index <= column && column < near + match.index + match[0].length,
    );
    return {
      function: scopeAt(this.#scopes, start + column),
      code: code.slice(0, LONGEST_CODE),
      constructed: construction?.[1],
    };
  }
}
