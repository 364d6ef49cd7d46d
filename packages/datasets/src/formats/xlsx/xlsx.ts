import { InputError, LIMITS, parseNumber, quote } from "@regretlab/base";
import { findHeader, refuseHeader } from "../../columns/header.ts";
import { placeOf } from "../../columns/names.ts";
import { asFlag, type TableOptions } from "../../columns/settings.ts";
import { type Cell, HEAD_ROWS, refuse, type Sheet, some, textOf } from "../../columns/sheet.ts";
import { DAY } from "../../fields/dates.ts";
import type { Problem } from "../../problem.ts";
import { finishTable } from "../../table/build-problem.ts";
import { Rows } from "../../table/table-reader.ts";
import { type Attributes, damaged } from "./archive.ts";
import { type Format, isTrue, openWorkbook, Runs, type Tab, type Workbook } from "./workbook.ts";

/** Excel's own limit. */
const MAX_COLUMNS = 16_384;

/** The table in a workbook. Formulas count with the values that were saved with them. */
export async function readXlsx(
  bytes: Buffer,
  file: string,
  options: TableOptions,
): Promise<Problem> {
  const book = await openWorkbook(bytes, file);
  const { tab, head } = await chooseTab(book, options);
  const name = `${file}, sheet ${quote(textOf(tab.name))}`;
  const sheet: Sheet = { name, place: (row) => `${name}, row ${row}` };
  const header = findHeader(head, options);
  if (header < 0) refuseHeader(head, sheet, options);
  const rows = new Rows(head[header], header + 1, sheet, options);
  const extent = { last: Infinity, width: rows.header.names.length };
  const columns = new Map([...rows.candidates, [rows.header.reward, rows.rewards]]);
  /** The first row of each column with a formula whose saved value may be out of date. */
  const stale = new Map<number, number>();
  const { merged, hidden } = await visitRows(book, tab, extent, (cells, row, extras) => {
    const { count } = rows;
    if (row > header + 1) rows.add(cells, row);
    if (rows.count === count) return;
    for (const { at, format, isStale } of extras) {
      if (format?.unit) columns.get(at)?.addUnit(format.unit, `${cells[at]} ${format.sign}`, row);
      if (isStale && !stale.has(at)) stale.set(at, row);
    }
  });
  const { problem, used } = finishTable(rows);
  // All but the first of merged cells are empty, which would count as 0.
  const orders = new Set(merged.length > 0 ? problem.rows : []);
  for (const range of merged) {
    const [from, to = from] = range.split(":").map(addressOf);
    const at = used.find((column) => column >= from.column && column <= to.column);
    if (at === undefined || !(orders.has(from.row) || orders.has(to.row))) continue;
    const cause = `the cells ${range} are merged; part them, so that each has its own amount`;
    refuse(sheet, from.row, cause, rows.header.names[at]);
  }
  const unseen = hidden.filter((row) => row > header + 1);
  const at = [rows.header.reward, ...used].find((column) => stale.has(column));
  const notes = [...problem.notes];
  if (unseen.length > 0) notes.push(`${name}: hidden rows count too: ${some(unseen)}.`);
  if (at !== undefined) {
    notes.push(
      `${name}: warning: the workbook asks to be calculated again, so the values of formulas may be out of date, ` +
        `as in row ${stale.get(at)} of ${quote(rows.header.names[at])}; open it in a spreadsheet and save it again.`,
    );
  }
  return { ...problem, notes };
}

/** The one that is asked for, else the only visible one with a header. */
async function chooseTab(
  book: Workbook,
  options: TableOptions,
): Promise<{ tab: Tab; head: Cell[][] }> {
  const { file, tabs } = book;
  const { sheet, showSetting = asFlag } = options;
  const list = (among: readonly Tab[]): string =>
    some(
      among.map(({ name }) => quote(textOf(name))),
      20,
    );
  let candidates = tabs.filter(({ isHidden }) => !isHidden);
  if (sheet !== undefined) {
    const tab =
      tabs[
        placeOf(
          String(sheet),
          tabs.map(({ name }) => name),
        )
      ] ?? tabs[Number(sheet) - 1];
    if (!tab)
      throw new InputError(`${file}: it has no sheet ${quote(String(sheet))}, only ${list(tabs)}`);
    candidates = [tab];
  }
  if (candidates.length === 0) throw new InputError(`${file}: it has no visible sheet`);
  const seen = [];
  for (const tab of candidates) {
    const head = Array.from({ length: HEAD_ROWS }, (): Cell[] => []);
    await visitRows(book, tab, { last: HEAD_ROWS, width: LIMITS.columns }, (cells, row) => {
      if (row <= HEAD_ROWS) head[row - 1] = cells;
    });
    seen.push({ tab, head });
  }
  const tables = seen.filter(({ head }) => findHeader(head, options) >= 0);
  if (tables.length > 1) {
    const names = list(tables.map(({ tab }) => tab));
    throw new InputError(
      `${file}: the sheets ${names} all have orders; choose with ${showSetting("sheet", "NAME")}`,
    );
  }
  const size = ({ head }: { head: Cell[][] }): number => head.flat().length;
  return tables[0] ?? seen.reduce((a, b) => (size(b) > size(a) ? b : a));
}

