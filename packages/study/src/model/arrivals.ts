import { LIMITS, overLimit } from "@regretlab/base";
import type { Values } from "@regretlab/simulation";
import type { StudyFormula } from "../schema/formula.ts";

/** The rate is checked at this many times. If it is wrong only between them, replications fail. */
const CHECKED_TIMES = 50;

/** Checks the rate of arrivals in one cell. `values` holds n and m. */
export function checkArrivals(rate: StudyFormula, values: Values): void {
  const at = new Map(values);
  const count = rate.names.has("t") ? CHECKED_TIMES : 1;
  let mean = 0;
  for (let k = 0; k < count; k++) {
    const value = rate.value(at.set("t", (k + 0.5) / count));
    if (value < 0) rate.fail(at, `a rate cannot be negative, but is ${value}`);
    mean += value / count;
  }
  if (count === 1 && mean === 0) rate.fail(values, "the rate is 0, so no order would arrive");
  const entries = Math.round(mean * Number(values.get("n")) * Number(values.get("m")));
  if (entries > LIMITS.entries) {
    rate.fail(values, overLimit("the expected number of orders × m", entries, LIMITS.entries));
  }
}
