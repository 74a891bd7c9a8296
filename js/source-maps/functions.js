// Finds the functions and classes in a source, and the names that engines would give them. A map's
// own `names` cannot do this: they say what stands at a position, not what it stands in.
import { endsValue, tokenize } from "./tokens.js";

/** @import { Token } from "./tokens.js" */

/**
 * @typedef {object} Scope
 * @property {string} name Empty if it is anonymous. A constructor has its class's.
 * @property {number} start An offset in the source.
 * @property {number} end That of its closing brace, or of what follows its last token.
 */

/** @type {Token} */
const NOTHING = { text: "", kind: "symbol", start: Infinity, startsLine: true, partner: -1 };
const STATEMENTS = new Set(["if", "for", "while", "switch", "await"]);
const TYPE_OPERATORS = new Set("| & . is keyof typeof readonly asserts new".split(" "));
const EXPRESSION_ENDS = new Set([",", ";", ")", "]", "}", ""]);
const WORDS_THAT_CONTINUE = new Set(["in", "instanceof", "as", "satisfies"]);
// Looking further than this for the end of a type would make a long file quadratic.
const LONGEST_TYPE = 64;

class ScopeFinder {
  /** @type {Scope[]} */
  scopes = [];
  #tokens;
  /** @type {Map<number, string>} The name of each class, by the index of its opening brace. */
  #classBodies = new Map();

  /** @param {Token[]} tokens */
  constructor(tokens) {
    this.#tokens = tokens;
    /** @type {Map<number, number>} */
    const returnTypes = new Map();
    for (let index = 0; index < tokens.length; index++) {
      index = returnTypes.get(index) ?? index;
      const { text, kind } = tokens[index];
      if (text === "class") this.#readClass(index);
      if (kind === "word" && this.#text(index + 1) === "=>") this.#addArrow(index, index + 1);
      if (text !== "(") continue;
      const body = this.#readFunction(index);
      if (body !== undefined) returnTypes.set(tokens[index].partner + 1, body);
    }
  }

  /** @param {number} index */
  #at(index) {
    return this.#tokens[index] ?? NOTHING;
  }

