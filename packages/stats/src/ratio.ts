import { criticalValue, type Estimate, NO_ESTIMATE } from "./estimate.ts";

/**
 * The ratio of the means of paired values. By the delta method, its error is that of the mean of
 * top − ratio × bottom, over the mean of bottom.
 *
 * That variance is kept as a running regression of top on bottom. Taken from the two variances and
 * the covariance, it would lose its digits just where the pairing helps most.
 */
export class RatioOfMeans {
  private count = 0;
  private top = 0;
  private bottom = 0;
  /** The sums below are in this unit, so that they neither overflow nor vanish. */
  private unit = 0;
  private squares = 0;
  private products = 0;
  private residuals = 0;

  add(top: number, bottom: number): void {
    const count = ++this.count;
    const rise = top - this.top;
    const run = bottom - this.bottom;
    this.top += rise / count;
    this.bottom += run / count;
    const size = Math.max(Math.abs(top), Math.abs(bottom));
    if (size > this.unit) this.rescale(size);
    if (count === 1 || this.unit === 0) return;
    const weight = (count - 1) / count;
    const y = rise / this.unit;
    const x = run / this.unit;
    const miss = y - this.slope * x;
    const squares = this.squares + weight * x * x;
    this.residuals += weight * miss * (squares > 0 ? (miss * this.squares) / squares : miss);
    this.products += weight * x * y;
    this.squares = squares;
  }

  /** All null where the mean of the bottom is 0. */
  estimate(confidence: number): Estimate {
    const { count, top, bottom, unit } = this;
    if (bottom === 0) return NO_ESTIMATE;
    const mean = top / bottom;
    if (count < 2) return { mean, se: null, low: null, high: null };
    const tilt = this.slope - mean;
    const variance = (this.residuals + tilt * this.squares * tilt) / (count - 1);
    const se = Math.sqrt(variance / count) * (unit / Math.abs(bottom));
    const halfWidth = criticalValue(confidence, count - 1) * se;
    return { mean, se, low: mean - halfWidth, high: mean + halfWidth };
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
