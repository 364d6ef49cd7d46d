// The value of the fluid LP by sample average approximation, with a correction of its bias.

import { dot } from "@regretlab/lp";
import type { Model } from "../model/model.ts";
import { createStreams } from "../random/stream.ts";
import { chooseSize, solveOverSample } from "./fluid-lp.ts";
import { drawQuadrature } from "./solve.ts";

/**
 * A sample's optimal value is too low on average, since its price is fitted to it. The dual objective
 * at that price on an independent sample is too high, and to second order by the same amount. So
 * this gives the mean of the two.
 */
export function estimateFluidValue(model: Model, seed: number, number: number): number {
  const [own, other] = ["fluid", "holdout"].map((path) =>
    createStreams(seed, model.n, number, path),
  );
  const { value, price, isExact } = solveOverSample(model, "orders", own);
  if (isExact || value === 0) return value;
  const { orders, weights } = drawQuadrature(model, "orders", chooseSize(model), other).quadrature;
  let dual = dot(Float64Array.from(model.capacity), 0, price);
  for (let k = 0; k < orders.count; k++) {
    const reducedCost = orders.rewards[k] - dot(orders.consumption, k * orders.resources, price);
    if (reducedCost > 0) dual += weights[k] * reducedCost;
  }
  return (value + dual) / 2;
}
