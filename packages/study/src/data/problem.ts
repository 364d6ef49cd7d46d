import type { Orders } from "@regretlab/lp";

/** Recorded orders, as a file gives them. */
export interface Problem {
  readonly orders: Orders;
  /** A table's column names; "1", "2", … in an OR-Library file. */
  readonly resources: readonly string[];
  /** Only an OR-Library file states one. */
  readonly capacity: Float64Array | undefined;
  /** For the user: which columns were used, and what was left out or assumed. */
  readonly notes: readonly string[];
}

/** A plain decimal number, else NaN. `Number` alone would take "", "0x10" and "Infinity". */
export function parseNumber(text: string): number {
  const value = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : Number.NaN;
  return Number.isFinite(value) ? value : Number.NaN;
}
