// A two-way bootstrap for sensitivity analysis. It resamples a design's points, and reweights the
// groups of replications as Rubin's Bayesian bootstrap does.
import { criticalValue, type Estimate, Moments, NO_ESTIMATE } from "./estimate.ts";

const RESAMPLES = 1000;

/** An estimator's terms: means of products, over a design's points and over pairs of groups. */
export class Terms {
  readonly points: number;
  readonly groups: number;
  readonly width: number;
  /** A row for each point. */
  readonly ofPoints: Float64Array;
  /** For each term, its mean over the points at each pair of groups. Equal groups are no pair. */
  readonly ofPairs: readonly Float64Array[];

  constructor(points: number, groups: number, width: number) {
    this.points = points;
    this.groups = groups;
    this.width = width;
    this.ofPoints = new Float64Array(points * width);
    this.ofPairs = Array.from({ length: width }, () => new Float64Array(groups * groups));
  }

  /** Adds x × y, multiplying only different groups: their noises are independent, and add no bias. */
  addProduct(point: number, term: number, x: Float64Array, y: Float64Array, weight: number): void {
    const { groups, points } = this;
    const pairs = this.ofPairs[term];
    let [xs, ys, same] = [0, 0, 0];
    for (let g = 0; g < groups; g++) {
      xs += x[g];
      ys += y[g];
      same += x[g] * y[g];
      const factor = (weight * x[g]) / points;
      for (let h = 0; h < groups; h++) pairs[g * groups + h] += factor * y[h];
    }
    const product = groups > 1 ? (xs * ys - same) / (groups * (groups - 1)) : same;
    this.ofPoints[point * this.width + term] += weight * product;
  }

  /** Each term's mean over the pairs, with the groups counted by these weights. */
  overPairs(weights: Float64Array): number[] {
    const { groups } = this;
    return this.ofPairs.map((pairs) => {
      let [sum, count] = [0, 0];
      for (let g = 0; g < groups; g++) {
        for (let h = 0; h < groups; h++) {
          const weight = g === h ? 0 : weights[g] * weights[h];
          sum += weight * pairs[g * groups + h];
          count += weight;
        }
      }
      return count > 0 ? sum / count : 0;
    });
  }
}

/**
 * Percentile intervals for functions of the means. It resamples the groups as well as the points:
 * all points meet the same draws, so more points do not average that noise out. `derive` gives NaN
 * for what is undefined, and a figure that too many resamples leave undefined has no estimate.
 */
export function bootstrap(
  terms: Terms,
  derive: (means: Float64Array) => number[],
  confidence: number,
  uniform: () => number,
): Estimate[] {
  const { points, groups, width, ofPoints } = terms;
  const means = new Float64Array(width);
  const add = (point: number): void => {
    for (let h = 0, at = point * width; h < width; h++, at++) means[h] += ofPoints[at] / points;
  };
  for (let point = 0; point < points; point++) add(point);
  const values = derive(means);
  // Random weights vary too little, and the noise's spread is itself estimated from few groups.
  const student =
    criticalValue(confidence, Math.max(2, groups - 1)) / criticalValue(confidence, 1e9);
  const widening = student * Math.sqrt((groups + 1) / Math.max(2, groups - 1));
  const weights = new Float64Array(groups).fill(1);
  const plain = terms.overPairs(weights);
  const resampled = values.map(() => new Float64Array(RESAMPLES));
  for (let resample = 0; resample < RESAMPLES; resample++) {
    // Weights are used, since a few groups drawn with replacement may all be the same one.
    for (let g = 0; g < groups; g++) weights[g] = -Math.log(uniform());
    means.set(terms.overPairs(weights).map((mean, term) => widening * (mean - plain[term])));
    for (let k = 0; k < points; k++) add(Math.floor(uniform() * points));
    for (const [at, value] of derive(means).entries()) resampled[at][resample] = value;
  }
  const tail = Math.floor((RESAMPLES * (1 - confidence)) / 2);
  return values.map((mean, at) => {
    const sorted = resampled[at].filter(Number.isFinite).sort();
    if (!Number.isFinite(mean) || sorted.length < RESAMPLES - tail) return NO_ESTIMATE;
    const moments = new Moments();
    for (const value of sorted) moments.add(value);
    const se = Number(moments.estimate(confidence).se) * Math.sqrt(sorted.length);
    return { mean, se, low: sorted[tail], high: sorted[sorted.length - 1 - tail] };
  });
}
