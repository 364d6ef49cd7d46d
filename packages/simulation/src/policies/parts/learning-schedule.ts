import type { Context, Pricing } from "../policy.ts";
import { History } from "./history.ts";

/** After this many orders, the price becomes that of their LP with `share` of the capacity. */
export interface Lesson {
  readonly after: number;
  readonly share: number;
}

/** Has no price, and so rejects, until the first lesson. */
export function learning({ horizon, capacity, lp }: Context, lessons: readonly Lesson[]): Pricing {
  const seen = new History(horizon, capacity.length);
  const problem = lp(seen.orders);
  let price: Float64Array | undefined;
  let next = 0;
  return {
    price(j) {
      for (; next < lessons.length && lessons[next].after < j; next++) {
        const stock = capacity.map((amount) => amount * lessons[next].share);
        price = problem.price(0, seen.count, stock);
      }
      return price;
    },
    observe: (_j, reward, consumption) => seen.add(reward, consumption),
  };
}

/** ⌈εn⌉, which is 7 for 0.07 × 100 although the product is a rounding above it. */
export function learningPeriod(epsilon: number, n: number): number {
  return Math.ceil(epsilon * n * (1 - 1e-12));
}
