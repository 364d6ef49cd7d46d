import { roundingFloor } from "@regretlab/base";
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

/** Only overspending can beat the optimum. Otherwise that is rounding, and the regret is 0. */
export function regretOf(offline: number, reward: number, mayOverspend = false): number {
  const regret = offline - reward;
  return mayOverspend && regret < -roundingFloor(offline, reward) ? regret : Math.max(0, regret);
}

/** What the use beyond the capacity is worth at the offline prices. */
export function valueOverdraft(stock: Float64Array, { prices }: Offline): number {
  return prices.reduce((sum, price, i) => sum + price * Math.max(0, -stock[i]), 0);
}

/** By weak duality, no reward is above the offline optimum plus the value of the overdraft. */
export function checkReward(reward: number, bound: number, { orders }: Instance): void {
  if (reward <= bound) return;
  const size = orders.rewards.reduce((sum, u) => sum + Math.abs(u), 0);
  if (reward - bound <= OVERSHOOT * size) return;
  throw new ReplicationFailure(
    `the reward ${reward} is above the offline optimum ${bound}; ` +
      "a resource's amounts may span too many orders of magnitude",
  );
}
