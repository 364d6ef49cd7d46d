/** What a replication measures besides its reward and its offline optimum. A metric may be a vector. */
export type Metrics = Readonly<Record<string, number | Float64Array>>;

/** Every episode records these. Stores number them by their place here, so add only at the end. */
export const RECORDED_METRICS = [
  "fallbacks",
  "accepted",
  "leftover",
  "stockout",
  "ties",
  "tiedReward",
  "solves",
  "violation",
  "seconds",
] as const;

export const BUILT_IN_METRICS: readonly string[] = [
  "regret",
  "reward",
  "offline",
  "fluid",
  "incumbent",
  ...RECORDED_METRICS,
];

/** Times are whole multiples of this, about a microsecond, so that they take little room. */
export const TICK_SECONDS = 1 / 0x100000;

/** The form of a name that a formula can read. */
export const NAME = /^\p{L}[\p{L}\d_]*$/u;
