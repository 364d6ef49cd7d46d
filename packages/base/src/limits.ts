import { grouped } from "./numbers.ts";

export const LIMITS = {
  studyBytes: 2_000_000,
  pluginBytes: 20_000_000,
  dataBytes: 250_000_000,
  /** Of a table. */
  rows: 10_000_000,
  columns: 2000,
  rowLength: 1_000_000,
  /** Of an OR-Library file. */
  problems: 100_000,
  /** Of a workbook. */
  unpackedBytes: 600_000_000,
  packing: 100,
  workbookParts: 10_000,
  sheets: 250,
  aliases: 1000,
  cells: 250_000,
  ranges: 50,
  resources: 500,
  policies: 100,
  /** Of a study, and of a plug-in's policy. */
  metrics: 100,
  scenarios: 200,
  /** The names under `instance`, and the numbers in all its values, vectors and matrices. */
  parameters: 100,
  parameterEntries: 1_000_000,
  /** The combinations of options that one policy may be tuned over. */
  candidates: 100,
  /** The keys of all the batches that share a job. */
  jobKeys: 1000,
  replications: 1_000_000_000,
  /** n × m, times a policy's `samples`. */
  entries: 100_000_000,
  /** n × m, for the integer optimum. */
  integerEntries: 5_000_000,
  nodes: 100_000_000,
  /** Cells × (m + policies): the size of the study as resolved. */
  resolved: 5_000_000,
} as const;

export function overLimit(what: string, amount: number, limit: number): string {
  return `${what} is ${grouped(amount)}; the limit is ${grouped(limit)}`;
}
