import { dot, Solver } from "@regretlab/lp";
import { cloudSize } from "../fluid/fluid-lp.ts";
import { deltaAt, type SolvedCloud, solveFluid } from "../fluid/solve.ts";
import { computeHorizon } from "../model/arrivals.ts";
import type { Model } from "../model/model.ts";
import { createStreams } from "../random/stream.ts";
import { checkpointsOf, fluidLayout, lemmaPointsOf, pathPointsOf } from "./layout.ts";

/** The population problem is solved over this many clouds, and their spread is its error. */
export function quadratureCount(m: number): number {
  return Math.min(48, Math.max(12, 5 * m));
}

/** The capacity is moved by this share, and 8 times it, to look for a kink. A listed cloud has no noise to clear. */
const NUDGE = { sampled: 2e-4, listed: 1e-8, most: 0.05 };

/** The cloud that gives Lemma 3(a) its δ-path is this many times smaller. */
export const LEMMA_COARSER = 8;

/** A jump that keeps this much of its size under the smaller nudge is a kink. */
const KINK = 0.6;
/** A smaller jump is rounding, or the grain of a cloud. */
const LEAST_JUMP = 1e-4;

/** Whether the jumps under the two nudges show that the price is not unique. */
export function isKink(near: number, far: number): boolean {
  return near > LEAST_JUMP && near > KINK * far;
}

/** Solves the population problem over the cloud of this number. Its numbers follow `problemLayout`. */
export function solveFluidSample(
  model: Model,
  seed: number,
  number: number,
): { value: number; details: Float64Array } {
  const { n } = computeHorizon(model);
  const m = model.capacity.length;
  const { width, at } = fluidLayout(n, m);
  const details = new Float64Array(width);
  const solver = new Solver("auto");
  try {
    // Prices of several resources are hard to tell apart, so they take more.
    const size = cloudSize(Math.min(4, m * m) * 262_144, m);
    const streams = createStreams(seed, model.n, number, "theory");
    const fluid = solveFluid(model, "orders", size, streams, solver);
    const delta = new Float64Array(m);
    const setPath = (points: readonly number[], start: number): void => {
      for (const [h, j] of points.entries()) {
        details.set(deltaAt(fluid.use, model.capacity, j, delta), start + h * m);
      }
    };
    details.set(fluid.price, at.price);
    // A cloud's optimal prices may span the gap between two of its orders; it gives the lowest.
    const lowered = Float64Array.from(model.capacity, (amount) => amount * (1 - 1e-9));
    const highest = fluid.priceAfter(0, lowered);
    for (let i = 0; i < m; i++) details[at.grain + i] = Math.abs(highest[i] - fluid.price[i]);
    details.set(fluid.use.tails.subarray(0, m), at.use);
    setPath(pathPointsOf(n), at.path);
    setPath(checkpointsOf(n), at.checkpoints);
    // A nudge must pass several of the cloud's own steps.
    const clear = Math.min(NUDGE.most, Math.max(NUDGE.sampled, 4 / (fluid.steps || Infinity)));
    const nudge = fluid.isListed ? NUDGE.listed : clear;
    details.set([jump(fluid, model, nudge), jump(fluid, model, 8 * nudge)], at.kink);
    // The δ-path is another cloud's: this cloud's own would give its price back by construction.
    const others = createStreams(seed, model.n, number, "lemma");
    const { use } = solveFluid(model, "orders", size / LEMMA_COARSER, others, solver);
    for (const [h, j] of lemmaPointsOf(n).entries()) {
      const stock = deltaAt(use, model.capacity, j, delta).map((d) => Math.max(0, d * (n - j)));
      details.set(fluid.priceAfter(j, stock), at.lemma + h * m);
    }
    return { value: fluid.value, details };
  } finally {
    solver.dispose();
  }
}

/**
 * How much the capacity's worth moves, as a share of the fluid value, between capacities a `nudge`
 * either side of the real one. Where the price is unique that shrinks with the nudge.
 */
function jump(fluid: SolvedCloud, model: Model, nudge: number): number {
  const capacity = Float64Array.from(model.capacity);
  // Any higher price is as good for a resource that there is none of, and that no order gives back.
  if (capacity.some((amount, i) => amount === 0 && fluid.least[i] >= 0)) return 1;
  // Unequal entries, so that no set of optimal prices lies square to the direction.
  const moved = (by: number): Float64Array =>
    capacity.map((amount, i) => amount * (1 + by * (0.4 + ((i * 0.618034 + 0.6) % 1))));
  const high = fluid.priceAfter(0, moved(-nudge)).slice();
  const low = fluid.priceAfter(0, moved(nudge));
  const gap = high.map((price, i) => Math.abs(price - low[i]));
  const worth = Math.max(fluid.value, dot(high, 0, capacity));
  return worth > 0 ? dot(gap, 0, capacity) / worth : 0;
}
