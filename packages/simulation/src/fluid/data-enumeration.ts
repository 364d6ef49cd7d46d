import { allocateOrders, copyOrder } from "@regretlab/lp";
import { computeHorizon } from "../model/arrivals.ts";
import { loadData } from "../model/data-path.ts";
import type { DataPath, Model } from "../model/model.ts";
import type { Quadrature } from "./quadrature.ts";

/** Every order of a model's file with its exact weight, in a block for each period. */
export function enumerateData(model: Model, rule: DataPath): Quadrature {
  const { orders: rows, chances } = loadData(rule);
  const { count } = rows;
  const { n, passed } = computeHorizon(model);
  if (rule.draw !== "network") {
    const weights = new Float64Array(count).fill(n / count);
    return { orders: rows, weights, edges: Float64Array.of(0, n), starts: Int32Array.of(0, count) };
  }
  const periods = chances.length / count;
  const [edges, starts, types, weights]: number[][] = [[0], [0], [], []];
  for (let period = 1; period <= periods; period++) {
    const end =
      period === periods ? n : passed(Math.floor((period * n) / periods), period / periods);
    const mass = end - edges[edges.length - 1];
    if (mass <= 0) continue;
    let none = 1;
    for (let k = 0; k <= count; k++) {
      const chance = k < count ? chances[(period - 1) * count + k] : none;
      none -= chance;
      // Where the chances add up to 1, rounding may leave a tiny chance of no request.
      if (chance <= (k < count ? 0 : 1e-12)) continue;
      types.push(k);
      weights.push(mass * chance);
    }
    edges.push(end);
    starts.push(types.length);
  }
  const orders = allocateOrders(types.length, rows.resources);
  for (const [at, k] of types.entries()) if (k < count) copyOrder(rows, k, orders, at);
  return {
    orders,
    weights: Float64Array.from(weights),
    edges: Float64Array.from(edges),
    starts: Int32Array.from(starts),
  };
}
