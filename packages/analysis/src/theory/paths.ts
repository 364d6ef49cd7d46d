import type { Checkpoint, PolicyPaths } from "@regretlab/api";
import { checkpointsOf, squaredDistance, traceLayout } from "@regretlab/simulation";
import { type Estimate, Moments, quantile } from "@regretlab/stats";
import type { Results } from "@regretlab/study";
import { splitDetails } from "./details.ts";

export const SHARES = [0.05, 0.25, 0.5, 0.75, 0.95];

const PARTS = ["myopic", "wrongAcceptances", "wrongRejections"] as const;
type Parts = Pick<PolicyPaths, (typeof PARTS)[number]>;

export interface Reference {
  readonly n: number;
  readonly price: readonly number[];
  /** At each checkpoint. */
  readonly deltas: readonly (readonly number[])[];
  readonly confidence: number;
}

export function summarisePaths(
  rows: Iterable<Results>,
  { n, price, deltas, confidence }: Reference,
): PolicyPaths {
  const m = price.length;
  const points = checkpointsOf(n);
  const { width, at } = traceLayout(n, m);
  const moments = Array.from({ length: width }, () => new Moments());
  const fromInitial = points.map(() => new Moments());
  const either = new Moments();
  const stocks = Array.from({ length: points.length * m }, (): number[] => []);
  // NaN stands where the policy had no price.
  const add = (to: Moments, value: number): void => {
    if (!Number.isNaN(value)) to.add(value);
  };
  for (const { details } of splitDetails(rows)) {
    for (let place = 0; place < width; place++) add(moments[place], details[place]);
    for (const [h, to] of fromInitial.entries()) {
      add(to, squaredDistance(price, details.subarray(at.price + h * m)));
    }
    for (const [h, list] of stocks.entries()) list.push(details[at.stock + h]);
    either.add(Math.max(details[at.afterBall], details[at.afterStock]));
  }
  const estimate = (place: number): Estimate => moments[place].estimate(confidence);
  const partsAt = (h: number): Parts =>
    Object.fromEntries(PARTS.map((part) => [part, estimate(at[part] + h)])) as Parts;
  const checkpoints = points.map((j, h): Checkpoint => {
    const left = n - j;
    const deviations = deltas[h].map((delta, i) =>
      Float64Array.from(stocks[h * m + i], (stock) => stock / left - delta).sort(),
    );
    return {
      j,
      left,
      delta: deltas[h],
      price: price.map((_, i) => estimate(at.price + h * m + i)),
      fromCurrent: estimate(at.distance + h),
      fromInitial: fromInitial[h].estimate(confidence),
      deviation: SHARES.map((share) => ({
        share,
        quantile: deviations.map((sorted) => quantile(sorted, share, confidence)),
      })),
      ...partsAt(h),
    };
  });
  return {
    ...partsAt(points.length),
    lastTerm: estimate(at.lastTerm),
    leftOver: estimate(at.leftOver),
    stopping: {
      either: either.estimate(confidence),
      ball: estimate(at.afterBall),
      stock: estimate(at.afterStock),
    },
    checkpoints,
  };
}
