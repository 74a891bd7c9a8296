// Cuts JavaScript or TypeScript into tokens and pairs its brackets. It is no parser: JSX, a Vue
// file's markup and code that does not compile all pass, and disturb little beyond their own line.

/**
 * @typedef {object} Token
 * @property {string} text
 * @property {number} start Its offset in the source.
 * @property {"word" | "literal" | "symbol"} kind
 * @property {boolean} startsLine
 * @property {number} partner The index of a bracket's other half; for any other token, its own.
 */

const SPACE_AND_COMMENTS = /\s+|\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const WORD = /#?[\p{ID_Continue}$]+/uy;
const STRING = /"(?:[^"\\\n]|\\\r?[^])*"|'(?:[^'\\\n]|\\\r?[^])*'/y;
const REGULAR_EXPRESSION = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y;
const TEMPLATE_TEXT = /(?:[^`\\$]|\\[^]|\$(?!\{))*/y;
const SYMBOL = /=>|[=!]==?|\.\.\.|[^]/y;

const KEYWORDS_BEFORE_VALUE = new Set("return case typeof throw yield await else in of".split(" "));
const SUBSTITUTION = "${";
/** @type {Record<string, string>} */
const CLOSERS = { "(": ")", "[": "]", "{": "}", [SUBSTITUTION]: "}" };
// How many unclosed brackets, as in the JSX text "sorry :(", a closing one may pass over.
const MOST_STRAY_BRACKETS = 4;

/** @param {Token} token */
export function endsValue({ kind, text }) {
  if (kind === "symbol") return text === ")" || text === "]" || text === "}";
  return !KEYWORDS_BEFORE_VALUE.has(text);
}

class Tokenizer {
  /** @type {Token[]} */
  tokens = [];
  /** @type {number[]} */
  #open = [];
  #source;
  #position = 0;
  #startsLine = true;

  /** @param {string} source */
  constructor(source) {
    this.#source = source;
    while (this.#position < source.length) this.#readToken();
  }

  /** @param {RegExp} pattern */
  #match(pattern) {
    pattern.lastIndex = this.#position;
    return pattern.exec(this.#source)?.[0];
  }

  /**
   * @param {Token["kind"]} kind
   * @param {string} text
   */
  #add(kind, text) {
    const partner = this.tokens.length;
    this.tokens.push({ text, kind, start: this.#position, startsLine: this.#startsLine, partner });
    this.#position += text.length;
    this.#startsLine = false;
  }

  #readToken() {
    const gap = this.#match(SPACE_AND_COMMENTS);
    if (gap) {
      this.#position += gap.length;
      this.#startsLine ||= gap.includes("\n");
      return;
    }
    const word = this.#match(WORD);
    if (word) return this.#add("word", word);
    const literal = this.#matchLiteral();
    if (literal) return this.#add("literal", literal);
    this.#addSymbol(this.#match(SYMBOL) ?? "");
  }

  // In JSX, "don't" opens no string, and neither "</p>" nor "<p />" a regular expression.
  #matchLiteral() {
    const previous = this.tokens.at(-1);
    const isApostrophe =
      previous?.kind === "word" &&
      endsValue(previous) &&
      previous.start + previous.text.length === this.#position;
    if (this.#source[this.#position] !== "/") return isApostrophe ? undefined : this.#match(STRING);
    const followsValue = previous !== undefined && (endsValue(previous) || previous.text === "<");
    return followsValue ? undefined : this.#match(REGULAR_EXPRESSION);
  }

  /** @param {string} symbol */
  #addSymbol(symbol) {
    this.#add("symbol", symbol);
    if (symbol in CLOSERS) this.#open.push(this.tokens.length - 1);
    const opener = ")]}".includes(symbol) ? this.#close(symbol) : undefined;
    if (symbol === "`" || opener === SUBSTITUTION) this.#readTemplateText();
  }

  #readTemplateText() {
    this.#position += this.#match(TEMPLATE_TEXT)?.length ?? 0;
    if (this.#source.startsWith(SUBSTITUTION, this.#position)) {
      this.#addSymbol(SUBSTITUTION);
    } else {
      this.#add("literal", "`");
    }
  }

  /**
   * @param {string} closer
   * @returns {string | undefined} The bracket that it closes.
   */
  #close(closer) {
    // A stray ")" must not close what is outside the nearest braces.
    const reach = closer === "}" ? MOST_STRAY_BRACKETS : 0;
    const own = this.tokens.length - 1;
    for (let depth = 1; depth <= Math.min(reach + 1, this.#open.length); depth++) {
      const index = this.#open[this.#open.length - depth];
      const opener = this.tokens[index];
      if (CLOSERS[opener.text] !== closer) continue;
      this.#open.length -= depth;
      opener.partner = own;
      this.tokens[own].partner = index;
      return opener.text;
    }
    return undefined;
  }
}

/** @param {string} source */
export function tokenize(source) {
  return new Tokenizer(source).tokens;
}
