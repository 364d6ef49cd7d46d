// Differences of means, by the paired t-test and by Welch's test.
import tCdf from "@stdlib/stats-base-dists-t-cdf";
import type { SkewedMoments } from "./stopping-rule.ts";

/** A difference of two means, before any level of confidence is chosen. */
export interface Difference {
  readonly mean: number | null;
  readonly se: number | null;
  readonly freedom: number;
  /** The number of pairs, or of values on the smaller side. */
  readonly count: number;
  /** An amount so small that it counts as none. */
  readonly rounding: number;
  /** The skewness of the estimate, not of the values behind it. */
  readonly skewness: number;
}

/** The mean of the differences within pairs. */
export function pairedDifference(differences: SkewedMoments, rounding = 0): Difference {
  const { mean, se } = differences.estimate(0.5);
  const { count } = differences;
  const skewness = se ? differences.skewness / Math.sqrt(count) : 0;
  return { mean, se, freedom: count - 1, count, rounding, skewness };
}

/** One mean less another that is independent of it, with Welch's degrees of freedom. */
export function welchDifference(
  own: SkewedMoments,
  other: SkewedMoments,
  rounding = 0,
): Difference {
  const [a, b] = [own.estimate(0.5), other.estimate(0.5)];
  const count = Math.min(own.count, other.count);
  const mean = a.mean === null || b.mean === null ? null : a.mean - b.mean;
  if (a.se === null || b.se === null)
    return { mean, se: null, freedom: 0, count, rounding, skewness: 0 };
  const sum = combineErrors([
    { se: a.se, freedom: own.count - 1 },
    { se: b.se, freedom: other.count - 1 },
  ]);
  const skewTerm = (values: SkewedMoments, se: number): number => {
    const share = se && se / sum.se;
    return (share * share * share * values.skewness) / Math.sqrt(values.count);
  };
  return { mean, ...sum, count, rounding, skewness: skewTerm(own, a.se) - skewTerm(other, b.se) };
}

export interface StandardError {
  readonly se: number;
  readonly freedom: number;
}

/** The standard error of a sum of independent terms, with Satterthwaite's degrees of freedom. */
export function combineErrors(terms: readonly StandardError[]): StandardError {
  const unit = terms.reduce((most, { se }) => Math.max(most, Math.abs(se)), 0);
  if (unit === 0) return { se: 0, freedom: terms[0].freedom };
  let [variance, denominator] = [0, 0];
  for (const { se, freedom } of terms) {
    const part = (se / unit) * (se / unit);
    variance += part;
    denominator += (part * part) / freedom;
  }
  return { se: unit * Math.sqrt(variance), freedom: (variance * variance) / denominator };
}

/** Adds independent errors, of either sign, to an estimate's own. */
export function widen<T extends { readonly se: number | null; readonly freedom: number }>(
  estimate: T,
  errors: readonly StandardError[],
): T {
  const { se, freedom } = estimate;
  if (se === null || errors.length === 0) return estimate;
  return { ...estimate, ...combineErrors([{ se, freedom }, ...errors]) };
}

/** Whether the values behind it do not vary, rounding apart. */
export function isConstant({ se, count, rounding }: Difference): boolean {
  return se !== null && se * Math.sqrt(count) <= rounding;
}

/** The two-sided p-value, against a true difference of 0. */
export function computePValue(difference: Difference): number | null {
  const { mean, se, freedom, count, rounding } = difference;
  if (mean === null || se === null) return null;
  if (Math.abs(mean) <= rounding) return 1;
  if (!isConstant(difference)) return Math.min(1, 2 * tCdf(-Math.abs(mean) / se, freedom));
  // Student's test would call two equal differences proof. This is the sign test.
  let chance = 1;
  for (let k = 1; k < count && chance > 0; k++) chance /= 2;
  return chance;
}
