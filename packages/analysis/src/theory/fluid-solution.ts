import type { FluidSolution } from "@regretlab/api";
import {
  checkpointsOf,
  computeHorizon,
  fluidLayout,
  isKink,
  LEMMA_COARSER,
  lemmaPointsOf,
  type Model,
  mapLayout,
  pathPointsOf,
  quadratureCount,
} from "@regretlab/simulation";
import { Moments } from "@regretlab/stats";
import type { Results } from "@regretlab/study";
import { createMoments, listVectors, type Vectors } from "./vectors.ts";

/** Averages the fluid LP's solutions over the quadrature samples. A string says why it cannot. */
export function combineFluidSolutions(
  model: Model,
  rows: readonly Results[],
): { solution: FluidSolution; checkpointDeltas: number[][] } | string {
  const m = model.capacity.length;
  const [failure] = rows.flatMap(({ failures }) => failures);
  if (failure) return failure.message;
  const { n } = computeHorizon(model);
  const layout = fluidLayout(n, m);
  const samples = [...listVectors(rows, layout)];
  if (samples.length < quadratureCount(m)) return "it is not computed yet";

  const fluid = new Moments();
  const moments = createMoments(layout);
  const lower = findLowerCluster(samples, model.capacity);
  for (const sample of samples) {
    fluid.add(sample.offline);
    mapLayout(layout, (_, name) => {
      if (name === "price" && lower && !lower.has(sample)) return;
      for (const [at, value] of sample[name].entries()) moments[name][at].add(value);
    });
  }
  const [means, errors] = (["mean", "se"] as const).map(
    (part) =>
      (name: keyof typeof layout, h = 0) =>
        moments[name].slice(h * m, (h + 1) * m).map((one) => Number(one.estimate(0.5)[part])),
  );
  const [near, far] = moments.kink.map((one) => one.mean);
  const { mean, se } = fluid.estimate(0.5);
  const isUnique = !(lower || isKink(near, far));
  // Every sample errs to the same side by about half its price resolution, which their spread hides.
  const biases = means("grain").map((grain) => (isUnique ? grain / 2 : 0));
  const solution = {
    price: means("price"),
    priceError: errors("price").map((error, i) => Math.hypot(error, biases[i])),
    isUnique,
    fluid: Number(mean),
    fluidError: Number(se),
    use: means("use"),
    deltaPath: pathPointsOf(n).map((j, h) => ({
      j,
      delta: means("path", h),
      deltaError: errors("path", h),
    })),
    pathPrices: lemmaPointsOf(n).map((j, h) => ({
      j,
      price: means("lemma", h),
      priceError: errors("lemma", h).map((error, i) =>
        Math.hypot(error, biases[i] * (LEMMA_COARSER + n / (n - j))),
      ),
    })),
  };
  return {
    solution,
    checkpointDeltas: checkpointsOf(n).map((_, h) => means("checkpoints", h)),
  };
}

/** Where the price is not unique, the samples' prices fall into two clusters. Gives the lower. */
function findLowerCluster(
  samples: readonly Vectors<"price">[],
  capacity: readonly number[],
): Set<Vectors<"price">> | undefined {
  for (const [i, amount] of capacity.entries()) {
    const sorted = samples.toSorted((x, y) => x.price[i] - y.price[i]);
    const prices = sorted.map(({ price }) => price[i]);
    const range = prices[prices.length - 1] - prices[0];
    if (!(range * amount > 0.01 * samples[0].offline)) continue;
    // Mere noise leaves such a gap among twelve less than once in 10,000 times.
    const gap = prices.findIndex((price, h) => price - prices[h - 1] > 0.8 * range);
    if (gap > 0) return new Set(sorted.slice(0, gap));
  }
  return undefined;
}
