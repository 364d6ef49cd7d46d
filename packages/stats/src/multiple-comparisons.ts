import { computePValue, type Difference, isConstant } from "./difference.ts";
import { criticalValue, type Estimate, intervalOf, NO_ESTIMATE } from "./estimate.ts";

/** What may be said of one difference when many are looked at. */
export interface Corrected {
  readonly pValue: number | null;
  readonly adjustedPValue: number | null;
  readonly simultaneous: Pick<Estimate, "low" | "high">;
  /** It is significant, but by less than its skew could account for. */
  readonly isFragile: boolean;
}

/** Holm's adjusted p-values, which hold under any dependence. A null is no test. */
export function holm(pValues: readonly (number | null)[]): (number | null)[] {
  const tests = pValues.flatMap((p, at) => (p === null ? [] : { p, at }));
  const adjusted = [...pValues];
  let highest = 0;
  for (const [rank, { p, at }] of tests.sort((a, b) => a.p - b.p).entries()) {
    highest = Math.max(highest, Math.min(1, (tests.length - rank) * p));
    adjusted[at] = highest;
  }
  return adjusted;
}

/** Holm's p-values and Bonferroni's intervals for a family of differences. */
export function correctFamily(family: readonly Difference[], confidence: number): Corrected[] {
  const pValues = family.map(computePValue);
  const adjusted = holm(pValues);
  const alpha = (1 - confidence) / pValues.filter((p) => p !== null).length;
  return family.map((difference, at) => {
    const pValue = pValues[at];
    // A few equal values must not exclude 0 by an interval of no width.
    const isUnproved = isConstant(difference) && Number(pValue) > alpha && pValue !== 1;
    const { low, high } = isUnproved ? NO_ESTIMATE : intervalOf(difference, 1 - alpha);
    const adjustedPValue = adjusted[at];
    const isFragile =
      adjustedPValue !== null &&
      adjustedPValue <= 1 - confidence &&
      adjustedPValue * tailExcess(difference, alpha) > 1 - confidence;
    return { pValue, adjustedPValue, simultaneous: { low, high }, isFragile };
  });
}

/**
 * About how many times too often Student's test errs at level `alpha`, by the first Edgeworth term.
 * A correction looks far into the tail, where a skew that is harmless at 5% is not.
 */
function tailExcess(difference: Difference, alpha: number): number {
  const { mean, skewness, freedom } = difference;
  // Samples that lack the long tail's values have both a wrong mean and a small spread.
  if (isConstant(difference) || Number(mean) * skewness >= 0) return 1;
  const t = criticalValue(1 - alpha, freedom);
  return Math.exp((Math.abs(skewness) * t * (2 * t * t + 1)) / 6);
}

/**
 * Subset selection: which of `count` rivals may have the lowest mean. `between(i, j)` is i's mean
 * less j's, for i < j. Each is tested against every other, never against a leader picked from the
 * data, and Holm's method joins the tests. So all that are truly best stay in, with the given
 * confidence.
 */
export function selectBestSubset(
  count: number,
  between: (i: number, j: number) => Difference,
  confidence: number,
): boolean[] {
  const pValues = new Array<number>(count).fill(1);
  for (let j = 1; j < count; j++) {
    for (let i = 0; i < j; i++) {
      const difference = between(i, j);
      const p = computePValue(difference) ?? 1;
      const loser = Number(difference.mean) > 0 ? i : j;
      if (p < 1) pValues[loser] = Math.min(pValues[loser], ((count - 1) * p) / 2);
    }
  }
  const kept = holm(pValues).map((p) => Number(p) > 1 - confidence);
  // Pairs that lack different replications can beat each other in a circle.
  return kept.includes(true) ? kept : kept.fill(true);
}
