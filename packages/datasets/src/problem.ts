import type { Orders } from "@regretlab/lp";

/** Recorded orders, as a file gives them. */
export interface Problem {
  readonly orders: Orders;
  /** These are a table's column names, or "1", "2" and so on in an OR-Library file. */
  readonly resources: readonly string[];
  /** Only an OR-Library file states one. */
  readonly capacity: Float64Array | undefined;
  /** These tell the user which columns were used, and what was left out or assumed. */
  readonly notes: readonly string[];
  /** A table's row for each order, as a spreadsheet counts them. */
  readonly rows?: Uint32Array;
  /** A table's columns that are not used. */
  readonly leftOut?: readonly string[];
  readonly clock?: TimeScale;
}

/** How a table's times were counted. Dates become days. */
export interface TimeScale {
  readonly kind: "numbers" | "dates";
  /** What counts as time 0. Without it, numbers are used as written. */
  readonly origin: string | undefined;
  /** This is "day first", for example, if the dates could have been read in another order. */
  readonly dateOrder?: string;
}
