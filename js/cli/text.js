// Text from events and file names, made safe for a terminal and fitted to its columns.

// Controls (C0, DEL and C1), the marks that reorder text, and the line and paragraph separators.
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;
const WHITE_CONTROLS = /[\t\n\r]/;
const ASCII = /^[ -~]*$/;
const WIDE =
  /^[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]|\ufe0f/u;
const INVISIBLE = /^[\p{Mn}\p{Me}\p{Cf}]+$/u;
const ELLIPSIS = "…";

/** @type {Intl.Segmenter | undefined} */
let segmenter;

/** @param {string} character */
const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/**
 * On one line, with each control character spelled out.
 *
 * @param {string} text
 */
export function printable(text) {
  return text.replace(UNSAFE, (unsafe) => (WHITE_CONTROLS.test(unsafe) ? " " : escaped(unsafe)));
}

/**
 * JSON.stringify leaves C1 controls and bidirectional marks as they are.
 *
 * @param {unknown} value
 */
export const printableJson = (value) => JSON.stringify(value).replace(UNSAFE, escaped);

/**
 * What a reader takes for one character, with the columns that it fills.
 *
 * @param {string} text
 */
function* cells(text) {
  segmenter ??= new Intl.Segmenter();
  for (const { segment, index } of segmenter.segment(text)) {
    const narrow = INVISIBLE.test(segment) ? 0 : 1;
    yield { index, width: WIDE.test(segment) ? 2 : narrow };
  }
}

/** @param {string} text */
export function widthOf(text) {
  if (ASCII.test(text)) return text.length;
  return [...cells(text)].reduce((sum, { width }) => sum + width, 0);
}

/**
 * The longest start of `text` that fits.
 *
 * @param {string} text
 * @param {number} columns
 */
function fitting(text, columns) {
  if (ASCII.test(text)) return text.slice(0, columns);
  let used = 0;
  for (const { index, width } of cells(text)) {
    used += width;
    if (used > columns) return text.slice(0, index);
  }
  return text;
}

/**
 * @param {string} text
 * @param {number} columns
 */
export function truncate(text, columns) {
  return fitting(text, columns) === text ? text : fitting(text, columns - 1) + ELLIPSIS;
}

/**
 * Breaks at a space where there is one in the second half of the line.
 *
 * @param {string} text
 * @param {number} columns At least 2.
 */
export function wrap(text, columns) {
  const lines = [];
  for (let line; (line = fitting(text, columns)) !== text;) {
    const space = text.lastIndexOf(" ", line.length);
    const end = space > line.length / 2 ? space : line.length;
    lines.push(text.slice(0, end).trimEnd());
    text = text.slice(end).trimStart();
  }
  return [...lines, text];
}

/** @param {number} count */
export const withCommas = (count) => String(count).replace(/\B(?=(?:\d{3})+$)/g, ",");

/**
 * @param {number} count
 * @param {string} noun
 */
export const plural = (count, noun) => `${withCommas(count)} ${noun}${count === 1 ? "" : "s"}`;
