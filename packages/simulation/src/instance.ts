import { allocateOrders, type Orders } from "@regretlab/lp";
import type { Model } from "./model.ts";
import { compilePath } from "./path.ts";
import { streamsOf } from "./stream.ts";
import { splitTies } from "./ties.ts";

/** The sample and the orders of one replication or backtest, which every policy meets. */
export interface Instance {
  readonly capacity: Float64Array;
  readonly seed: number;
  readonly replication: number;
  readonly orders: Orders;
  /** Sample path 1, 2, … */
  sample(path: number): Orders;
}

/** Compiles a model once, for drawing any of its replications. */
export function instancesOf(model: Model, seed: number): (replication: number) => Instance {
  const capacity = Float64Array.from(model.capacity);
  const drawOrders = compilePath(model, "orders");
  const drawSample = compilePath(model, "sample");
  return (replication) => {
    const draw = (path: number): Orders =>
      drawSample(streamsOf(seed, model.n, replication, `sample ${path}`));
    // Drawn on demand: a fault in the sample must not fail policies that never look at it.
    let first: Orders | undefined;
    return {
      capacity,
      seed,
      replication,
      orders: drawOrders(streamsOf(seed, model.n, replication, "orders")),
      sample(path) {
        if (path > 1) return draw(path);
        first ??= draw(1);
        return first;
      },
    };
  };
}

/** The instance as a policy with `ties: split` sees it. */
export function withSplitTies(instance: Instance): Instance {
  const { seed, replication, orders } = instance;
  const split = (path: Orders, name: string): Orders =>
    splitTies(path, streamsOf(seed, orders.count, replication, name)("ties"));
  return {
    ...instance,
    orders: split(orders, "orders"),
    sample: (path) => split(instance.sample(path), `sample ${path}`),
  };
}

/** The first order of every sample path, then the second of every path, and so on. */
export function pooledSample(instance: Instance, paths: number): Orders {
  const first = instance.sample(1);
  if (paths === 1) return first;
  const { count, resources: m } = first;
  const pool = allocateOrders(count * paths, m);
  for (let path = 0; path < paths; path++) {
    const { rewards, consumption } = path === 0 ? first : instance.sample(path + 1);
    for (let k = 0; k < count; k++) {
      const at = k * paths + path;
      pool.rewards[at] = rewards[k];
      for (let i = 0; i < m; i++) pool.consumption[at * m + i] = consumption[k * m + i];
    }
  }
  return pool;
}
