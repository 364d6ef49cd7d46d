import type { Lp, Orders, Sign } from "@regretlab/lp";
import { sideOf } from "../model/ties.ts";
import { type Profile, useOf } from "./profile.ts";
import { blockAt, type Cloud, columnsOf } from "./quadrature.ts";

/** Population prices along one path. Positions may not go back. */
export interface Prices {
  /** The price of the order that brings the position to `passed`, and of those after it. */
  price(passed: number, stock: Float64Array): Float64Array;
  /** As `Lp.provedSign`. */
  provedSign(passed: number, stock: Float64Array, reward: number, a: Float64Array): Sign;
}

/**
 * Re-solves over a cloud small enough to cost little more than one sample path. Such a cloud has
 * an error of its own, which is nearly the same at all prices close to the population price. There
 * it is known, as the cloud's use less the `expected` use, so the stock is shifted to cancel it.
 */
export function coarsePrices(
  cloud: Cloud,
  price: Float64Array,
  expected: Profile | undefined,
): (open: (orders: Orders) => Lp) => Prices {
  const { edges, starts, orders } = cloud;
  const { count, resources: m, rewards, consumption } = orders;
  const n = edges[edges.length - 1];
  const columns = columnsOf(cloud);
  const own = useOf(cloud, (k) => Number(sideOf(rewards[k], consumption, k * m, price) > 0)).tails;
  const right = own.slice();
  for (let b = 0; expected && b < edges.length; b++) {
    expected.after(edges[b], right.subarray(b * m, (b + 1) * m));
  }
  return (open) => {
    const lp = open(columns);
    const shifted = new Float64Array(m);
    const moveTo = (passed: number, stock: Float64Array): number => {
      const block = blockAt(edges, passed);
      // Only under random arrivals does the window's mass differ from the orders left.
      const scale = (n - edges[block]) / (n - passed + 1);
      for (let i = 0, at = block * m; i < m; i++, at++) {
        const amount = scale * stock[i];
        // The error fades with the stock: at a price that stops every order there is none.
        const fade = amount < Math.abs(right[at]) ? amount / Math.abs(right[at]) : 1;
        shifted[i] = amount > 0 ? Math.max(0, amount + fade * (own[at] - right[at])) : 0;
      }
      return starts[block];
    };
    return {
      price: (passed, stock) => lp.price(moveTo(passed, stock), count, shifted),
      provedSign: (passed, stock, reward, a) =>
        lp.provedSign(moveTo(passed, stock), count, shifted, reward, a),
    };
  };
}
