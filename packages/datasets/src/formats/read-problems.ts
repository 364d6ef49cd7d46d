// Recognises a file's format by its content, and calls that format's reader. A reader for a new
// kind of table passes its rows to a TableReader, and then calls buildProblem, as csv.ts does.
// These readers are imported on demand, so that a command which reads no table starts sooner.
import { InputError, LIMITS, quote } from "@regretlab/base";
import { asFlag, type TableOptions } from "../columns/settings.ts";
import type { Problem } from "../problem.ts";
import { isEncoding, UTF8 } from "../text/encoding.ts";
import { decode, readBytes } from "../text/read-text.ts";
import { isNetwork } from "./network.ts";
import { parseOrLibrary } from "./orlib.ts";

export const STANDARD_INPUT = "-";

export const displayName = (file: string): string =>
  file === STANDARD_INPUT ? "standard input" : file;

/** The first bytes of files that people may take for tables, each with what the message says. */
const UNSUPPORTED = [
  ["d0cf11e0", "an old .xls workbook, or one with a password; save it as plain .xlsx or CSV"],
  ["1f8b", "packed by gzip; unpack it first"],
  ["5041523115", "a Parquet file; save the table as CSV"],
  ["255044462d", "a PDF file; save the table as CSV"],
];

/** Reads a table, which is one problem, or an OR-Library file, which may hold several. */
export async function readProblems(file: string, options: TableOptions): Promise<Problem[]> {
  const name = displayName(file);
  const chunks = readBytes(name, LIMITS.dataBytes, file === STANDARD_INPUT ? 0 : undefined);
  try {
    const first: Buffer = chunks.next().value ?? Buffer.alloc(0);
    const start = first.toString("hex", 0, 5);
    const other = UNSUPPORTED.find(([signature]) => start.startsWith(signature));
    if (other) throw new InputError(`${name}: it is ${other[1]}`);
    const isZip = /^504b0(304|506)/.test(start);
    if (!isZip) return await readTextFile(prepend(first, chunks), name, options);
    const { readXlsx } = await import("./xlsx/xlsx.ts");
    return [await readXlsx(Buffer.concat([first, ...chunks]), name, options)];
  } finally {
    chunks.return(undefined);
  }
}

function* prepend<T>(first: T, rest: Iterable<T>): Generator<T> {
  yield first;
  yield* rest;
}

async function readTextFile(
  bytes: Iterable<Buffer>,
  file: string,
  options: TableOptions,
): Promise<Problem[]> {
  const fail = (cause: string): never => {
    throw new InputError(`${file}: it is ${cause}`);
  };
  const { encoding, showSetting: show = asFlag } = options;
  if (encoding !== undefined && !isEncoding(encoding)) {
    throw new InputError(
      `${show("encoding", quote(encoding))}: no such encoding; try windows-1252`,
    );
  }
  if (options.sheet !== undefined && !options.like) {
    fail(`text, so ${show("sheet", String(options.sheet))} does not apply`);
  }
  const notes: string[] = [];
  const chunks = decode(bytes, file, encoding, (guess) => {
    if (guess === UTF8) return;
    notes.push(`${file}: read as ${guess}; ${show("encoding", "NAME")} names another.`);
  });
  const { HEAD_LENGTH, readCsv, sniffDialect } = await import("./csv.ts");
  let start = "";
  while (start.length < HEAD_LENGTH) {
    const { done, value } = chunks.next();
    if (done) break;
    start += value;
  }
  const dialect = sniffDialect(start, options);
  if (!dialect.hasHeader) {
    if (/^\s*<(\?xml|!doctype|html|table)/i.test(start))
      fail("HTML or XML; save the table as .xlsx or CSV");
    if (isNetwork(start)) {
      fail(
        "an airline network, which is a model and holds no recorded orders; " +
          `write "model: { file: ${file} }" in a study, and give that to "run" or "theory"`,
      );
    }
    if (/^\s*\d+(\s+\d|\s*$)/.test(start)) {
      if (options.resources || options.ignore)
        fail("an OR-Library file, which has no columns to choose from");
      return parseOrLibrary([start, ...chunks].join(""), file);
    }
  }
  const problem = readCsv(start, chunks, dialect, file, options);
  return [{ ...problem, notes: [...problem.notes, ...notes] }];
}
