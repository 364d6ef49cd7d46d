import { once } from "node:events";
import { hidePasswords, type Rounding, roundedForPaper, roundedTo } from "@regretlab/base";
import {
  printable,
  printableJson,
  type Table,
  toCsv,
  toLatex,
  toMarkdown,
  toText,
} from "@regretlab/report";
import prettyMilliseconds from "pretty-ms";

export const FORMATS = ["table", "json", "csv", "markdown", "latex"] as const;
export type Format = (typeof FORMATS)[number];

/** A command's result in each format. Only the one that is asked for gets made. */
export interface Output {
  json(): object;
  csv(): Table;
  /** For reading, also in Markdown and LaTeX. By default the rows of the CSV. */
  table?(round: Rounding): Table;
}

export function print(format: Format, output: Output): void {
  if (format === "json")
    process.stdout.write(`${printableJson(JSON.stringify(output.json(), null, 2))}\n`);
  else if (format === "csv") process.stdout.write(toCsv(output.csv()));
  else if (format === "table")
    process.stdout.write(toText(output.table?.(roundedTo) ?? output.csv()));
  else printForPaper(format, (round) => [output.table?.(round) ?? output.csv()]);
}

/** Like `print`, for a result that is read as several tables. */
export function printTables(
  format: Format,
  output: Output,
  tables: (round: Rounding) => Table[],
): void {
  if (format === "table") process.stdout.write(tables(roundedTo).map(toText).join("\n"));
  else if (format === "markdown" || format === "latex") printForPaper(format, tables);
  else print(format, output);
}

export function printForPaper(
  format: "markdown" | "latex",
  tables: (round: Rounding) => Table[],
): void {
  const write = format === "latex" ? toLatex : toMarkdown;
  process.stdout.write(tables(roundedForPaper).map(write).join("\n"));
}

/** Writes no faster than the reader reads, so that memory stays flat. */
export async function stream(pieces: Iterable<string | Uint8Array>): Promise<void> {
  for (const piece of pieces) if (!process.stdout.write(piece)) await once(process.stdout, "drain");
}

export function isTerminal(): boolean {
  return process.stderr.isTTY && process.env.TERM !== "dumb";
}

/** Progress, notes and errors go to standard error. */
export function say(line: string): void {
  // On a terminal, a line first wipes the progress bar.
  const wipe = isTerminal() ? "\r\x1b[K" : "";
  process.stderr.write(`${wipe}${printable(hidePasswords(line))}\n`);
}

export function warn(line: string): void {
  say(`warning: ${line}`);
}

export function duration(seconds: number): string {
  return prettyMilliseconds(Math.ceil(seconds * 1000), {
    unitCount: 2,
    secondsDecimalDigits: seconds < 10 ? 1 : 0,
  });
}

export function sayFallbacks(outcomes: readonly { fallbacks: number }[]): void {
  const count = outcomes.reduce((sum, { fallbacks }) => sum + fallbacks, 0);
  if (count > 0) say(`Solves that fell back on HiGHS: ${count}. They are exact too.`);
}
