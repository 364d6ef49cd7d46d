import { stringify } from "csv-stringify/sync";
import stringWidth from "string-width";

export type Value = string | number | null;

/** A header, then the rows. */
export type Grid = readonly (readonly Value[])[];

/** Text that a terminal shows and does not obey. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, "\uFFFD");
}

/** Numbers keep full precision. Text that a spreadsheet would run as a formula gets a "'" first. */
export function toCsv(grid: Grid): string {
  const string = (text: string): string => (/^\s*[=+\-@]/.test(text) ? `'${text}` : text);
  return stringify([...grid], { cast: { string } });
}

/** Columns of numbers stand to the right, the rest to the left. */
export function toTable(grid: Grid): string {
  const cells = grid.map((row) => row.map((value) => printable(String(value ?? "-"))));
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
  return /^[ -~]*$/.test(text) ? text.length : stringWidth(text);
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
