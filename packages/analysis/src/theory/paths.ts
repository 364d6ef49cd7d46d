import type { Checkpoint, PolicyPaths } from "@regretlab/api";
import { checkpointsOf, mapLayout, squaredDistance, traceLayout } from "@regretlab/simulation";
import { type Estimate, Moments, quantile } from "@regretlab/stats";
import type { Results } from "@regretlab/study";
import { createMoments, listVectors } from "./vectors.ts";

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
  const layout = traceLayout(n, m);
  const moments = createMoments(layout);
  const fromInitial = points.map(() => new Moments());
  const either = new Moments();
  const stocks = Array.from({ length: points.length * m }, (): number[] => []);
  // NaN stands where the policy had no price.
  const add = (to: Moments, value: number): void => {
    if (!Number.isNaN(value)) to.add(value);
  };
  for (const trace of listVectors(rows, layout)) {
    mapLayout(layout, (size, name) => {
      for (let at = 0; at < size; at++) add(moments[name][at], trace[name][at]);
    });
    for (const [h, to] of fromInitial.entries())
      add(to, squaredDistance(price, trace.price.subarray(h * m)));
    for (const [h, list] of stocks.entries()) list.push(trace.stock[h]);
    either.add(Math.max(trace.afterBall[0], trace.afterStock[0]));
  }

  const estimate = (name: keyof typeof layout, at = 0): Estimate =>
    moments[name][at].estimate(confidence);
  const partsAt = (h: number): Parts =>
    Object.fromEntries(PARTS.map((part) => [part, estimate(part, h)])) as Parts;
  const checkpoints = points.map((j, h): Checkpoint => {
    const left = n - j;
    const deviations = deltas[h].map((delta, i) =>
      Float64Array.from(stocks[h * m + i], (stock) => stock / left - delta).sort(),
    );
    return {
      j,
      left,
      delta: deltas[h],
      price: price.map((_, i) => estimate("price", h * m + i)),
      fromCurrent: estimate("distance", h),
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
    lastTerm: estimate("lastTerm"),
    leftOver: estimate("leftOver"),
    stopping: {
      either: either.estimate(confidence),
      ball: estimate("afterBall"),
      stock: estimate("afterStock"),
    },
    checkpoints,
  };
}