  /** @param {number} index */
  #text(index) {
    return this.#at(index).text;
  }

  /**
   * The next token in `direction`, passing over what a bracket encloses.
   *
   * @param {number} index
   * @param {1 | -1} direction
   */
  #step(index, direction) {
    const { partner } = this.#tokens[index] ?? { partner: index };
    return (direction > 0 ? Math.max(index, partner) : Math.min(index, partner)) + direction;
  }

  /**
   * Passes `<...>` if it starts at `index`, going in `direction`.
   *
   * @param {number} index
   * @param {1 | -1} direction
   */
  #skipTypeArguments(index, direction) {
    const [opener, closer] = direction > 0 ? "<>" : "><";
    if (this.#text(index) !== opener) return index;
    for (let at = index, depth = 0, steps = 0; steps < LONGEST_TYPE; steps++) {
      depth += Number(this.#text(at) === opener) - Number(this.#text(at) === closer);
      at = this.#step(at, direction);
      if (depth === 0) return at;
    }
    return index;
  }

  /** @param {number} index The token after a list of parameters. */
  #skipReturnType(index) {
    if (this.#text(index) !== ":" || this.#text(index + 1) === "return") return index;
    let at = index + 1;
    for (let steps = 0; steps < LONGEST_TYPE; steps++) {
      while (TYPE_OPERATORS.has(this.#text(at))) at++;
      const isParameters = this.#text(at) === "(";
      at = this.#skipTypeArguments(this.#step(at, 1), 1);
      while (this.#text(at) === "[") at = this.#step(at, 1);
      if (isParameters && this.#text(at) === "=>") at++;
      else if (!TYPE_OPERATORS.has(this.#text(at))) break;
    }
    return at;
  }

  /** @param {number} index */
  #nameAt(index) {
    const { kind, text } = this.#at(index);
    if (kind === "literal") return text.slice(1, -1);
    return kind === "word" ? text : "";
  }

  /**
   * What an anonymous function or class is assigned to.
   *
   * @param {number} first
   */
  #inferredName(first) {
    const sign = first - (this.#text(first - 1) === "async" ? 2 : 1);
    if (this.#text(sign) === "default") return "default";
    if (this.#text(sign) === ":") {
      return ["{", ","].includes(this.#text(sign - 2)) ? this.#nameAt(sign - 1) : "";
    }
    if (this.#text(sign) !== "=") return "";
    // In `const save: Handler<Cart> = ...` the name is before the colon.
    for (let at = sign - 1, steps = 0; steps < LONGEST_TYPE; steps++) {
      if (this.#text(at) === ":" && this.#text(at - 2) !== "case") return this.#nameAt(at - 1);
      const other = this.#at(this.#at(at).partner);
      if (other.startsLine || [";", ",", "{", "(", "="].includes(this.#text(at))) break;
      at = this.#text(at) === ">" ? this.#skipTypeArguments(at, -1) : this.#step(at, -1);
    }
    return this.#nameAt(sign - 1);
  }

  /**
   * @param {string} name
   * @param {number} first
   * @param {number} end
   */
  #add(name, first, end) {
    this.scopes.push({ name, start: this.#at(first).start, end: this.#at(end).start });
  }

  /** @param {number} keyword */
  #readClass(keyword) {
    const next = this.#at(keyword + 1);
    if (this.#text(keyword - 1) === "." || (next.kind !== "word" && next.text !== "{")) return;
    let body = keyword + 1;
    for (let steps = 0; this.#text(body) !== "{"; steps++) {
      if (steps === LONGEST_TYPE) return;
      body = this.#skipTypeArguments(this.#step(body, 1), 1);
    }
    const isNamed = next.kind === "word" && next.text !== "extends";
    const name = isNamed ? next.text : this.#inferredName(keyword);
    this.#classBodies.set(body, name);
    this.#add(name, keyword, this.#at(body).partner);
  }

  /**
   * @param {number} parameters An opening parenthesis, which may be that of a function.
   * @returns {number | undefined} If so, the arrow or brace that starts its body.
   */
  #readFunction(parameters) {
    const body = this.#skipReturnType(this.#step(parameters, 1));
    const head = this.#skipTypeArguments(parameters - 1, -1);
    if (this.#text(body) === "=>") {
      this.#addArrow(this.#text(head + 1) === "<" ? head + 1 : parameters, body);
      return body;
    }
    if (this.#text(body) !== "{" || this.#classBodies.has(body)) return undefined;
    const text = this.#text(head);
    const isAnonymous = text === "function" || text === "*";
    const isNamed = text === "]" || (this.#at(head).kind !== "symbol" && !this.#isStatement(head));
    if (!isAnonymous && !isNamed) return undefined;
    const keyword = [head, head - 1, head - 2].find((at) => this.#text(at) === "function") ?? head;
    const name = isAnonymous ? this.#inferredName(keyword) : this.#methodName(head);
    this.#add(name, keyword, this.#at(body).partner);
    return body;
  }

  /** @param {number} index */
  #isStatement(index) {
    const text = this.#text(index);
    return text === "catch"
      ? this.#text(this.#step(index - 1, -1)) === "try"
      : STATEMENTS.has(text);
  }

  /** @param {number} index */
  #methodName(index) {
    const { text, start } = this.#at(index);
    return text === "constructor" ? scopeAt(this.scopes, start) : this.#nameAt(index);
  }

  /**
   * @param {number} first
   * @param {number} arrow
   */
  #addArrow(first, arrow) {
    const body = arrow + 1;
    const end = this.#text(body) === "{" ? this.#at(body).partner : this.#endOfExpression(body);
    this.#add(this.#inferredName(first), first, end);
  }

  /** @param {number} first */
  #endOfExpression(first) {
    let at = first;
    // Commas and line breaks end nothing inside a JSX element.
    const isMarkup = this.#text(first) === "<";
    while (!EXPRESSION_ENDS.has(this.#text(at)) || (isMarkup && this.#isMarkupText(at))) {
      at = this.#step(at, 1);
      const { startsLine, kind, text } = this.#at(at);
      const mayEnd = isMarkup ? this.#text(at - 1) === ">" : endsValue(this.#at(at - 1));
      if (mayEnd && startsLine && kind === "word" && !WORDS_THAT_CONTINUE.has(text)) break;
    }
    return at;
  }

  /** @param {number} index */
  #isMarkupText(index) {
    return [",", ";"].includes(this.#text(index)) && this.#text(index - 1) !== ">";
  }
}

/** @param {string} source */
export function findScopes(source) {
  return new ScopeFinder(tokenize(source)).scopes;
}

/**
 * The name of the innermost function or class around an offset.
 *
 * @param {Scope[]} scopes
 * @param {number} offset
 */
export function scopeAt(scopes, offset) {
  return scopes.findLast(({ start, end }) => start <= offset && offset < end)?.name ?? "";
}
