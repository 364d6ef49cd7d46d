import { cochranMinimum, type SkewedMoments } from "@regretlab/stats";
import { CONFIDENCE } from "./harness.ts";

const SLIGHT_SKEW = 0.5;

/** Whether a row of a random model has a coverage warning. means.ts checks it against the command. */
export function isWarned(values: SkewedMoments, rounding = 0): boolean {
  const { count, skewness } = values;
  if (Number(values.estimate(CONFIDENCE).se) * Math.sqrt(count) <= rounding) return true;
  return count < cochranMinimum(Math.abs(skewness) >= SLIGHT_SKEW ? skewness : 0);
}
