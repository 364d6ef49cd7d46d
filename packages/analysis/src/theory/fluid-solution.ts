import {
  checkpointsOf,
  computeHorizon,
  fluidLayout,
  isKink,
  LEMMA_COARSER,
  lemmaPointsOf,
  type Model,
  pathPointsOf,
  quadratureCount,
} from "@regretlab/simulation";
import { Moments } from "@regretlab/stats";
import type { Store } from "@regretlab/store";
import { detailsOf } from "./details.ts";

/** The population problem of one cell. Each error is a standard error over independent clouds. */
export interface FluidSolution {
  readonly price: number[];
  readonly priceError: number[];
  /** If not, `price` is the lowest of the optimal ones. */
  readonly isUnique: boolean;
  readonly fluid: number;
  readonly fluidError: number;
  /** What the fluid solution uses of each resource. */
  readonly use: number[];
  readonly deltaPath: { j: number; delta: number[]; deltaError: number[] }[];
  /** Lemma 3(a): the population price of the orders after j, at the δ-path's stock. */
  readonly pathPrices: { j: number; price: number[]; priceError: number[] }[];
}

/** Folds the clouds' solutions. A string says why there is none. */
export function readFluidSolution(
  model: Model,
  key: string,
  store: Store,
): { problem: FluidSolution; checkpointDeltas: number[][] } | string {
  const m = model.capacity.length;
  const rows = [...store.results(key, quadratureCount(m))];
  const [failure] = rows.flatMap(({ failures }) => failures);
  if (failure) return failure.message;
  if (store.missing(key, quadratureCount(m)).length > 0) return "it is not computed yet";
  const { n } = computeHorizon(model);
  const { width, at } = fluidLayout(n, m);
  const fluid = new Moments();
  const moments = Array.from({ length: width }, () => new Moments());
  const clouds = [...detailsOf(rows)];
  const lower = lowerSide(clouds, at.price, model.capacity);
  for (const { offline, details } of clouds) {
    fluid.add(offline);
    const isHigher = lower && !lower.has(details);
    for (const [place, value] of details.entries()) {
      if (!(isHigher && place >= at.price && place < at.price + m)) moments[place].add(value);
    }
  }
  const estimates = moments.map((one) => one.estimate(0.5));
  const [means, errors] = (["mean", "se"] as const).map(
    (part) => (start: number) => estimates.slice(start, start + m).map((one) => Number(one[part])),
  );
  const [near, far] = [at.kink, at.kink + 1].map((place) => Number(estimates[place].mean));
  const { mean, se } = fluid.estimate(0.5);
  const isUnique = !(lower || isKink(near, far));
  // Every cloud errs to the same side by about half its grain, which their spread cannot show.
  const biases = means(at.grain).map((grain) => (isUnique ? grain / 2 : 0));
  const problem = {
    price: means(at.price),
    priceError: errors(at.price).map((error, i) => Math.hypot(error, biases[i])),
    isUnique,
    fluid: Number(mean),
    fluidError: Number(se),
    use: means(at.use),
    deltaPath: pathPointsOf(n).map((j, h) => ({
      j,
      delta: means(at.path + h * m),
      deltaError: errors(at.path + h * m),
    })),
    pathPrices: lemmaPointsOf(n).map((j, h) => ({
      j,
      price: means(at.lemma + h * m),
      priceError: errors(at.lemma + h * m).map((error, i) =>
        Math.hypot(error, biases[i] * (LEMMA_COARSER + n / (n - j))),
      ),
    })),
  };
  return {
    problem,
    checkpointDeltas: checkpointsOf(n).map((_, h) => means(at.checkpoints + h * m)),
  };
}

/** Clouds with more noise than the nudge fall on either side of a kink. Gives those on the lower. */
function lowerSide(
  clouds: readonly { offline: number; details: Float64Array }[],
  start: number,
  capacity: readonly number[],
): Set<Float64Array> | undefined {
  for (const [i, amount] of capacity.entries()) {
    const sorted = clouds.map(({ details }) => details).sort((x, y) => x[start + i] - y[start + i]);
    const prices = sorted.map((details) => details[start + i]);
    const range = prices[prices.length - 1] - prices[0];
    if (!(range * amount > 0.01 * clouds[0].offline)) continue;
    // Mere noise leaves such a gap among twelve less than once in 10,000 times.
    const gap = prices.findIndex((price, h) => price - prices[h - 1] > 0.8 * range);
    if (gap > 0) return new Set(sorted.slice(0, gap));
  }
  return undefined;
}
