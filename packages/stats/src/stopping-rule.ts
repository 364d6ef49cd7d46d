// A sequential fixed-width stopping rule, after Chow and Robbins, with a guard against skewness.
import { criticalValue, Moments } from "./estimate.ts";

/** The half-width that an interval should have. Exactly one of the two fields is given. */
export interface Target {
  readonly halfWidth?: number;
  /** As a share of the mean's size. */
  readonly relativeHalfWidth?: number;
}

/** Each interim analysis has at least this many times the sample size of the one before. */
const GROWTH = 1.1;
/** Skewness delays a stop only until the half-width is this share of the target: a third longer. */
const SKEW_MARGIN = 0.87;

/** The sample size from which Student's interval can be trusted, by a form of Cochran's rule. */
export function cochranMinimum(skewness: number): number {
  return 28 + 25 * skewness * skewness;
}

/** Moments with a skewness. Its powers are taken about the first value, in units of the first change. */
export class SkewedMoments extends Moments {
  private origin = 0;
  private unit = 0;
  private readonly powers = new Float64Array(3);

  override add(value: number): void {
    if (this.count === 0) this.origin = value;
    super.add(value);
    this.unit ||= Math.abs(value - this.origin);
    if (this.unit === 0) return;
    const x = (value - this.origin) / this.unit;
    this.powers[0] += x;
    this.powers[1] += x * x;
    this.powers[2] += x * x * x;
  }

  /** 0 where the values are all equal. */
  get skewness(): number {
    const [mean, square, cube] = this.powers.map((sum) => sum / this.count);
    const variance = square - mean * mean;
    return (cube - 3 * mean * variance - mean * mean * mean) / variance / Math.sqrt(variance) || 0;
  }
}

/** `rounding` is a half-width so small that it counts as none. */
export function targetHalfWidth(target: Target, mean: number, rounding: number): number {
  return Math.max(rounding, target.halfWidth ?? Number(target.relativeHalfWidth) * Math.abs(mean));
}

/**
 * Gives the sample size of the next interim analysis, or `count` itself to stop. `values` holds
 * those of the `count` replications that did not fail.
 */
export function nextSampleSize(
  values: SkewedMoments,
  count: number,
  target: Target,
  confidence: number,
  rounding: number,
): number {
  const { mean, se } = values.estimate(confidence);
  // Replications that nearly all fail would go on failing.
  if (mean === null || se === null) return count;
  const halfWidth = criticalValue(confidence, values.count - 1) * se;
  const isTrusted = values.count >= cochranMinimum(values.skewness);
  const wanted = targetHalfWidth(target, mean, 0) * (isTrusted ? 1 : SKEW_MARGIN);
  if (halfWidth <= Math.max(rounding, wanted)) return count;
  // The sum of squares can only grow, so no smaller sample size could meet the target.
  const hoped = targetHalfWidth(target, Math.abs(mean) + halfWidth, rounding);
  const earliest = (count * criticalValue(confidence, 1e9) * se) / hoped;
  return Math.ceil(Math.max(GROWTH * count, earliest));
}
