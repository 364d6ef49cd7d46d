import { dot, type Orders } from "@regretlab/lp";
import type { Instance } from "@regretlab/simulation";
import type { Highs, Model } from "highs";

// The baseline: what a careful user would write with HiGHS alone. One warm model, the fastest
// options found, and no work on ties, tolerances or certificates.

const OPTIONS = {
  output_flag: false,
  presolve: "off",
  solver: "simplex",
  simplex_strategy: 1,
  simplex_scale_strategy: 0,
};

export interface Totals {
  readonly offline: number;
  readonly reward: number;
  /** Whether an order that fitted had a reward equal to its price. */
  readonly tied?: boolean;
}

function addOrders(model: Model, orders: Orders, first: number, end: number): void {
  const { resources: m } = orders;
  const count = end - first;
  const starts = new Int32Array(count + 1);
  const [indices, values]: number[][] = [[], []];
  for (let k = first; k < end; k++) {
    for (let i = 0; i < m; i++) {
      if (orders.consumption[k * m + i] === 0) continue;
      indices.push(i);
      values.push(orders.consumption[k * m + i]);
    }
    starts[k - first + 1] = values.length;
  }
  model.addCols({
    cost: orders.rewards.slice(first, end),
    lower: new Float64Array(count),
    upper: new Float64Array(count).fill(1),
    matrix: {
      format: "csc",
      numRows: m,
      numCols: count,
      starts,
      indices: Int32Array.from(indices),
      values: Float64Array.from(values),
    },
  });
}

function emptyModel(highs: Highs, m: number): Model {
  const model = highs.createModel();
  model.options.set(OPTIONS);
  model.changeObjectiveSense(highs.constants.objectiveSense.maximize);
  for (let i = 0; i < m; i++) model.addRow(-Infinity, 0, { indices: [], values: [] });
  return model;
}

function solve(model: Model, stock: Float64Array): Float64Array {
  const rows = { kind: "range", from: 0, to: stock.length - 1 } as const;
  model.changeRowsBounds(rows, new Float64Array(stock.length).fill(-Infinity), stock);
  model.run();
  return Float64Array.from(model.getSolution().rowDual);
}

/** A whole replication: the offline optimum, then one re-solve for each order. */
export function playWithHighs(
  highs: Highs,
  { orders, capacity, sample }: Instance,
  policy: string,
): Totals {
  const { count: n, resources: m, rewards, consumption } = orders;
  const hindsight = emptyModel(highs, m);
  addOrders(hindsight, orders, 0, n);
  solve(hindsight, capacity);
  const offline = hindsight.getObjectiveValue();
  hindsight.dispose();

  const model = emptyModel(highs, m);
  if (policy === "single-sample") addOrders(model, sample(1), 0, n);
  const stock = capacity.slice();
  let reward = 0;
  let tied = false;
  for (let k = 0; k < n; k++) {
    let price: Float64Array = new Float64Array(m);
    if (policy === "single-sample") price = solve(model, stock);
    else if (k > 0)
      price = solve(
        model,
        stock.map((left) => (left * k) / (n - k)),
      );
    const fits = stock.every((left, i) => consumption[k * m + i] <= left);
    const reducedCost = rewards[k] - dot(consumption, k * m, price);
    tied ||= fits && Math.abs(reducedCost) < 1e-9 * rewards[k];
    if (fits && reducedCost > 0) {
      reward += rewards[k];
      for (let i = 0; i < m; i++) stock[i] -= consumption[k * m + i];
    }
    if (policy === "single-sample") model.changeColBounds(k, 0, 0);
    else addOrders(model, orders, k, k + 1);
  }
  model.dispose();
  return { offline, reward, tied };
}
