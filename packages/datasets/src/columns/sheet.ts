import { InputError, quote } from "@regretlab/base";
import { type Field, toText } from "../fields/field.ts";
import type { ShowSetting, TableOptions } from "./settings.ts";

/** The table that is being read. Its rows count from 1, as in a spreadsheet. */
export interface Sheet {
  readonly name: string;
  /** Only a text file has one. */
  readonly delimiter?: string;
  readonly options: TableOptions;
  readonly show: ShowSetting;
  /** Gives the start of a message about a row. */
  locate(row: number): string;
}

/** A field that is kept so that a message can quote it. */
export interface Example {
  readonly row: number;
  readonly field: Field;
}

export const quoteField = ({ field }: Example): string => quote(toText(field));

export function refuse(sheet: Sheet, row: number, cause: string, column?: string): never {
  const where = column === undefined ? "" : `column ${quote(column)}: `;
  throw new InputError(`${sheet.locate(row)}: ${where}${cause}`);
}

/** Refuses the field `second`, because it contradicts `first`. */
export function refusePair(
  sheet: Sheet,
  [first, second]: readonly Example[],
  relation: string,
  column: string,
  advice = "",
): never {
  const cause = `${quoteField(second)} ${relation} ${quoteField(first)} in row ${first.row}`;
  return refuse(sheet, second.row, cause + advice, column);
}

export const byRow = (a: Example, b: Example): number => a.row - b.row;

export function listFirst(items: readonly (string | number)[], most = 8): string {
  const more = items.length > most ? ` and ${items.length - most} more` : "";
  return items.slice(0, most).join(", ") + more;
}
