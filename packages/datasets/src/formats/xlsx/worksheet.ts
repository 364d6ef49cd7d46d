import { parseNumber } from "@regretlab/base";
import { DAY } from "../../fields/dates.ts";
import type { Field } from "../../fields/field.ts";
import type { Attributes } from "./archive.ts";
import { isTrue, type NumberFormat, RichText, type Workbook, type Worksheet } from "./workbook.ts";

/** This is Excel's own limit. */
const MAX_COLUMNS = 16_384;

/** Parses an address such as "AB12". Columns count from 0. */
export function parseAddress(text: string): { column: number; row: number } {
  let [column, at] = [0, 0];
  for (; text.charCodeAt(at) >= 65; at++) column = 26 * column + (text.charCodeAt(at) & 31);
  return { column: column - 1, row: Number(text.slice(at)) };
}

/** What a numeric cell has besides its value. */
interface Detail {
  readonly at: number;
  readonly format: NumberFormat | undefined;
  /** It holds a formula whose saved value may be out of date. */
  readonly isStale: boolean;
}

/** Stops soon after `lastRow`. Gaps beyond `width` are closed, since filling them would be slow. */
export async function readWorksheet(
  book: Workbook,
  worksheet: Worksheet,
  { lastRow, width }: { lastRow: number; width: number },
  onRow: (fields: Field[], row: number, details: readonly Detail[]) => void,
): Promise<{ merged: string[]; hidden: number[] }> {
  const merged: string[] = [];
  const hidden: number[] = [];
  const richText = new RichText();
  let fields: Field[] = [];
  let details: Detail[] = [];
  let cell: Attributes = {};
  let [row, column, inside, value] = [0, -1, "", ""];
  let formula: string | undefined;
  await book.archive.visit(worksheet.path, {
    isDone: () => row > lastRow,
    open(tag, attributes) {
      inside = tag;
      if (tag === "c") {
        cell = attributes();
        column = cell.r ? parseAddress(cell.r).column : column + 1;
        if (!(column >= 0 && column < MAX_COLUMNS)) {
          throw book.archive.damaged(`a cell of row ${row} has no place`);
        }
        value = "";
        formula = undefined;
      } else if (tag === "f") formula = "";
      else if (tag === "row") {
        const { r = row + 1, hidden: isHidden } = attributes();
        if (!(Number.isInteger(Number(r)) && Number(r) > row && Number(r) < 1e9)) {
          throw book.archive.damaged(`the row after ${row} has no place`);
        }
        [row, column, fields, details] = [Number(r), -1, [], []];
        if (isTrue(isHidden)) hidden.push(row);
      } else if (tag === "mergeCell") merged.push(attributes().ref ?? "");
      else richText.onTag(tag, true);
    },
    text(text) {
      if (inside === "v") value += text;
      else if (inside === "f") formula += text;
      else richText.onText(text);
    },
    close(tag) {
      inside = "";
      if (tag === "c") {
        const field =
          cell.t === "inlineStr" ? richText.take() : toField(book, cell, value, formula);
        if (field === "") return;
        while (fields.length < Math.min(column, width)) fields.push("");
        fields[column < width ? column : fields.length] = field;
        if (typeof field !== "number") return;
        const format = book.formats[Number(cell.s ?? 0)];
        const isStale = formula !== undefined && !book.isCalculated;
        if (format?.unit || isStale) details.push({ at: column, format, isStale });
      } else if (tag === "row") onRow(fields, row, details);
      else richText.onTag(tag, false);
    },
  });
  return { merged, hidden };
}

function toField(
  book: Workbook,
  { t: type, s: style }: Attributes,
  value: string,
  formula?: string,
): Field {
  if (formula !== undefined) {
    // Programs that cannot calculate write no value, or a 0 in its place.
    const isEmpty = value === "" && (type !== "str" || !book.isCalculated);
    if (isEmpty || (!book.isCalculated && Number(value) === 0)) return `=${formula || "(shared)"}`;
  }
  if (value === "") return "";
  if (type === "s") {
    const text = book.strings[Number(value)];
    if (text === undefined) throw book.archive.damaged("a cell's text is missing");
    return text;
  }
  if (type === "b") return value === "0" ? "FALSE" : "TRUE";
  const number = type === undefined || type === "n" ? parseNumber(value.trim()) : Number.NaN;
  if (Number.isNaN(number)) return value;
  const isDate = book.formats[Number(style ?? 0)]?.isDate && number >= 0 && number < 3e6;
  return isDate ? { milliseconds: book.epoch + Math.round(number * DAY) } : number;
}
