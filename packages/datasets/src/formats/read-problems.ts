import { InputError, LIMITS, quote } from "@regretlab/base";
import { asFlag, type TableOptions } from "../columns/settings.ts";
import type { Problem } from "../problem.ts";
import { isEncoding, UTF8 } from "../text/encoding.ts";
import { decode, readBytes } from "../text/read-text.ts";
import { HEAD_LENGTH, layoutOf, readCsv } from "./csv.ts";
import { isNetwork } from "./network.ts";
import { parseOrLibrary } from "./orlib.ts";

export const STANDARD_INPUT = "-";

export const displayName = (file: string): string =>
  file === STANDARD_INPUT ? "standard input" : file;

/** Files that people take for tables, by their first bytes. */
const OTHER_KINDS = [
  ["d0cf11e0", "an old .xls workbook, or one with a password; save it as plain .xlsx or CSV"],
  ["1f8b", "packed by gzip; unpack it first"],
  ["5041523115", "a Parquet file; save the table as CSV"],
  ["255044462d", "a PDF file; save the table as CSV"],
];

/** The problems of a table or an OR-Library file. Its bytes tell its kind, and its name does not. */
export async function readProblems(file: string, options: TableOptions): Promise<Problem[]> {
  const name = displayName(file);
  const source = readBytes(name, LIMITS.dataBytes, file === STANDARD_INPUT ? 0 : undefined);
  try {
    const first: Buffer = source.next().value ?? Buffer.alloc(0);
    const start = first.toString("hex", 0, 5);
    const other = OTHER_KINDS.find(([mark]) => start.startsWith(mark));
    if (other) throw new InputError(`${name}: it is ${other[1]}`);
    if (!/^504b0(304|506)/.test(start)) return readTextFile(after(first, source), name, options);
    const { readXlsx } = await import("./xlsx/xlsx.ts");
    return [await readXlsx(Buffer.concat([first, ...source]), name, options)];
  } finally {
    source.return(undefined);
  }
}

function* after<T>(first: T, rest: Iterable<T>): Generator<T> {
  yield first;
  yield* rest;
}

function readTextFile(bytes: Iterable<Buffer>, file: string, options: TableOptions): Problem[] {
  const { encoding, showSetting = asFlag } = options;
  if (encoding !== undefined && !isEncoding(encoding)) {
    throw new InputError(
      `${showSetting("encoding", quote(encoding))}: no such encoding; try windows-1252`,
    );
  }
  if (options.sheet !== undefined && !options.like) {
    throw new InputError(
      `${file}: it is text, so ${showSetting("sheet", String(options.sheet))} does not apply`,
    );
  }
  const notes: string[] = [];
  const pieces = decode(bytes, file, encoding, (guess) => {
    if (guess !== UTF8)
      notes.push(`${file}: read as ${guess}; ${showSetting("encoding", "NAME")} names another.`);
  });
  let start = "";
  while (start.length < HEAD_LENGTH) {
    const { done, value } = pieces.next();
    if (done) break;
    start += value;
  }
  const layout = layoutOf(start, options);
  if (layout.header < 0 && /^\s*<(\?xml|!doctype|html|table)/i.test(start)) {
    throw new InputError(`${file}: it is HTML or XML; save the table as .xlsx or CSV`);
  }
  if (layout.header < 0 && isNetwork(start)) {
    throw new InputError(
      `${file}: it is an airline network, which is a model and holds no recorded orders; ` +
        `write "model: { file: ${file} }" in a study, and give that to "run" or "theory"`,
    );
  }
  if (layout.header < 0 && /^\s*\d+(\s+\d|\s*$)/.test(start)) {
    if (options.resources || options.ignore) {
      throw new InputError(
        `${file}: it is an OR-Library file, which has no columns to choose from`,
      );
    }
    return parseOrLibrary([start, ...pieces].join(""), file);
  }
  const problem = readCsv(start, pieces, layout, file, options);
  return [{ ...problem, notes: [...problem.notes, ...notes] }];
}
