import { dot, Solver } from "@regretlab/lp";
import { quadratureSize } from "../fluid/fluid-lp.ts";
import { deltaAt, type QuadratureSolution, solveFluid } from "../fluid/solve.ts";
import type { Metrics } from "../metrics/built-in.ts";
import { computeHorizon } from "../model/arrivals.ts";
import type { Model } from "../model/model.ts";
import { createStreams } from "../random/stream.ts";
import {
  checkpointsOf,
  fluidLayout,
  lemmaPointsOf,
  mapLayout,
  pathPointsOf,
  toTheoryMetrics,
} from "./layout.ts";

/** The fluid LP is solved over this many quadrature samples, whose spread gives its error. */
export function quadratureCount(m: number): number {
  return Math.min(48, Math.max(12, 5 * m));
}

/**
 * To look for a kink in the value, the capacity is moved by this share, and by 8 times it. An exact
 * quadrature has no noise, so a far smaller move is enough.
 */
const MOVE = { sampled: 2e-4, exact: 1e-8, most: 0.05 };

/** The quadrature sample that gives Lemma 3(a) its δ-path is this many times smaller. */
export const LEMMA_COARSER = 8;

/** A jump in the price that keeps this much of its size under the smaller move is a kink. */
const KINK = 0.6;
/** A smaller jump comes from rounding, or from the discreteness of the quadrature. */
const LEAST_JUMP = 1e-4;

/** Whether the jumps under the two moves show that the price is not unique. */
export function isKink(near: number, far: number): boolean {
  return near > LEAST_JUMP && near > KINK * far;
}

/** Solves the fluid LP over one quadrature sample. */
export function solveFluidSample(
  model: Model,
  seed: number,
  number: number,
): { value: number; metrics: Metrics } {
  const { n } = computeHorizon(model);
  const m = model.capacity.length;
  const found = mapLayout(fluidLayout(n, m), (size) => new Float64Array(size));
  const solver = new Solver("auto");
  try {
    // Prices of several resources are hard to tell apart, so they need a larger sample.
    const size = quadratureSize(Math.min(4, m * m) * 262_144, m);
    const streams = createStreams(seed, model.n, number, "theory");
    const fluid = solveFluid(model, "orders", size, streams, solver);
    const delta = new Float64Array(m);
    const setPath = (points: readonly number[], into: Float64Array): void => {
      for (const [h, j] of points.entries()) {
        into.set(deltaAt(fluid.use, model.capacity, j, delta), h * m);
      }
    };
    found.price.set(fluid.price);
    // Optimal prices may span the gap between two sampled orders. `fluid.price` is the lowest.
    const lowered = Float64Array.from(model.capacity, (amount) => amount * (1 - 1e-9));
    const highest = fluid.priceAfter(0, lowered);
    for (let i = 0; i < m; i++) found.grain[i] = Math.abs(highest[i] - fluid.price[i]);
    found.use.set(fluid.use.tails.subarray(0, m));
    setPath(pathPointsOf(n), found.path);
    setPath(checkpointsOf(n), found.checkpoints);
    // The move must pass several breakpoints of the sampled LP.
    const sampled = Math.min(
      MOVE.most,
      Math.max(MOVE.sampled, 4 / (fluid.servedCount || Infinity)),
    );
    const move = fluid.isExact ? MOVE.exact : sampled;
    found.kink.set([measureJump(fluid, model, move), measureJump(fluid, model, 8 * move)]);
    // Another sample gives the δ-path, since this one's would give its own price back.
    const others = createStreams(seed, model.n, number, "lemma");
    const { use } = solveFluid(model, "orders", size / LEMMA_COARSER, others, solver);
    for (const [h, j] of lemmaPointsOf(n).entries()) {
      const stock = deltaAt(use, model.capacity, j, delta).map((d) => Math.max(0, d * (n - j)));
      found.lemma.set(fluid.priceAfter(j, stock), h * m);
    }
    return { value: fluid.value, metrics: toTheoryMetrics(found) };
  } finally {
    solver.dispose();
  }
}

/**
 * The jump in the capacity's worth p·b, as a share of the fluid value, between capacities just
 * below and just above the real one. Where the price is unique, it shrinks with the move.
 */
function measureJump(fluid: QuadratureSolution, model: Model, move: number): number {
  const capacity = Float64Array.from(model.capacity);
  // Any higher price is as good for a resource that there is none of, and that no order gives back.
  if (capacity.some((amount, i) => amount === 0 && fluid.least[i] >= 0)) return 1;
  // The entries are unequal, so that no face of optimal prices is orthogonal to the direction.
  const moved = (by: number): Float64Array =>
    capacity.map((amount, i) => amount * (1 + by * (0.4 + ((i * 0.618034 + 0.6) % 1))));
  const high = fluid.priceAfter(0, moved(-move)).slice();
  const low = fluid.priceAfter(0, moved(move));
  const gap = high.map((price, i) => Math.abs(price - low[i]));
  const worth = Math.max(fluid.value, dot(high, 0, capacity));
  return worth > 0 ? dot(gap, 0, capacity) / worth : 0;
}
