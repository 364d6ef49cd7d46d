import { type Orders, Solver, type SolverName } from "@regretlab/lp";
import { ReplicationFailure } from "../failure.ts";
import type { Instance } from "../model/instance.ts";

/** How far rounding and the tolerance on stock can take a reward above the offline optimum. */
const OVERSHOOT = 1e-9;

export interface Offline {
  readonly value: number;
  readonly prices: number[];
  readonly fallbacks: number;
}

/** Solves the hindsight LP: the relaxation in which all orders are known. */
export function solveOffline(orders: Orders, capacity: Float64Array, name: SolverName): Offline {
  const solver = new Solver(name);
  try {
    const lp = solver.lp(orders, capacity);
    const prices = Array.from(lp.price(0, orders.count, capacity));
    const value = lp.value();
    if (!Number.isFinite(value)) {
      throw new ReplicationFailure("the offline optimum overflows: state rewards in larger units");
    }
    return { value, prices, fallbacks: solver.fallbacks };
  } finally {
    solver.dispose();
  }
}

/** Rounding may take a reward just above the optimum, which counts as a regret of 0. */
export function regretOf(offline: number, reward: number): number {
  return Math.max(0, offline - reward);
}

/** No policy can beat the offline optimum, so a result that does is wrong. */
export function checkReward(reward: number, offline: number, { orders }: Instance): void {
  if (reward <= offline) return;
  const size = orders.rewards.reduce((sum, u) => sum + Math.abs(u), 0);
  if (reward - offline <= OVERSHOOT * size) return;
  throw new ReplicationFailure(
    `the reward ${reward} is above the offline optimum ${offline}; ` +
      "a resource's amounts may span too many orders of magnitude",
  );
}
