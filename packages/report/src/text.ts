import { stringify } from "csv-stringify/sync";

export type Value = string | number | null;

/** A header, then the rows. */
export type Grid = readonly (readonly Value[])[];

/** Controls but the line feed, and what reorders or breaks a line. */
const OBEYED = /[^\P{Cc}\n]|[\p{Bidi_Control}\u2028\u2029]/gu;

/**
 * Where a spreadsheet may start a cell with a formula's sign. One that parts cells at semicolons
 * does not heed our quotes.
 */
const FORMULA = /(?<=^|[;\n])(?=[\s"\p{Cf}]{0,500}[=+\-@＝＋－＠])/gu;

/** Text that a terminal shows and does not obey. */
export function printable(text: string): string {
  return text.replace(OBEYED, "\uFFFD");
}

/** The same JSON, with escapes for the controls that `JSON.stringify` leaves as they are. */
export function printableJson(json: string): string {
  return json.replace(OBEYED, (one) => `\\u${one.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Numbers keep full precision. Text that a spreadsheet would run as a formula gets a "'" first. */
export function toCsv(grid: Grid): string {
  const string = (text: string): string => printable(text.replace(FORMULA, "'"));
  return stringify([...grid], { cast: { string } });
}

/** Columns of numbers stand to the right, the rest to the left. */
export function toTable(grid: Grid): string {
  const cells = grid.map((row) =>
    row.map((value) => printable(String(value ?? "-").replaceAll("\n", " "))),
  );
  const [header, ...rows] = cells;
  const columns = header.map((_, at) => ({
    width: cells.reduce((most, row) => Math.max(most, widthOf(row[at])), 0),
    right: rows.every((row) => row[at] === "-" || /^-?[\d.,]+(e[+-]\d+)?%?$/.test(row[at])),
  }));
  const pad = (text: string, at: number): string => {
    const space = " ".repeat(columns[at].width - widthOf(text));
    return columns[at].right ? space + text : text + space;
  };
  return cells.map((row) => `${row.map(pad).join("  ").trimEnd()}\n`).join("");
}

export function widthOf(text: string): number {
  if (/^[ -~−–²√]*$/.test(text)) return text.length;
  // Its Unicode tables take a tenth of a short run to load.
  return (require("string-width") as typeof import("string-width")).default(text);
}

/** At most `digits` significant digits. */
export function rounded(value: number, digits = 10): string {
  return String(Number(value.toPrecision(digits)));
}

export type Rounding = (se: number | null, value: number | null) => string | null;

/** Rounds to the second digit of the standard error, past which there is only noise. */
export function roundedTo(se: number | null, value: number | null): string | null {
  if (value === null) return null;
  if (!se) return rounded(value, 6);
  const decimals = Math.max(0, 1 - Math.floor(Math.log10(se)));
  if (decimals <= 8 && Math.abs(value) < 1e15) return value.toFixed(decimals);
  return rounded(
    value,
    Math.min(10, Math.max(2, decimals + Math.ceil(Math.log10(Math.abs(value))))),
  );
}

/** Likewise, and with zeros for the noise before the decimal point too. */
export function roundedForPaper(se: number | null, value: number | null): string | null {
  if (value === null || se === null || !(se >= 100 && se < Infinity)) return roundedTo(se, value);
  const exponent = Math.floor(Math.log10(se)) - 1;
  return String(Number(`${BigInt(Math.round(value / Number(`1e${exponent}`)))}e${exponent}`));
}
