import { printable, truncate, widthOf } from "./text.js";

/** @import { Style, Terminal } from "./terminal.js" */

/**
 * @typedef {object} Column
 * @property {string} name
 * @property {boolean} [isNumber]
 * @property {number} [share] Its part of the room that is left. A column without one is never cut.
 * @property {Style | ((text: string) => Style | undefined)} [style]
 */

const GAP = "  ";
// Where nothing is cut, one long cell does not push every other row to the right.
const MOST_PADDING = 100;

/**
 * @param {Column[]} columns
 * @param {number[]} wanted
 * @param {number} total
 */
function fitWidths(columns, wanted, total) {
  if (total === Infinity) return wanted.map((width) => Math.min(width, MOST_PADDING));
  const widths = columns.map(({ name, share }, i) => (share ? name.length : wanted[i]));
  let room = total - GAP.length * (columns.length - 1) - widths.reduce((a, b) => a + b);
  for (; room > 0; room--) {
    const short = [...columns.keys()].filter((i) => widths[i] < wanted[i]);
    if (short.length === 0) break;
    const load = (/** @type {number} */ i) => widths[i] / (columns[i].share ?? 1);
    widths[short.reduce((best, i) => (load(i) < load(best) ? i : best))]++;
  }
  return widths;
}

/**
 * Lays out a heading and the rows in the terminal's width. An empty column is left out.
 *
 * @param {Column[]} allColumns
 * @param {string[][]} allRows
 * @param {Terminal} terminal
 */
export function table(allColumns, allRows, terminal) {
  const shown = [...allColumns.keys()].filter((i) => allRows.some((row) => row[i] !== ""));
  if (shown.length === 0) return [];
  const columns = shown.map((i) => allColumns[i]);
  const rows = allRows.map((row) => shown.map((i) => printable(row[i])));
  const wanted = columns.map(({ name }, i) =>
    rows.reduce((widest, row) => Math.max(widest, widthOf(row[i])), name.length),
  );
  const total = terminal.columns;
  const widths = fitWidths(columns, wanted, total);

  /** @type {(cells: string[], rowStyle?: Style) => string} */
  function line(cells, rowStyle) {
    const laidOut = cells.map((cell, i) => {
      const { isNumber, style } = columns[i];
      const text = total === Infinity ? cell : truncate(cell, widths[i]);
      const padding = " ".repeat(Math.max(0, widths[i] - widthOf(text)));
      const ownStyle = typeof style === "function" ? style(cell) : style;
      const painted = terminal.paint(rowStyle ?? ownStyle, text);
      return isNumber ? padding + painted : painted + padding;
    });
    return laidOut.join(GAP).trimEnd();
  }

  const names = columns.map(({ name }) => name);
  return [line(names, "bold"), ...rows.map((row) => line(row))];
}
