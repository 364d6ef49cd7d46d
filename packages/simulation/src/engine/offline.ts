import { type Orders, Solver, type SolverName } from "@regretlab/lp";
import { ReplicationFailure } from "./failure.ts";

export interface Offline {
  readonly value: number;
  readonly prices: number[];
  readonly fallbacks: number;
}

/** The LP relaxation with all orders known. */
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

/** A policy that earns the whole optimum may pass it by rounding, which is no negative regret. */
export function regretOf(offline: number, reward: number): number {
  return Math.max(0, offline - reward);
}
