import type { PolicyContext, PolicyState } from "../policy.ts";
import { History } from "./history.ts";

/** After this many orders, the price becomes that of their LP with `share` of the capacity. */
export interface ScheduledSolve {
  readonly after: number;
  readonly share: number;
}

/** Learns a price at each scheduled solve, and rejects every order before the first. */
export function learnOnSchedule(
  { horizon, capacity, lp }: PolicyContext,
  schedule: readonly ScheduledSolve[],
): PolicyState {
  const seen = new History(horizon, capacity.length);
  const seenLp = lp(seen.orders);
  let price: Float64Array | undefined;
  let next = 0;
  return {
    price(j) {
      for (; next < schedule.length && schedule[next].after < j; next++) {
        const stock = capacity.map((amount) => amount * schedule[next].share);
        price = seenLp.price(0, seen.count, stock);
      }
      return price;
    },
    countSolves: () => next,
    observe: (_j, reward, consumption) => seen.add(reward, consumption),
  };
}

/** ⌈εn⌉. It is 7 for 0.07 × 100, although that product rounds to just above 7. */
export function learningPeriod(epsilon: number, n: number): number {
  return Math.ceil(epsilon * n * (1 - 1e-12));
}
