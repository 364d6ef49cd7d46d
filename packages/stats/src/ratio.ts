import { type Estimate, intervalOf, NO_ESTIMATE } from "./estimate.ts";

/**
 * The ratio of the mean of y to the mean of x, for paired values. By the delta method, its standard
 * error is that of the mean of y − ratio × x, divided by the mean of x. That variance is kept as a
 * running regression of y on x. Computed from the two variances and the covariance, it would lose
 * its digits just where the pairing helps most.
 */
export class RatioOfMeans {
  private count = 0;
  private numerator = 0;
  private denominator = 0;
  /** The sums below are in this unit, so that they neither overflow nor vanish. */
  private unit = 0;
  private squares = 0;
  private products = 0;
  private residuals = 0;

  add(numerator: number, denominator: number): void {
    const count = ++this.count;
    const rise = numerator - this.numerator;
    const run = denominator - this.denominator;
    this.numerator += rise / count;
    this.denominator += run / count;
    const size = Math.max(Math.abs(numerator), Math.abs(denominator));
    if (size > this.unit) this.rescale(size);
    if (count === 1 || this.unit === 0) return;
    const weight = (count - 1) / count;
    const y = rise / this.unit;
    const x = run / this.unit;
    const error = y - this.slope * x;
    const squares = this.squares + weight * x * x;
    this.residuals += weight * error * (squares > 0 ? (error * this.squares) / squares : error);
    this.products += weight * x * y;
    this.squares = squares;
  }

  /** All null where the mean of the denominator is 0. */
  estimate(confidence: number): Estimate {
    const { count, numerator, denominator, unit } = this;
    if (denominator === 0) return NO_ESTIMATE;
    const mean = numerator / denominator;
    if (count < 2) return { mean, se: null, low: null, high: null };
    const tilt = this.slope - mean;
    const variance = (this.residuals + tilt * this.squares * tilt) / (count - 1);
    const se = Math.sqrt(variance / count) * (unit / Math.abs(denominator));
    return intervalOf({ mean, se, freedom: count - 1 }, confidence);
  }

  private get slope(): number {
    return this.squares > 0 ? this.products / this.squares : 0;
  }

  private rescale(unit: number): void {
    const shrink = (this.unit / unit) * (this.unit / unit);
    this.squares *= shrink;
    this.products *= shrink;
    this.residuals *= shrink;
    this.unit = unit;
  }
}
