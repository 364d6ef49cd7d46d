import tQuantile from "@stdlib/stats-base-dists-t-quantile";

/** No values give no mean, and one value gives no standard error or interval. */
export interface Estimate {
  readonly mean: number | null;
  readonly se: number | null;
  readonly low: number | null;
  readonly high: number | null;
}

export const NO_ESTIMATE: Estimate = { mean: null, se: null, low: null, high: null };

/** Quantiles are cached, since they are slow and the rows of a study share only a few counts. */
const known = new Map<number, Map<number, number>>();

export function criticalValue(confidence: number, freedom: number): number {
  const found = known.get(freedom)?.get(confidence);
  if (found !== undefined) return found;
  if (known.size > 10_000) known.clear();
  const quantile = -tQuantile((1 - confidence) / 2, freedom);
  known.set(freedom, (known.get(freedom) ?? new Map()).set(confidence, quantile));
  return quantile;
}

/** Student's t interval. Without a standard error there is only the mean. */
export function intervalOf(
  { mean, se, freedom }: Pick<Estimate, "mean" | "se"> & { readonly freedom: number },
  confidence: number,
): Estimate {
  if (mean === null || se === null) return { ...NO_ESTIMATE, mean };
  const halfWidth = criticalValue(confidence, freedom) * se;
  return { mean, se, low: mean - halfWidth, high: mean + halfWidth };
}

/** A running mean and variance (Welford). The same values in the same order give the same bits. */
export class Moments {
  count = 0;
  mean = 0;
  /** The sum of squared deviations is scale² × squares, so that it neither overflows nor vanishes. */
  private scale = 0;
  private squares = 0;

  add(value: number): void {
    const deviation = value - this.mean;
    this.count++;
    this.mean += deviation / this.count;
    if (this.count === 1 || deviation === 0) return;
    if (Math.abs(deviation) > this.scale) {
      const shrink = this.scale / deviation;
      this.squares *= shrink * shrink;
      this.scale = Math.abs(deviation);
    }
    const scaled = deviation / this.scale;
    this.squares += (scaled * scaled * (this.count - 1)) / this.count;
  }

  /** The mean with its Student-t interval. */
  estimate(confidence: number): Estimate {
    const { count, mean } = this;
    if (count < 2) return { mean: count === 1 ? mean : null, se: null, low: null, high: null };
    const se = this.scale * Math.sqrt(this.squares / (count - 1) / count);
    return intervalOf({ mean, se, freedom: count - 1 }, confidence);
  }
}
