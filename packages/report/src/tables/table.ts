import { stringify } from "csv-stringify/sync";

export type Value = string | number | null;

/** A header, then the rows. */
export type Table = readonly (readonly Value[])[];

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
export function toCsv(table: Table): string {
  const string = (text: string): string => printable(text.replace(FORMULA, "'"));
  return stringify([...table], { cast: { string } });
}

/** Columns of numbers stand to the right, the rest to the left. */
export function toText(table: Table): string {
  const cells = table.map((row) =>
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
