import type { Lp, Orders, Sign } from "@regretlab/lp";
import { reducedCostSign } from "../model/ties.ts";
import { computeUse, type Profile } from "./profile.ts";
import { blockAt, type Quadrature, toColumns } from "./quadrature.ts";

/** Re-solves the fluid LP of the remaining orders along one path. Positions may not go back. */
export interface FluidResolver {
  /** The price of the order that brings the position to `passed`, and of those after it. */
  price(passed: number, stock: Float64Array): Float64Array;
  /** As `Lp.provedSign`. */
  provedSign(passed: number, stock: Float64Array, reward: number, a: Float64Array): Sign;
}

/**
 * Re-solves over a quadrature sample that costs little more than one sample path. Its sampling
 * error is nearly the same at all prices close to the fluid price. At that price the error is
 * known, as the sample's use less the `expected` use, so the stock is shifted to cancel it.
 */
export function prepareCoarseResolver(
  quadrature: Quadrature,
  price: Float64Array,
  expected: Profile | undefined,
): (open: (orders: Orders) => Lp) => FluidResolver {
  const { edges, starts, orders } = quadrature;
  const { count, resources: m, rewards, consumption } = orders;
  const n = edges[edges.length - 1];
  const columns = toColumns(quadrature);
  const signOf = (k: number): number => reducedCostSign(rewards[k], consumption, k * m, price);
  const sampled = computeUse(quadrature, (k) => Number(signOf(k) > 0)).tails;
  const exact = sampled.slice();
  for (let b = 0; expected && b < edges.length; b++) {
    expected.after(edges[b], exact.subarray(b * m, (b + 1) * m));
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
        // The correction fades with the stock, since a price that stops every order has no error.
        const fade = amount < Math.abs(exact[at]) ? amount / Math.abs(exact[at]) : 1;
        shifted[i] = amount > 0 ? Math.max(0, amount + fade * (sampled[at] - exact[at])) : 0;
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
