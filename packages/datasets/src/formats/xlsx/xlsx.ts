// Reads the table in an xlsx workbook. A formula counts with the value that was saved with it.
//
// We tried four readers from npm, and each would read some wrong numbers without a word. None checks
// the zip's checksums or limits its unpacked size. On a million rows of four columns, ours takes
// 9 s of CPU time and 240 MB, including the table's checks, and bundles to 40 kB.
// - SheetJS (@e965/xlsx 0.20) shows all else that we need, but takes 16 s, 960 MB and 500 kB.
// - ExcelJS 4.4 takes 32 s, 2,200 MB and 1,100 kB, and hides that formulas were not calculated.
// - Its streaming reader takes 11 s and 120 MB, but also loses hidden rows and merged cells.
// - read-excel-file 9.3 gives #DIV/0! as an empty cell, and overflowed its stack after 49 s.
import { InputError, LIMITS, quote } from "@regretlab/base";
import { findHeader, HEAD_ROWS, type Head } from "../../columns/header.ts";
import { findName } from "../../columns/names.ts";
import { asFlag, type TableOptions } from "../../columns/settings.ts";
import { listFirst, refuse, type Sheet } from "../../columns/sheet.ts";
import { type Field, toText } from "../../fields/field.ts";
import type { Problem } from "../../problem.ts";
import { buildProblem } from "../../table/build-problem.ts";
import { TableReader } from "../../table/table-reader.ts";
import { openWorkbook, type Workbook, type Worksheet } from "./workbook.ts";
import { parseAddress, readWorksheet } from "./worksheet.ts";

export async function readXlsx(
  bytes: Buffer,
  file: string,
  options: TableOptions,
): Promise<Problem> {
  const book = await openWorkbook(bytes, file);
  const { worksheet, head } = await chooseWorksheet(book, options);
  const name = `${file}, sheet ${quote(toText(worksheet.name))}`;
  const show = options.showSetting ?? asFlag;
  const sheet: Sheet = { name, options, show, locate: (row) => `${name}, row ${row}` };
  const reader = new TableReader(head, sheet);
  const { names, reward, row: headerRow } = reader.header;
  const columns = new Map([...reader.candidates, [reward, reader.rewards]]);
  const firstStaleRows = new Map<number, number>();
  const extent = { lastRow: Infinity, width: names.length };
  const { merged, hidden } = await readWorksheet(
    book,
    worksheet,
    extent,
    (fields, row, details) => {
      if (!reader.add(fields, row)) return;
      for (const { at, format, isStale } of details) {
        if (format?.unit)
          columns.get(at)?.addUnit(format.unit, `${fields[at]} ${format.symbol}`, row);
        if (isStale && !firstStaleRows.has(at)) firstStaleRows.set(at, row);
      }
    },
  );
  const problem = buildProblem(reader);
  const used = problem.resources.map((resource) => names.indexOf(resource));
  // Only the first cell of a merged range has a value, so the others would count as 0.
  const orders = new Set(merged.length > 0 ? problem.rows : []);
  for (const range of merged) {
    const [from, to = from] = range.split(":").map(parseAddress);
    const at = used.find((column) => column >= from.column && column <= to.column);
    if (at === undefined || !(orders.has(from.row) || orders.has(to.row))) continue;
    const cause = `the cells ${range} are merged; unmerge them, so that each has its own amount`;
    refuse(sheet, from.row, cause, names[at]);
  }
  const notes = [...problem.notes];
  const hiddenRows = listFirst(hidden.filter((row) => row > headerRow));
  if (hiddenRows) notes.push(`${name}: hidden rows count too: ${hiddenRows}.`);
  const stale = [reward, ...used].find((column) => firstStaleRows.has(column));
  if (stale !== undefined) {
    notes.push(
      `${name}: warning: the workbook asks to be calculated again, so the values of formulas may be out of date, ` +
        `as in row ${firstStaleRows.get(stale)} of ${quote(names[stale])}; open it in a spreadsheet and save it again.`,
    );
  }
  return { ...problem, notes };
}

/** Chooses the worksheet that the user named, or else the only visible one with a header. */
async function chooseWorksheet(
  book: Workbook,
  options: TableOptions,
): Promise<{ worksheet: Worksheet; head: Head }> {
  const { file, worksheets } = book;
  const { sheet, showSetting = asFlag } = options;
  const fail = (cause: string): never => {
    throw new InputError(`${file}: ${cause}`);
  };
  const quoteName = ({ name }: Worksheet): string => quote(toText(name));
  const list = (some: readonly Worksheet[]): string => listFirst(some.map(quoteName), 20);
  let candidates = worksheets.filter(({ isHidden }) => !isHidden);
  if (sheet !== undefined) {
    const names = worksheets.map(({ name }) => name);
    const named = worksheets[findName(String(sheet), names)] ?? worksheets[Number(sheet) - 1];
    candidates = [
      named ?? fail(`it has no sheet ${quote(String(sheet))}, only ${list(worksheets)}`),
    ];
  }
  if (candidates.length === 0) fail("it has no visible sheet");
  const previews = [];
  for (const worksheet of candidates) {
    const head = Array.from({ length: HEAD_ROWS }, (): Field[] => []);
    const extent = { lastRow: HEAD_ROWS, width: LIMITS.columns };
    await readWorksheet(book, worksheet, extent, (fields, row) => {
      if (row <= HEAD_ROWS) head[row - 1] = fields;
    });
    previews.push({ worksheet, head, size: head.flat().length });
  }
  const tables = previews.filter(({ head }) => findHeader(head, options) >= 0);
  if (tables.length > 1) {
    const names = list(tables.map(({ worksheet }) => worksheet));
    fail(`the sheets ${names} all have orders; choose with ${showSetting("sheet", "NAME")}`);
  }
  // If none has a header, the fullest gives the most useful error.
  return tables[0] ?? previews.reduce((a, b) => (b.size > a.size ? b : a));
}
