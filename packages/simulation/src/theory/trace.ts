import { Solver, type SolverName } from "@regretlab/lp";
import { Episode, type Outcome } from "../engine/episode.ts";
import type { Offline } from "../engine/offline.ts";
import { buildFluidLp } from "../fluid/fluid-lp.ts";
import type { Instance } from "../model/instance.ts";
import type { Model } from "../model/model.ts";
import type { PolicyChoice } from "../policies/policy.ts";
import {
  checkpointsOf,
  mapLayout,
  radiusOf,
  type TheorySettings,
  toTheoryMetrics,
  traceLayout,
} from "./layout.ts";
import { RegretDecomposition } from "./regret-decomposition.ts";
import { StoppingTime } from "./stopping-time.ts";

/** Runs an episode, and measures the paper's quantities on it. */
export function tracePolicy(
  instance: Instance,
  choice: PolicyChoice,
  solverName: SolverName,
  offline: Offline,
  settings: TheorySettings,
): Outcome {
  const { horizon, orders, capacity, seed } = instance;
  const m = capacity.length;
  const fluidLp = buildFluidLp(instance.model as Model, "orders", seed);
  const points = checkpointsOf(horizon.n);
  const trace = mapLayout(traceLayout(horizon.n, m), (size) =>
    new Float64Array(size).fill(Number.NaN),
  );
  const episode = new Episode(instance, choice, solverName);
  const { simulator } = episode;
  const { left: stock } = simulator.stock;
  const solver = new Solver(solverName);
  try {
    const parts = new RegretDecomposition(instance, offline, solver);
    const stopping = new StoppingTime(instance, fluidLp, radiusOf(settings, capacity, horizon.n));
    const resolver = fluidLp.createResolver((columns) => solver.lp(columns, capacity));
    const recordRegret = (h: number): void => {
      trace.myopic[h] = parts.myopic;
      trace.wrongAcceptances[h] = parts.wrongAcceptances;
      trace.wrongRejections[h] = parts.wrongRejections;
    };
    let next = 0;
    /** Records the state at each checkpoint that lies before `position`. */
    const recordUpTo = (position: number): void => {
      for (; next < points.length && points[next] < position; next++) {
        trace.stock.set(stock, next * m);
        recordRegret(next);
      }
    };
    episode.repeat(() => {
      const passed = horizon.passed(simulator.j + 1, orders.times?.[simulator.j]);
      const first = next;
      recordUpTo(passed);
      const fluidPrice = next > first ? resolver.price(passed, stock) : undefined;
      if (simulator.j === orders.count - 1) parts.beforeLast(simulator);
      episode.step(!fluidPrice);
      for (let h = first; fluidPrice && h < next; h++) {
        trace.price.set(simulator.price, h * m);
        trace.distance[h] = squaredDistance(simulator.price, fluidPrice);
      }
      parts.add(simulator);
      stopping.add(simulator.j, stock);
      return true;
    });
    recordUpTo(Infinity);
    recordRegret(points.length);
    parts.check(simulator);
    trace.lastTerm[0] = parts.lastTerm;
    trace.leftOver[0] = parts.leftOver(simulator);
    trace.afterBall[0] = stopping.afterBall;
    trace.afterStock[0] = stopping.afterStock;
    const { metrics, ...outcome } = episode.measure();
    // These would need the prices of orders whose solves were skipped.
    const unknown =
      choice.options.ties === "split" ? ["stockout", "ties", "tiedReward"] : ["stockout"];
    for (const name of unknown) delete metrics[name];
    const fallbacks = simulator.fallbacks + solver.fallbacks;
    return { ...outcome, metrics: { ...metrics, fallbacks, ...toTheoryMetrics(trace) } };
  } finally {
    simulator.dispose();
    solver.dispose();
  }
}

export function squaredDistance(x: ArrayLike<number>, y: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < x.length; i++) {
    const gap = x[i] - y[i];
    // Two solves of one LP may differ in their last bits.
    if (!(Math.abs(gap) <= 1e-12 * Math.abs(x[i]))) sum += gap * gap;
  }
  return sum;
}
