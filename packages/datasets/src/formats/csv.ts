import { LIMITS, overLimit } from "@regretlab/base";
import Papa from "papaparse";
import { countFilled, findHeader, HEAD_ROWS, type Head } from "../columns/header.ts";
import { asFlag, type TableOptions } from "../columns/settings.ts";
import { refuse, type Sheet } from "../columns/sheet.ts";
import type { Problem } from "../problem.ts";
import { buildProblem } from "../table/build-problem.ts";
import { TableReader } from "../table/table-reader.ts";

const DELIMITERS = [",", "\t", ";", "|"];
/** The header must be within this many first characters. */
export const HEAD_LENGTH = 1 << 17;

export interface Dialect {
  readonly delimiter: string;
  /** The number of first lines that are not CSV, such as a title with a stray quote. */
  readonly skipped: number;
  /** The first rows, with an empty row for each skipped line. */
  readonly head: Head;
  readonly hasHeader: boolean;
}

/** Chooses the delimiter that gives the widest header, unless Excel's "sep=" line states one. */
export function sniffDialect(start: string, options: TableOptions): Dialect {
  const text = start.slice(0, HEAD_LENGTH);
  const stated = /^"?sep=([,;\t|:~ ])"?\n/i.exec(text)?.[1];
  const sniff = (skipped: number): Dialect => {
    const dialects = (stated ? [stated] : DELIMITERS).map((delimiter) => {
      const { data } = parseRows(dropLines(text, skipped), delimiter, false, HEAD_ROWS);
      const head = [...Array<string[]>(skipped).fill([]), ...data];
      const header = head[findHeader(head, options)];
      const score = header
        ? HEAD_LENGTH + countFilled(header)
        : Math.max(0, ...head.map(countFilled));
      return { delimiter, skipped, head, hasHeader: header !== undefined, score };
    });
    return dialects.reduce((a, b) => (b.score > a.score ? b : a));
  };
  const usual = sniff(stated ? 1 : 0);
  for (let skipped = 1; !usual.hasHeader && skipped <= 10 && text.includes('"'); skipped++) {
    const dialect = sniff(skipped);
    if (dialect.hasHeader) return dialect;
  }
  return usual;
}

/** Reads the text `start`, which holds the header, and then the chunks in `more`. */
export function readCsv(
  start: string,
  more: Iterable<string>,
  { delimiter, skipped, head }: Dialect,
  file: string,
  options: TableOptions,
): Problem {
  // Messages count lines as an editor does, so the row of each line break in a field is recorded.
  const breaks: number[] = [];
  const locate = (row: number): string => `${file}:${row + breaks.filter((at) => at < row).length}`;
  const show = options.showSetting ?? asFlag;
  const sheet: Sheet = { name: file, delimiter, options, show, locate };
  const reader = new TableReader(head, sheet);
  let row = skipped;
  let unparsed = "";
  const readChunk = (chunk: string, hasMore: boolean): void => {
    const text = unparsed + chunk;
    const { data, error, rest } = parseRows(text, delimiter, hasMore);
    const hasBreaks = !hasMore || countNewlines(text) > data.length + countNewlines(rest);
    const errorRow = error && row + (error.row ?? 0) + 1;
    for (const fields of data) {
      if (++row === errorRow) {
        refuse(sheet, row, "not valid CSV: a quote is left open, or text follows a closing one");
      }
      if (hasBreaks) {
        for (let count = countNewlines(fields.join("")); count > 0; count--) breaks.push(row);
      }
      reader.add(fields, row);
    }
    unparsed = rest;
    if (hasMore && rest.length > LIMITS.rowLength) {
      const cause = overLimit("the row's length", rest.length, LIMITS.rowLength);
      refuse(sheet, row + 1, `${cause}. A quote may be left open`);
    }
  };
  readChunk(dropLines(start, skipped), true);
  for (const chunk of more) readChunk(chunk, true);
  // Papa Parse allows spaces after a closing quote only before a line end.
  readChunk("\n", false);
  return buildProblem(reader);
}

/** If more text is to come, what follows the last complete row is left in `rest`. */
function parseRows(
  text: string,
  delimiter: string,
  hasMore: boolean,
  maxRows = 0,
): { data: string[][]; error?: Papa.ParseError; rest: string } {
  // Papa Parse does not recognise an opening quote after a space.
  const tight = text.includes(' "')
    ? text.replace(new RegExp(`(?<=^|[${delimiter}\n]) +"`, "g"), '"')
    : text;
  const parser = new Papa.Parser({ delimiter, newline: "\n", preview: maxRows });
  const { data, errors, meta }: Papa.ParseResult<string[]> = parser.parse(tight, 0, hasMore);
  const error = errors.find(({ row = 0 }) => row < data.length);
  return { data, error, rest: tight.slice(meta.cursor) };
}

function dropLines(text: string, count: number): string {
  return count === 0 ? text : text.split("\n").slice(count).join("\n");
}

function countNewlines(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}
