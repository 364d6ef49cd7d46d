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
  /** A table's row for each order, as a spreadsheet counts them. */
  readonly rows?: Uint32Array;
  /** A table's columns that are not used. */
  readonly leftOut?: readonly string[];
  readonly clock?: Clock;
}

/** How a table's times were counted. Dates become days. */
export interface Clock {
  readonly kind: "numbers" | "dates";
  /** What counts as time 0. Without it, numbers are as they stand. */
  readonly origin: string | undefined;
  /** Such as "day first", where dates are written in a way that has several readings. */
  readonly dateOrder?: string;
}
