import { LIMITS, overLimit } from "@regretlab/base";
import Papa from "papaparse";
import { findHeader, refuseHeader, widthOf } from "../columns/header.ts";
import type { TableOptions } from "../columns/settings.ts";
import { HEAD_ROWS, refuse, type Sheet } from "../columns/sheet.ts";
import type { Problem } from "../problem.ts";
import { finishTable } from "../table/build-problem.ts";
import { Rows } from "../table/table-reader.ts";

const SEPARATORS = [",", "\t", ";", "|"];
/** The characters in which the header is looked for. */
export const HEAD_LENGTH = 1 << 17;

/** How a text is a table. */
export interface Layout {
  readonly separator: string;
  /** Lines of a title whose quotes are not those of CSV. */
  readonly skipped: number;
  readonly head: readonly string[][];
  /** Its place in `head`, or -1. */
  readonly header: number;
}

/** With `isOpen`, more text follows, so what stands after the last whole row is left in `rest`. */
function split(text: string, separator: string, isOpen: boolean, most = 0) {
  // Papa Parse takes a quote after a space for text.
  const tight = text.includes(' "')
    ? text.replace(new RegExp(`(?<=^|[${separator}\n]) +"`, "g"), '"')
    : text;
  const parser = new Papa.Parser({ delimiter: separator, newline: "\n", preview: most });
  const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(tight, 0, isOpen);
  const fault = errors.find(({ row = 0 }) => row < data.length);
  return { data, fault, rest: tight.slice(meta.cursor) };
}

function afterLines(text: string, count: number): string {
  return count === 0 ? text : text.split("\n").slice(count).join("\n");
}

function lineEndsIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/** The separator is the one that makes the widest header. */
export function layoutOf(start: string, options: TableOptions): Layout {
  const text = start.slice(0, HEAD_LENGTH);
  const stated = /^"?sep=([,;\t|:~ ])"?\n/i.exec(text)?.[1];
  const best = (skipped: number): Layout => {
    const layouts = (stated ? [stated] : SEPARATORS).map((separator) => {
      const head = split(afterLines(text, skipped), separator, false, HEAD_ROWS).data;
      const header = findHeader(head, options);
      const width =
        header < 0 ? Math.max(0, ...head.map((row) => widthOf(row))) : widthOf(head[header]);
      return { separator, skipped, head, header, score: width + (header < 0 ? 0 : HEAD_LENGTH) };
    });
    return layouts.reduce((a, b) => (b.score > a.score ? b : a));
  };
  const whole = best(stated ? 1 : 0);
  for (let skipped = 1; whole.header < 0 && skipped <= 10 && text.includes('"'); skipped++) {
    const layout = best(skipped);
    if (layout.header >= 0) return layout;
  }
  return whole;
}

/** A table in text: `start`, which has the header, and then `more`. */
export function readCsv(
  start: string,
  more: Iterable<string>,
  layout: Layout,
  file: string,
  options: TableOptions,
): Problem {
  const { separator, skipped, head, header } = layout;
  /** For each line break inside a cell, its row. Messages count lines, as an editor does. */
  const breaks: number[] = [];
  const place = (row: number): string => `${file}:${row + breaks.filter((at) => at < row).length}`;
  const sheet: Sheet = { name: file, separator, place };
  if (header < 0) refuseHeader([...Array<string[]>(skipped).fill([]), ...head], sheet, options);
  const headerRow = skipped + header + 1;
  const rows = new Rows(head[header], headerRow, sheet, options);
  let row = skipped;
  let left = "";
  const take = (piece: string, isOpen: boolean): void => {
    const text = left + piece;
    const { data, fault, rest } = split(text, separator, isOpen);
    const hasBreaks = !isOpen || lineEndsIn(text) > data.length + lineEndsIn(rest);
    const faultRow = fault && row + (fault.row ?? 0) + 1;
    for (const cells of data) {
      if (++row === faultRow) {
        refuse(sheet, row, "not valid CSV: a quote is left open, or text follows a closing one");
      }
      if (hasBreaks) {
        for (let count = lineEndsIn(cells.join("")); count > 0; count--) breaks.push(row);
      }
      if (row > headerRow) rows.add(cells, row);
    }
    left = rest;
    if (isOpen && left.length > LIMITS.rowLength) {
      const cause = overLimit("the row's length", left.length, LIMITS.rowLength);
      refuse(sheet, row + 1, `${cause}. A quote may be left open`);
    }
  };
  take(afterLines(start, skipped), true);
  for (const piece of more) take(piece, true);
  // Papa Parse allows spaces after a closing quote only before a line end.
  take("\n", false);
  return finishTable(rows).problem;
}
