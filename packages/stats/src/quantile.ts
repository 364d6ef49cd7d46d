import { criticalValue, type Estimate, NO_ESTIMATE } from "./estimate.ts";

/** Values in rising order. Only those at the ranks that `quantileRanks` names need be there. */
export type Ranked = ArrayLike<number>;

/**
 * A quantile of sorted values. Its interval runs between the values whose ranks bound the binomial
 * count below the quantile, so it assumes no distribution. It is null where the values are too few.
 */
export function quantile(sorted: Ranked, share: number, confidence: number): Estimate {
  const { length } = sorted;
  if (length === 0) return NO_ESTIMATE;
  const [below, above, low, high] = quantileRanks(length, share, confidence).map(
    (rank) => sorted[rank],
  );
  const mean = below + ((share * (length - 1)) % 1) * (above - below);
  if (high === undefined) return { mean, se: null, low: null, high: null };
  return { mean, se: (high - low) / (2 * criticalValue(confidence, length - 1)), low, high };
}

/** The ranks, from 0, on each side of a quantile, and then those of its interval if it has one. */
export function quantileRanks(count: number, share: number, confidence: number): number[] {
  const place = share * (count - 1);
  const sides = [Math.floor(place), Math.ceil(place)];
  if (count < 2) return sides;
  const reach = criticalValue(confidence, count - 1) * Math.sqrt(count * share * (1 - share));
  const low = Math.round(share * count - reach) - 1;
  const high = Math.round(share * count + reach);
  return low >= 0 && high < count ? [...sides, low, high] : sides;
}
