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

/** Sample paths merged by time, or else the first order of each, then the second, and so on. */
export function pooledSample(instance: Instance, paths: number): Orders {
  const first = instance.sample(1);
  if (paths === 1) return first;
  if (first.times) {
    return mergedByTime(Array.from({ length: paths }, (_, path) => instance.sample(path + 1)));
  }
  const pool = allocateOrders(first.count * paths, first.resources);
  for (let path = 0; path < paths; path++) {
    const orders = path === 0 ? first : instance.sample(path + 1);
    if (orders.count !== first.count) throw new Error("Sample paths of unequal length need times.");
    for (let k = 0; k < orders.count; k++) copyOrder(orders, k, pool, k * paths + path);
  }
  return pool;
}

function mergedByTime(paths: readonly Orders[]): Orders {
  const arrivals = paths
    .flatMap((orders) => Array.from(orders.times ?? [], (time, k) => ({ orders, k, time })))
    .sort((x, y) => x.time - y.time);
  const pool = allocateOrders(arrivals.length, paths[0].resources);
  for (const [at, { orders, k }] of arrivals.entries()) copyOrder(orders, k, pool, at);
  return { ...pool, times: Float64Array.from(arrivals, ({ time }) => time) };
}

function copyOrder(from: Orders, k: number, to: Orders, at: number): void {
  const m = from.resources;
  to.rewards[at] = from.rewards[k];
  for (let i = 0; i < m; i++) to.consumption[at * m + i] = from.consumption[k * m + i];
}
