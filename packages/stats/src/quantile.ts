import { criticalValue, type Estimate } from "./estimate.ts";

/**
 * A quantile of sorted values. Its interval runs between the values whose ranks bound the binomial
 * count below the quantile, so it assumes no distribution. It is null where the values are too few.
 */
export function quantile(sorted: Float64Array, share: number, confidence: number): Estimate {
  const { length } = sorted;
  if (length === 0) return { mean: null, se: null, low: null, high: null };
  const place = share * (length - 1);
  const below = sorted[Math.floor(place)];
  const mean = below + (place % 1) * (sorted[Math.ceil(place)] - below);
  const critical = length > 1 ? criticalValue(confidence, length - 1) : Infinity;
  const reach = critical * Math.sqrt(length * share * (1 - share));
  const low = sorted[Math.round(share * length - reach) - 1];
  const high = sorted[Math.round(share * length + reach)];
  if (low === undefined || high === undefined) return { mean, se: null, low: null, high: null };
  return { mean, se: (high - low) / (2 * critical), low, high };
}
