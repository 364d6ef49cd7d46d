import { InputError, quote } from "@regretlab/base";

/** A workbook's date, in milliseconds from 1970 on the clock that it shows. */
export interface DateCell {
  readonly milliseconds: number;
}

/** Text files have only text. */
export type Cell = string | number | DateCell;

/** Where a table's rows come from. Rows count from 1, as a spreadsheet shows them. */
export interface Sheet {
  readonly name: string;
  /** What parts the cells of a text file. */
  readonly separator?: string;
  place(row: number): string;
}

/** The rows in which the header is looked for. */
export const HEAD_ROWS = 100;

export function refuse(sheet: Sheet, row: number, cause: string, column?: string): never {
  const where = column === undefined ? "" : `column ${quote(column)}: `;
  throw new InputError(`${sheet.place(row)}: ${where}${cause}`);
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** On one line, without the marks of no width that come with pasted text. */
export function textOf(cell: Cell | undefined = ""): string {
  if (typeof cell === "object") return dateText(cell.milliseconds);
  return String(cell)
    .replace(/[\u200B\u200E\u200F\u2060\uFEFF]/g, "")
    .replace(/[\t\n\r\u00A0\u202F]+/g, " ")
    .trim();
}

export function dateText(milliseconds: number): string {
  return new Date(milliseconds).toISOString().replace(/T00:00:00.000Z|(.000)?Z/, "");
}

/** The first few of many. */
export function some(items: readonly (string | number)[], most = 8): string {
  const more = items.length > most ? ` and ${items.length - most} more` : "";
  return items.slice(0, most).join(", ") + more;
}