/** As in "AB12", with the column from 0. */
function addressOf(text: string): { column: number; row: number } {
  let [column, at] = [0, 0];
  for (; text.charCodeAt(at) >= 65; at++) column = 26 * column + (text.charCodeAt(at) & 31);
  return { column: column - 1, row: Number(text.slice(at)) };
}

/** What a number's cell tells beside its value. */
interface Extra {
  readonly at: number;
  readonly format: Format | undefined;
  readonly isStale: boolean;
}

/** Stops soon after the row `last`. Cells past `width` close up, since a gap would cost time. */
async function visitRows(
  book: Workbook,
  tab: Tab,
  { last, width }: { last: number; width: number },
  onRow: (cells: Cell[], row: number, extras: readonly Extra[]) => void,
): Promise<{ merged: string[]; hidden: number[] }> {
  const merged: string[] = [];
  const hidden: number[] = [];
  const runs = new Runs();
  let cells: Cell[] = [];
  let extras: Extra[] = [];
  let cell: Attributes = {};
  let [row, column, inside, value] = [0, -1, "", ""];
  let formula: string | undefined;
  await book.archive.visit(tab.path, {
    isDone: () => row > last,
    open(tag, attributes) {
      inside = tag;
      if (tag === "c") {
        cell = attributes();
        column = cell.r ? addressOf(cell.r).column : column + 1;
        if (!(column >= 0 && column < MAX_COLUMNS))
          throw damaged(book.file, `a cell of row ${row} has no place`);
        value = "";
        formula = undefined;
      } else if (tag === "f") formula = "";
      else if (tag === "row") {
        const { r = row + 1, hidden: isHidden } = attributes();
        if (!(Number.isInteger(Number(r)) && Number(r) > row && Number(r) < 1e9)) {
          throw damaged(book.file, `the row after ${row} has no place`);
        }
        [row, column, cells, extras] = [Number(r), -1, [], []];
        if (isTrue(isHidden)) hidden.push(row);
      } else if (tag === "mergeCell") merged.push(attributes().ref ?? "");
      else runs.mark(tag, true);
    },
    text(text) {
      if (inside === "v") value += text;
      else if (inside === "f") formula += text;
      else runs.add(text);
    },
    close(tag) {
      inside = "";
      if (tag === "c") {
        const content = cell.t === "inlineStr" ? runs.take() : cellOf(book, cell, value, formula);
        if (content === "") return;
        while (cells.length < Math.min(column, width)) cells.push("");
        cells[column < width ? column : cells.length] = content;
        if (typeof content !== "number") return;
        const format = book.formats[Number(cell.s ?? 0)];
        const isStale = formula !== undefined && !book.isCalculated;
        if (format?.unit || isStale) extras.push({ at: column, format, isStale });
      } else if (tag === "row") onRow(cells, row, extras);
      else runs.mark(tag, false);
    },
  });
  return { merged, hidden };
}

function cellOf(
  book: Workbook,
  { t: type, s: style }: Attributes,
  value: string,
  formula?: string,
): Cell {
  if (formula !== undefined) {
    // Programs that cannot calculate write no value, or a 0 in its place.
    const isEmpty = value === "" && (type !== "str" || !book.isCalculated);
    if (isEmpty || (!book.isCalculated && Number(value) === 0)) return `=${formula || "(shared)"}`;
  }
  if (value === "") return "";
  if (type === "s") {
    const text = book.strings[Number(value)];
    if (text === undefined) throw damaged(book.file, "a cell's text is missing");
    return text;
  }
  if (type === "b") return value === "0" ? "FALSE" : "TRUE";
  const number = type === undefined || type === "n" ? parseNumber(value.trim()) : Number.NaN;
  if (Number.isNaN(number)) return value;
  const isDate = book.formats[Number(style ?? 0)]?.isDate && number >= 0 && number < 3e6;
  return isDate ? { milliseconds: book.dayZero + Math.round(number * DAY) } : number;
}
