import fCdf from "@stdlib/stats-base-dists-f-cdf";
import { combineErrors, type StandardError } from "./difference.ts";
import { type Estimate, intervalOf } from "./estimate.ts";

/** A mean `y` at `x`, with a standard error above 0 that is itself an estimate. */
export interface Point extends StandardError {
  readonly x: number;
  readonly y: number;
}

export interface Line {
  readonly slope: Estimate;
  readonly intercept: Estimate;
  /** The sum of the squared residuals, each in its standard errors. */
  readonly misfit: number | null;
  /** The p-value of the lack-of-fit test, which needs at least three points. */
  readonly pValue: number | null;
  readonly rejected: boolean | null;
}

/** Weighted least squares through independent points, at two or more different x. */
export function fitLine(points: readonly Point[], confidence: number): Line {
  const sum = (term: (point: Point, at: number) => number): number =>
    points.reduce((total, point, at) => total + term(point, at), 0);
  const unit = points.reduce((least, { se }) => Math.min(least, se), Infinity);
  const weights = points.map(({ se }) => (unit / se) * (unit / se));
  const weight = sum((_, at) => weights[at]);
  const meanX = sum(({ x }, at) => weights[at] * x) / weight;
  const meanY = sum(({ y }, at) => weights[at] * y) / weight;
  const squaresOfX = sum(({ x }, at) => weights[at] * (x - meanX) * (x - meanX));

  // Each coefficient is a sum of the y, with these factors.
  const inSlope = points.map(({ x }, at) => (weights[at] * (x - meanX)) / squaresOfX);
  const inIntercept = inSlope.map((factor, at) => weights[at] / weight - meanX * factor);
  const slope = sum(({ y }, at) => inSlope[at] * (y - meanY));
  // One less the leverage: how far each point is free to leave the line.
  const unexplained = points.map(({ x }, at) =>
    Math.max(0, 1 - weights[at] / weight - inSlope[at] * (x - meanX)),
  );

  const df = points.length - 2;
  const misfit = sum(({ x, y, se }) => {
    const residual = (y - meanY - slope * (x - meanX)) / se;
    return residual * residual;
  });
  const weightError = sum(({ freedom }, at) => (unexplained[at] * unexplained[at]) / freedom);
  const pValue = df > 0 ? lackOfFit(misfit, df, weightError) : null;
  const rejected = pValue === null ? null : pValue <= 1 - confidence;
  // Where the line is wrong, the scatter about it is the better measure of error.
  const dispersion = rejected ? Math.max(1, misfit / df) : 1;

  const estimate = (mean: number, factors: readonly number[]): Estimate => {
    const terms = points.map(({ se, freedom }, at) => {
      // Noisy weights add to the true variance and take from the estimated one, by equal parts.
      const inflation = dispersion * (1 + (4 * unexplained[at]) / freedom);
      return { se: Math.abs(factors[at]) * se * Math.sqrt(inflation), freedom };
    });
    return intervalOf({ mean, ...combineErrors(terms) }, confidence);
  };
  const intercept = estimate(meanY - slope * meanX, inIntercept);
  return { slope: estimate(slope, inSlope), intercept, misfit, pValue, rejected };
}

/** The Welch-James test, as Johansen gave it. A χ² test would take the weights as known. */
function lackOfFit(misfit: number, df: number, weightError: number): number {
  if (misfit === 0) return 1;
  const scale = df + 2 * weightError - (6 * weightError) / (df + 2);
  // The upper tail as a lower one, which keeps the digits of a small p.
  return fCdf(scale / misfit, (df * (df + 2)) / (3 * weightError), df);
}
