import { Solver, type SolverName } from "@regretlab/lp";
import { Episode, type Outcome } from "../engine/episode.ts";
import type { Offline } from "../engine/offline.ts";
import { buildFluidLp } from "../fluid/fluid-lp.ts";
import type { Instance } from "../model/instance.ts";
import type { Model } from "../model/model.ts";
import type { PolicyChoice } from "../policies/policy.ts";
import { checkpointsOf, radiusOf, type TheorySettings, traceLayout } from "./layout.ts";
import { RegretParts } from "./regret-decomposition.ts";
import { Stopping } from "./stopping-time.ts";

/** Plays a policy, and measures the paper's quantities on its path. They follow `traceLayout`. */
export function tracePolicy(
  instance: Instance,
  choice: PolicyChoice,
  solverName: SolverName,
  offline: Offline,
  settings: TheorySettings,
): Outcome & { details: Float64Array } {
  const { horizon, orders, capacity, seed } = instance;
  const m = capacity.length;
  const population = buildFluidLp(instance.model as Model, "orders", seed);
  const points = checkpointsOf(horizon.n);
  const { width, at } = traceLayout(horizon.n, m);
  const details = new Float64Array(width).fill(Number.NaN);
  const play = new Episode(instance, choice, solverName);
  const { simulator: decider } = play;
  const { left: stock } = decider.stock;
  const solver = new Solver(solverName);
  try {
    const parts = new RegretParts(instance, offline, solver);
    const stopping = new Stopping(instance, population, radiusOf(settings, capacity, horizon.n));
    const prices = population.prices((columns) => solver.lp(columns, capacity));
    const noteRegret = (h: number): void => {
      details[at.myopic + h] = parts.myopic;
      details[at.wrongAcceptances + h] = parts.wrongAcceptances;
      details[at.wrongRejections + h] = parts.wrongRejections;
    };
    let next = 0;
    /** Notes the state at each checkpoint that lies before `position`. */
    const reach = (position: number): void => {
      for (; next < points.length && points[next] < position; next++) {
        details.set(stock, at.stock + next * m);
        noteRegret(next);
      }
    };
    play.repeat(() => {
      const passed = horizon.passed(decider.j + 1, orders.times?.[decider.j]);
      const first = next;
      reach(passed);
      const right = next > first ? prices.price(passed, stock) : undefined;
      if (decider.j === orders.count - 1) parts.beforeLast(decider);
      play.step(!right);
      for (let h = first; right && h < next; h++) {
        details.set(decider.price, at.price + h * m);
        details[at.distance + h] = squaredDistance(decider.price, right);
      }
      parts.add(decider);
      stopping.add(decider.j, stock);
      return true;
    });
    reach(Infinity);
    noteRegret(points.length);
    parts.check(decider);
    details[at.lastTerm] = parts.lastTerm;
    details[at.leftOver] = parts.leftOver(decider);
    details[at.afterBall] = stopping.afterBall;
    details[at.afterStock] = stopping.afterStock;
    return { reward: decider.reward, fallbacks: decider.fallbacks + solver.fallbacks, details };
  } finally {
    decider.dispose();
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
