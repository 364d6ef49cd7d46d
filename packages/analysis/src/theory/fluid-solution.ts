import type { FluidSolution } from "@regretlab/api";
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
import type { Results } from "@regretlab/study";
import { splitDetails } from "./details.ts";

/** Averages the fluid LP's solutions over the quadrature samples. A string says why it cannot. */
export function combineFluidSolutions(
  model: Model,
  rows: readonly Results[],
): { solution: FluidSolution; checkpointDeltas: number[][] } | string {
  const m = model.capacity.length;
  const [failure] = rows.flatMap(({ failures }) => failures);
  if (failure) return failure.message;
  const samples = [...splitDetails(rows)];
  if (samples.length < quadratureCount(m)) return "it is not computed yet";
  const { n } = computeHorizon(model);
  const { width, at } = fluidLayout(n, m);
  const fluid = new Moments();
  const moments = Array.from({ length: width }, () => new Moments());
  const lower = findLowerCluster(samples, at.price, model.capacity);
  for (const { offline, details } of samples) {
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
  // Every sample errs to the same side by about half its price resolution, which their spread hides.
  const biases = means(at.grain).map((grain) => (isUnique ? grain / 2 : 0));
  const solution = {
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
    solution,
    checkpointDeltas: checkpointsOf(n).map((_, h) => means(at.checkpoints + h * m)),
  };
}

/** Where the price is not unique, the samples' prices fall into two clusters. Gives the lower. */
function findLowerCluster(
  samples: readonly { offline: number; details: Float64Array }[],
  start: number,
  capacity: readonly number[],
): Set<Float64Array> | undefined {
  for (const [i, amount] of capacity.entries()) {
    const sorted = samples
      .map(({ details }) => details)
      .sort((x, y) => x[start + i] - y[start + i]);
    const prices = sorted.map((details) => details[start + i]);
    const range = prices[prices.length - 1] - prices[0];
    if (!(range * amount > 0.01 * samples[0].offline)) continue;
    // Mere noise leaves such a gap among twelve less than once in 10,000 times.
    const gap = prices.findIndex((price, h) => price - prices[h - 1] > 0.8 * range);
    if (gap > 0) return new Set(sorted.slice(0, gap));
  }
  return undefined;
}
