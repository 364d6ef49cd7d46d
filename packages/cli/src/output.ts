import { once } from "node:events";
import { type Grid, printable, toCsv, toTable } from "@regretlab/report";
import { hidePasswords } from "@regretlab/study";
import prettyMilliseconds from "pretty-ms";

export const FORMATS = ["table", "json", "csv"] as const;
export type Format = (typeof FORMATS)[number];

/** A command's result in each format. Only the one that is asked for gets made. */
export interface Output {
  json(): object;
  csv(): Grid;
  /** By default the rows of the CSV. */
  table?(): Grid;
}

export function print(format: Format, output: Output): void {
  if (format === "json") process.stdout.write(`${JSON.stringify(output.json(), null, 2)}\n`);
  else if (format === "csv") process.stdout.write(toCsv(output.csv()));
  else process.stdout.write(toTable(output.table?.() ?? output.csv()));
}

/** Writes no faster than the reader reads, so that memory stays flat. */
export async function stream(pieces: Iterable<string>): Promise<void> {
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
